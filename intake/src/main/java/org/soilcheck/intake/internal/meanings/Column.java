package org.soilcheck.intake.internal.meanings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/**
 * A value of a record that one column can hold.
 *
 * @param path its names, outermost first; a name that ends in {@code []} takes one item from each row
 * @param unit that of a bare number in an SI record
 */
public record Column(List<String> path, Shape shape, List<Phrase> labels, Unit unit) {
    private static final Phrase SECOND_TIN = Phrase.of("intake.second-tin");
    private static final Map<RecordType, Map<String, Column>> BY_TERM = new ConcurrentHashMap<>();

    private Column(List<String> path, Shape shape, List<Phrase> labels) {
        this(
                path,
                shape,
                labels,
                shape instanceof Shape.Measure measure ? measure.scale().unit(UnitSystem.SI) : Unit.NONE);
    }

    /** The column of a meaning; empty for one of {@link OtherTerms}. */
    public static Optional<Column> named(RecordType type, String term) {
        return Optional.ofNullable(BY_TERM.computeIfAbsent(
                        type,
                        any -> of(type).stream()
                                .collect(Collectors.toMap(Column::term, column -> column, (first, later) -> first)))
                .get(term));
    }

    /** Every column of a type, in the order of its fields. */
    public static List<Column> of(RecordType type) {
        List<Column> columns = new ArrayList<>();
        collect(type.shape(), List.of(), List.of(), columns);
        for (Derived quantity : type.quantities()) {
            columns.add(new Column(
                    List.of("reported", quantity.name()),
                    Shape.Plain.REPORTED,
                    List.of(Phrase.of("intake.reported"), Phrase.of("quantity." + quantity.name())),
                    quantity.siUnit()));
        }
        return columns;
    }

    /** As in a finding's field, without list positions. */
    public String name() {
        return String.join(".", path).replace("[]", "");
    }

    /** Its name without the list of points, trials or readings that it is in, which is the same in every type. */
    public String term() {
        return isInItem() && !isNamedInFull(path.get(0)) ? String.join(".", path.subList(1, path.size())) : name();
    }

    /** Whether it belongs to a point, a trial, a reading or the like. */
    public boolean isInItem() {
        return path.size() > 1 && path.get(0).endsWith("[]");
    }

    /** Whether its values may be in a unit. */
    public boolean takes(Unit other) {
        return shape instanceof Shape.Measure measure
                ? measure.scale().read(BigDecimal.ONE, other, UnitSystem.SI).isPresent() || other == Unit.NONE
                : shape == Shape.Plain.REPORTED && (other.dimension() == unit.dimension() || other == Unit.NONE);
    }

    public String label(Wording wording) {
        return labels.stream().map(wording::say).collect(Collectors.joining(": "));
    }

    /** For a weighing of the record's moisture, the column of the same weighing of a second tin. */
    public Optional<Column> ofSecondTin() {
        return term().matches("moisture\\.(wet|dry|tare)")
                ? Optional.of(new Column(path, shape, List.of(SECOND_TIN, labels.get(labels.size() - 1)), unit))
                : Optional.empty();
    }

    public boolean isOfSecondTin() {
        return labels.contains(SECOND_TIN);
    }

    /** Whether its cells are the items of a list, and not a field of each item. */
    public boolean isAList() {
        return path.get(path.size() - 1).endsWith("[]");
    }

    public boolean repeats() {
        for (String name : path) {
            if (name.endsWith("[]")) {
                return true;
            }
        }
        return false;
    }

    public boolean isNumeric() {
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
                    series.element() instanceof Shape.Group
                                    && !isNamedInFull(repeating(path).get(0))
                            ? List.of()
                            : labels,
                    columns);
        } else if (shape instanceof Shape.Table table) {
            columns.add(new Column(
                    plus(repeating(path), "rule"), new Shape.Words(null), List.of(Phrase.of("intake.rule"))));
            collect(table.value(), repeating(path), List.of(), columns);
        } else if (shape != Shape.Plain.REPORTED) {
            columns.add(new Column(path, shape, labels));
        }
    }

    /** A contract has two lists with a rule and a reason. */
    private static boolean isNamedInFull(String list) {
        return list.equals("waivers[]");
    }

    private static List<String> repeating(List<String> path) {
        return plus(path.subList(0, path.size() - 1), path.get(path.size() - 1) + "[]");
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
