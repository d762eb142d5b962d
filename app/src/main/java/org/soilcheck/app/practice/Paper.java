package org.soilcheck.app.practice;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilcheck.rules.finding.Phrase;

/** A round as a page to print, and its answer key. */
public record Paper(Round round, int questions) {
    private static final String PAGE = """
            <!doctype html>
            <html lang="%s"><meta charset="utf-8"><title>%s</title>
            <style>
            body { font: 10.5pt/1.4 system-ui, sans-serif; max-width: 180mm; margin: 1em auto }
            section { break-inside: avoid; border-top: 1px solid; margin-top: 1em }
            h1 { font-size: 15pt } h2, h3 { font-size: 11pt }
            ul { columns: 2; padding: 0; list-style: none }
            table { border-collapse: collapse } td, th { border: 1px solid #888; padding: 0 .6em; text-align: right }
            </style>
            %s</html>
            """;
    private static final String BLANK = " ______________________";

    public String questionsHtml() {
        return page(
                "train.paper",
                tag("p", say("train.name") + BLANK),
                exercise -> join(DataSheet.inBrief(exercise.sheet(), round.wording()), Paper::sheet)
                        + tag("h3", exercise.question())
                        + "<ol>" + join(exercise.options(), option -> tag("li", option)) + "</ol>"
                        + tag("p", say("train.answer") + BLANK));
    }

    public String keyHtml() {
        return page(
                "train.key",
                "",
                exercise -> tag("p", exercise.question())
                        + tag("h3", exercise.answer())
                        + join(exercise.working(), line -> tag("p", line)));
    }

    private String page(String title, String lead, Function<Exercise, String> content) {
        StringBuilder body = new StringBuilder(tag("h1", say(title)))
                .append(tag("p", round.heading()))
                .append(lead);
        for (int place = 0; place < questions; place++) {
            body.append("<section>")
                    .append(tag(
                            "h2",
                            round.wording()
                                    .say(Phrase.of("train.question")
                                            .with("number", place + 1)
                                            .with("count", questions))))
                    .append(content.apply(round.exercise(place, Set.of())))
                    .append("</section>\n");
        }
        return PAGE.formatted(round.wording().language().code(), say(title), body);
    }

    private static String sheet(DataSheet sheet) {
        return tag("h3", sheet.title())
                + "<ul>" + join(sheet.readings(), reading -> tag("li", reading.heading() + ": " + reading.value()))
                + "</ul>"
                + join(
                        sheet.tables(),
                        table -> "<table><tr>" + join(table.get(0), cell -> tag("th", cell.heading()))
                                + join(table, row -> "<tr>" + join(row, cell -> tag("td", cell.value()))) + "</table>");
    }

    private String say(String key) {
        return round.wording().say(key);
    }

    private static <T> String join(List<T> items, Function<T, String> markup) {
        return items.stream().map(markup).collect(Collectors.joining());
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + text.replace("&", "&amp;").replace("<", "&lt;") + "</" + name + ">";
    }
}
