package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Extra;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.soil.Tin;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.internal.type.Shapes;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Texts;

/** A record laid out as a technician's sheet: its values as the engine read them, and a table for each list. */
public record Readings(List<Reading> singles, List<ReadingTable> tables) {
    public static final Readings NONE = new Readings(List.of(), List.of());

    public static Readings of(Result result, Wording wording) {
        return result.worked() == null
                ? NONE
                : of(result.worked().record(), requireNonNull(result.type()).shape(), wording);
    }

    public static Readings of(Terms terms, Wording wording) {
        return of(terms, Shapes.ofPart(Terms.class), wording);
    }

    private static Readings of(Object record, Shape.Group shape, Wording wording) {
        Walk walk = new Walk(wording, new ArrayList<>(), new ArrayList<>());
        walk.add("", "", record, shape);
        walk.singles().removeIf(reading -> reading.path().equals("id"));
        return new Readings(List.copyOf(walk.singles()), List.copyOf(walk.tables()));
    }

    /** A choice in words, or its code where that is the same in every language. */
    public static String choice(Coded option, Wording wording) {
        return Texts.find(wording.language(), "choice." + option.code()).orElse(option.code());
    }

    /** Follows a record's shape. The values are of whatever class the shape says. */
    private record Walk(Wording wording, List<Reading> singles, List<ReadingTable> tables) {
        void add(String path, String label, @Nullable Object value, Shape shape) {
            if (value == null) {
                return;
            }
            if (shape instanceof Shape.Group group) {
                for (Field field : group.components()) {
                    add(
                            field.inline() ? path : join(path, ".", field.name()),
                            field.inline() ? label : join(label, " – ", wording.say(field.label())),
                            field.valueIn(value),
                            field.shape());
                }
            } else if (shape instanceof Shape.Either either) {
                either.forms().components().forEach(form -> add(path, label, form.valueIn(value), form.shape()));
            } else if (shape instanceof Shape.Series series) {
                list(path, label, (List<?>) value, series.element());
            } else if (value instanceof Map<?, ?> entries) {
                entries.forEach((name, entry) -> add(
                        path + "." + name,
                        label + " – "
                                + Texts.find(wording.language(), "quantity." + name)
                                        .orElse(String.valueOf(name)),
                        entry,
                        shape instanceof Shape.Table table ? table.value() : shape));
            } else {
                singles.add(single(label, value).at(path));
            }
        }

        private void list(String path, String label, List<?> items, Shape element) {
            if (items.isEmpty()) {
                singles.add(Reading.of(label, wording.say("report.none")).at(path));
            } else if (element instanceof Shape.Group && !(items.get(0) instanceof Tin)) {
                tables.add(ReadingTable.of(
                        label, items.stream().map(item -> row(item, element)).toList()));
            } else {
                for (int i = 0; i < items.size(); i++) {
                    add(path, items.size() == 1 ? label : label + " " + (i + 1), items.get(i), element);
                }
            }
        }

        private List<Reading> row(Object item, Shape element) {
            Walk row = new Walk(wording, new ArrayList<>(), tables);
            row.add("", "", item, element);
            return row.singles();
        }

        private Reading single(String label, Object value) {
            if (value instanceof Amount amount) {
                return Reading.of(label, amount, wording);
            }
            if (value instanceof ReportedValue reported) {
                return Reading.of(
                        label, new Amount(reported.number(), requireNonNullElse(reported.unit(), Unit.NONE)), wording);
            }
            return Reading.of(label, text(value));
        }

        private String text(Object value) {
            if (value instanceof Coded option) {
                return choice(option, wording);
            }
            if (value instanceof LocalDate date) {
                return wording.date(date);
            }
            if (value instanceof Chainage chainage) {
                return chainage.text();
            }
            if (value instanceof Extra extra) {
                return extra.json();
            }
            return value instanceof Boolean ? wording.say("report." + value) : value.toString();
        }

        private static String join(String outer, String between, String inner) {
            return outer.isEmpty() ? inner : outer + between + inner;
        }
    }
}
