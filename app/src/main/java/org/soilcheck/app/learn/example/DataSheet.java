package org.soilcheck.app.learn.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.ReadingTable;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Wording;

/** A record's readings under its name, as an exercise or a lesson shows them. */
public record DataSheet(String title, Readings readings) {
    /** A lot's tests and a comparison's pair come as their results, the rest as readings. */
    public static List<DataSheet> inBrief(JudgedExample example, Wording wording) {
        Result subject = example.subject();
        List<Result> all = example.report().results();
        if (subject.type() != RecordType.LOT && subject.type() != RecordType.COMPARISON) {
            return all.stream()
                    .filter(result -> result.worked() != null)
                    .map(result -> of(result, wording))
                    .toList();
        }
        DataSheet own = of(subject, wording);
        List<ReadingTable> tables = new ArrayList<>(own.readings().tables());
        tables.add(ReadingTable.of(
                wording.say("report.tests"),
                all.subList(0, all.size() - 1).stream()
                        .map(test -> results(test, wording))
                        .toList()));
        return List.of(new DataSheet(own.title(), new Readings(own.readings().singles(), tables)));
    }

    public String text() {
        StringBuilder text = new StringBuilder(title).append('\n');
        readings.singles()
                .forEach(reading -> text.append("  ")
                        .append((reading.label() + ": " + reading.value() + " " + reading.unit()).strip())
                        .append('\n'));
        for (ReadingTable table : readings.tables()) {
            // Headings are long and terminals narrow, so the columns are lettered and explained above.
            List<String> letters = new ArrayList<>();
            for (String heading : table.headings()) {
                letters.add("[" + (char) ('a' + letters.size()) + "]");
                text.append("  %s %s\n".formatted(letters.get(letters.size() - 1), heading));
            }
            text.append(row(letters));
            table.rows().forEach(cells -> text.append(row(cells)));
        }
        return text.toString();
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> " %11s".formatted(cell)).collect(Collectors.joining("", "  ", "\n"));
    }

    private static DataSheet of(Result result, Wording wording) {
        return new DataSheet(result.id() + "  " + wording.say(result.typeLabel()), Readings.of(result, wording));
    }

    private static List<Reading> results(Result test, Wording wording) {
        List<Reading> row = new ArrayList<>();
        row.add(Reading.of(wording.say("field.id"), requireNonNull(test.id())));
        Readings.of(test, wording).singles().stream()
                .filter(reading -> reading.path().equals("method"))
                .forEach(row::add);
        List<Quantity> shown = requireNonNull(test.type()).isFieldTest()
                ? Stream.of(RelativeCompaction.DEGREE, RelativeCompaction.MOISTURE_DEVIATION)
                        .flatMap(quantity -> Stream.ofNullable(test.quantities().get(quantity.name())))
                        .toList()
                : test.headline();
        shown.forEach(quantity -> row.add(Reading.of(quantity, wording)));
        row.add(Reading.of(
                wording.say("train.test-is-sound"),
                wording.say("report." + test.verdict().isSound())));
        return row;
    }
}
