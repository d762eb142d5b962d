package org.soilcheck.app.practice;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Texts;

/** A record laid out as a technician's sheet: labelled readings, and a table for each list of them. */
public record DataSheet(String title, List<Reading> readings, List<List<List<Reading>>> tables) {
    /** One labelled value. */
    public record Reading(String label, String value, String unit) {
        public String heading() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    /** Every record's readings. */
    private static List<DataSheet> inFull(Submitted submitted, Wording wording) {
        return IntStream.range(0, submitted.records().size())
                .mapToObj(index -> of(submitted, index, wording))
                .toList();
    }

    /** For an exercise: a lot's tests and a comparison's pair come as their results, the rest as readings. */
    public static List<DataSheet> inBrief(Submitted submitted, Wording wording) {
        RecordType type = submitted.subject().type();
        if (type != RecordType.LOT && type != RecordType.COMPARISON) {
            return inFull(submitted, wording);
        }
        int last = submitted.records().size() - 1;
        List<List<Reading>> rows = IntStream.range(0, last)
                .mapToObj(index -> results(submitted, index, wording))
                .toList();
        DataSheet own = of(submitted, last, wording);
        return List.of(new DataSheet(own.title(), own.readings(), List.of(rows)));
    }

    public String text() {
        StringBuilder text = new StringBuilder(title).append('\n');
        readings.forEach(reading -> text.append("  ")
                .append((reading.label() + ": " + reading.value() + " " + reading.unit()).strip())
                .append('\n'));
        for (List<List<Reading>> table : tables) {
            // Headings are long and terminals narrow, so the columns are lettered and explained above.
            List<Reading> first = table.get(0);
            StringBuilder letters = new StringBuilder("  ");
            for (int column = 0; column < first.size(); column++) {
                String letter = "[" + (char) ('a' + column) + "]";
                text.append("  ")
                        .append(letter)
                        .append(' ')
                        .append(first.get(column).heading())
                        .append('\n');
                letters.append(" %11s".formatted(letter));
            }
            text.append(letters).append('\n');
            for (List<Reading> row : table) {
                text.append("  ");
                row.forEach(cell -> text.append(" %11s".formatted(cell.value())));
                text.append('\n');
            }
        }
        return text.toString();
    }

    private static List<Reading> results(Submitted submitted, int index, Wording wording) {
        Result test = submitted.report().results().get(index);
        List<Reading> row = new ArrayList<>();
        row.add(new Reading(wording.say("field.id"), requireNonNull(test.id()), ""));
        JsonNode method = submitted.records().get(index).path("method");
        if (method.isTextual()) {
            row.add(new Reading(wording.say("field.method"), method.asText(), ""));
        }
        List<Quantity> shown = requireNonNull(test.type()).isFieldTest()
                ? Stream.of("relativeCompaction", "moistureDeviation")
                        .map(name -> requireNonNull(test.quantities().get(name)))
                        .toList()
                : test.headline();
        shown.forEach(quantity -> row.add(new Reading(
                wording.say("quantity." + quantity.name()),
                wording.numbers(quantity.amount().value().toPlainString()),
                quantity.amount().unit().symbol())));
        row.add(new Reading(
                wording.say("train.test-is-sound"),
                wording.say("train." + test.verdict().isSound()),
                ""));
        return row;
    }

    private static DataSheet of(Submitted submitted, int index, Wording wording) {
        ObjectNode record = (ObjectNode) submitted.records().get(index);
        RecordType type = RecordType.of(record.required("type").asText()).orElseThrow();
        Layout layout = new Layout(wording, new ArrayList<>(), new ArrayList<>());
        layout.add("", record.deepCopy().remove(List.of("type", "id")), type.shape());
        return new DataSheet(Draft.id(record) + "  " + wording.say(type.label()), layout.readings(), layout.tables());
    }

    private record Layout(Wording wording, List<Reading> readings, List<List<List<Reading>>> tables) {
        void add(String label, JsonNode value, @Nullable Shape shape) {
            if (value.isObject()) {
                value.forEachEntry((name, inner) ->
                        add((label.isEmpty() ? "" : label + " – ") + name(name), inner, within(shape, name)));
            } else if (value.isArray()) {
                list(label, value, shape instanceof Shape.Series series ? series.element() : shape);
            } else if (value.isNumber()) {
                readings.add(
                        new Reading(label, wording.numbers(value.decimalValue().toPlainString()), unit(shape)));
            } else {
                String key = (value.isBoolean() ? "train." : "choice.") + value.asText();
                readings.add(
                        new Reading(label, Texts.find(wording.language(), key).orElse(value.asText()), ""));
            }
        }

        private void list(String label, JsonNode items, @Nullable Shape element) {
            List<List<Reading>> rows = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                if (items.get(i).isObject()) {
                    Layout row = new Layout(wording, new ArrayList<>(), tables);
                    row.add("", items.get(i), element);
                    rows.add(row.readings());
                } else {
                    add(items.size() == 1 ? label : label + " " + (i + 1), items.get(i), element);
                }
            }
            if (items.isEmpty()) {
                readings.add(new Reading(label, wording.say("train.none"), ""));
            } else if (!rows.isEmpty()) {
                tables.add(rows);
            }
        }

        private String name(String field) {
            return Texts.find(wording.language(), "field." + field).orElse(field);
        }

        private static @Nullable Shape within(@Nullable Shape shape, String name) {
            if (shape instanceof Shape.Group group) {
                Field field = group.fields().get(name);
                return field == null ? null : field.shape();
            }
            return forms(shape)
                    .map(form -> within(form, name))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        private static String unit(@Nullable Shape shape) {
            return shape instanceof Shape.Measure measure
                    ? measure.scale().unit(UnitSystem.SI).symbol()
                    : forms(shape)
                            .map(Layout::unit)
                            .filter(unit -> !unit.isEmpty())
                            .findFirst()
                            .orElse("");
        }

        /** The shapes that a value of this shape may really have. */
        private static Stream<Shape> forms(@Nullable Shape shape) {
            if (shape instanceof Shape.Either either) {
                return either.forms().components().stream().map(Field::shape);
            }
            return shape instanceof Shape.Series series ? Stream.of(series.element()) : Stream.empty();
        }
    }
}
