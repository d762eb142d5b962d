package org.soilcheck.app.web;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.soilcheck.app.learn.handbook.Lesson;
import org.soilcheck.app.learn.handbook.RuleIndex;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Language;

/** The handbook: what {@code soilcheck explain} says, as pages. */
public record HandbookPages(Catalogue catalogue) {
    /** The rules that a search found, or all; {@code near} if they are only suggestions. */
    public record Index(PageFrame frame, String query, List<Rule> rules, boolean near) {
        public Map<String, List<Rule>> byFamily() {
            return rules.stream().collect(Collectors.groupingBy(Rule::family, LinkedHashMap::new, Collectors.toList()));
        }
    }

    /** One rule's page. */
    public record Entry(PageFrame frame, Lesson lesson) {}

    static void index(Context request) {
        PageFrame frame = PageFrame.of(request, "handbook");
        Language language = frame.wording().language();
        String query = new Query(request).text("q").orElse("");
        List<Rule> named = RuleIndex.find(query);
        List<Rule> found = named.isEmpty() ? RuleIndex.mentioning(query) : named;
        PageFrame.send(
                request,
                "web/handbook",
                new Index(frame, query, found.isEmpty() ? RuleIndex.suggest(query, language) : found, found.isEmpty()));
    }

    void lesson(Context request) {
        PageFrame frame = PageFrame.of(request, "handbook");
        Rule rule = catalogue.find(request.pathParam("rule")).orElseThrow(Problem::notFound);
        PageFrame.send(request, "web/lesson", new Entry(frame, Lesson.of(rule, frame.wording())));
    }
}
