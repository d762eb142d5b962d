package org.soilcheck.app.learn.handbook;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Text;

/** A list of rules as text, JSON or Markdown. The Markdown of all of them is {@code docs/rules.md}. */
public record RuleListing(List<Rule> rules, Wording wording) {

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Rule rule : rules) {
            text.append(rule.id())
                    .append("  ")
                    .append(say(rule.title()))
                    .append("\n    ")
                    .append(say(rule.requirement()))
                    .append('\n');
            for (RuleFacts.Statement statement : statements(rule)) {
                text.append("    [").append(statement.cited()).append("]\n");
                statement
                        .limits()
                        .forEach(limit -> text.append("        ").append(limit).append('\n'));
            }
            text.append('\n');
        }
        return text.toString();
    }

    public ArrayNode json() {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Rule rule : rules) {
            ObjectNode entry = list.addObject()
                    .put("id", rule.id())
                    .put("title", say(rule.title()))
                    .put("requirement", say(rule.requirement()))
                    .put("remedy", say(rule.remedy()));
            rule.types().forEach(entry.putArray("types")::add);
            ArrayNode citations = entry.putArray("citations");
            for (RuleFacts.Statement statement : statements(rule)) {
                Citation citation = statement.citation();
                ObjectNode cited = citations
                        .addObject()
                        .put("basis", citation.basis().name().toLowerCase(Locale.ROOT))
                        .put("standard", citation.standard())
                        .put("clause", citation.clause());
                statement.limits().forEach(cited.put("text", statement.cited()).putArray("limits")::add);
            }
            ArrayNode readings = entry.putArray("readings");
            rule.readings().forEach(id -> readings.add(wording.say("reading." + id + ".read")));
        }
        return list;
    }

    public String markdown() {
        StringBuilder page = new StringBuilder(wording.say("catalogue.page-head")).append('\n');
        rules.stream()
                .collect(Collectors.groupingBy(Rule::family, LinkedHashMap::new, Collectors.toList()))
                .forEach((family, members) -> {
                    page.append("\n## ")
                            .append(family)
                            .append("\n\n")
                            .append(wording.say("catalogue.table-head"))
                            .append("\n|---|---|---|\n");
                    for (Rule rule : members) {
                        String sources = statements(rule).stream()
                                .map(statement -> Stream.concat(
                                                Stream.of("**" + statement.cited() + "**"), statement.limits().stream())
                                        .collect(Collectors.joining("<br>")))
                                .collect(Collectors.joining("<br>"));
                        page.append("| `")
                                .append(rule.id())
                                .append("` | ")
                                .append(say(rule.requirement()))
                                .append(" | ")
                                .append(sources)
                                .append(" |\n");
                    }
                });
        return page.append(readings()).toString();
    }

    private String readings() {
        Map<String, Set<String>> touched = new LinkedHashMap<>();
        rules.forEach(rule -> rule.readings()
                .forEach(id -> touched.computeIfAbsent(id, any -> new LinkedHashSet<>())
                        .add("`" + rule.id() + "`")));
        Editions.all()
                .forEach(edition -> edition.formulaReadings()
                        .forEach((quantity, id) -> touched.computeIfAbsent(id, any -> new LinkedHashSet<>())
                                .add("`" + quantity + "`")));
        StringBuilder table = new StringBuilder("\n")
                .append(wording.say("catalogue.readings-head"))
                .append("\n|---|---|---|---|\n");
        touched.forEach((id, names) -> {
            Stream.of("where", "text", "read")
                    .forEach(part -> table.append("| ")
                            .append(wording.say("reading." + id + "." + part))
                            .append(' '));
            table.append("| ").append(String.join(", ", names)).append(" |\n");
        });
        return table.toString();
    }

    private List<RuleFacts.Statement> statements(Rule rule) {
        return new RuleFacts(rule, wording).statements();
    }

    private String say(Text text) {
        return text.in(wording.language());
    }
}
