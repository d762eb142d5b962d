package org.soilcheck.app.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/**
 * A value of a record that one column can hold.
 *
 * @param path its names, outermost first; a name that ends in {@code []} takes one item from each row
 */
record Column(List<String> path, Shape shape, List<Phrase> labels) {

    /** Every column of a type, in the order of its fields. */
    static List<Column> of(RecordType type) {
        List<Column> columns = new ArrayList<>();
        collect(type.shape(), List.of(), List.of(), columns);
        for (Derived quantity : type.quantities()) {
            columns.add(new Column(
                    List.of("reported", quantity.name()),
                    Shape.Plain.REPORTED,
                    List.of(Phrase.of("sheet.reported"), Phrase.of("quantity." + quantity.name()))));
        }
        return columns;
    }

    /** As in a finding's field, without list positions. */
    String name() {
        return String.join(".", path).replace("[]", "");
    }

    String label(Wording wording) {
        return labels.stream().map(wording::say).collect(Collectors.joining(": "));
    }

    boolean repeats() {
        return path.stream().anyMatch(name -> name.endsWith("[]"));
    }

    boolean isNumeric() {
        return shape instanceof Shape.Measure || shape == Shape.Plain.REPORTED;
    }

    private static void collect(Shape shape, List<String> path, List<Phrase> labels, List<Column> columns) {
        if (shape instanceof Shape.Group group) {
            group.fields()
                    .values()
                    .forEach(field ->
                            collect(field.shape(), plus(path, field.name()), plus(labels, field.label()), columns));
        } else if (shape instanceof Shape.Either either) {
            // One column serves for a number, an id, or a list of numbers; and a tin's masses are one tin's.
            boolean listed = either.forms().components().stream()
                    .anyMatch(form ->
                            form.shape() instanceof Shape.Series series && series.element() instanceof Shape.Measure);
            Set<String> names = new HashSet<>();
            List<Column> forms = new ArrayList<>();
            either.forms()
                    .components()
                    .forEach(form -> collect(
                            form.shape() instanceof Shape.Series series ? series.element() : form.shape(),
                            listed ? repeating(path) : path,
                            labels,
                            forms));
            forms.stream().filter(form -> names.add(form.name())).forEach(columns::add);
        } else if (shape instanceof Shape.Series series) {
            collect(
                    series.element(),
                    repeating(path),
                    series.element() instanceof Shape.Group ? List.of() : labels,
                    columns);
        } else if (shape instanceof Shape.Table table) {
            columns.add(
                    new Column(plus(repeating(path), "rule"), new Shape.Words(null), List.of(Phrase.of("sheet.rule"))));
            collect(table.value(), repeating(path), List.of(), columns);
        } else if (shape != Shape.Plain.REPORTED) {
            columns.add(new Column(path, shape, labels));
        }
    }

    private static List<String> repeating(List<String> path) {
        return plus(path.subList(0, path.size() - 1), path.get(path.size() - 1) + "[]");
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
