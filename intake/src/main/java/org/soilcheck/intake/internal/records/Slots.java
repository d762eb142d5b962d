package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Words;

/** What the slots of a table are, and how they answer to another table's. */
final class Slots {
    /** Ours: the most tins that one moisture has. */
    private static final int MOST_TINS = 4;

    /** Ours: the cells at the start of a slot that may say what it is. */
    private static final int LEADING = 3;

    private Slots() {}

    /** Whether a cell holds something that was measured, and not what an unused line computes. */
    static boolean isReading(CellValue value) {
        return !value.isBlank() && !value.cell().isZeroOrError() && value.text().charAt(0) != '-';
    }

    /** Whether a slot has a value of its own, and not one that is merged from the slot before. */
    static boolean isOwn(Series series, int slot, CellValue value) {
        return !value.isBlank() && (slot == 0 || series.at(slot - 1).spot() != value.spot());
    }

    /** The word that leads a slot of totals or means, if one does. */
    static Optional<CellValue> summaryWord(List<Series> lines, int slot) {
        return summaryWord(
                lines.stream().limit(LEADING).map(line -> line.at(slot)).toList());
    }

    static Optional<CellValue> summaryWord(List<CellValue> cells) {
        for (int i = 0; i < Math.min(LEADING, cells.size()); i++) {
            CellValue lead = cells.get(i);
            if (!lead.isPlainNumber()
                    && lead.cell().kind() == Cell.Kind.TYPED
                    && lead.text().length() > 1
                    && Character.isLetter(lead.text().charAt(lead.text().length() - 1))
                    && Words.is("cell.summary", lead.text())) {
                return Optional.of(lead);
            }
        }
        return Optional.empty();
    }

    /** Whether a slot's value is the mean, the sum, the least or the greatest of those before it. */
    static boolean summarises(Series series, int slot) {
        Optional<RoughNumber> figure = RoughNumber.of(series.at(slot).cell(), null);
        DoubleSummaryStatistics before = IntStream.range(Math.max(0, slot - InputLimits.LIST_ITEMS), slot)
                .filter(earlier -> isOwn(series, earlier, series.at(earlier)) && isReading(series.at(earlier)))
                .mapToObj(earlier -> RoughNumber.of(series.at(earlier).cell(), null))
                .flatMap(Optional::stream)
                .mapToDouble(RoughNumber::number)
                .summaryStatistics();
        return figure.isEmpty()
                || Formulas.hasReferences(series.at(slot).cell())
                || DoubleStream.of(before.getAverage(), before.getSum(), before.getMin(), before.getMax())
                        .anyMatch(number -> figure.get().shows(new RoughNumber(number, 0, Unit.NONE), 0));
    }

    /** The slots that hold readings of their own in any of some series. */
    static List<Integer> used(List<Series> lines, Predicate<Series> which, int size) {
        List<Series> chosen = lines.stream().filter(which).toList();
        List<Series> typed = chosen.stream()
                        .anyMatch(series ->
                                !series.isComputed() && !series.first().isEmpty())
                ? chosen.stream().filter(series -> !series.isComputed()).toList()
                : chosen;
        return IntStream.range(0, size)
                .filter(slot -> typed.stream()
                                .anyMatch(series -> isOwn(series, slot, series.at(slot)) && isReading(series.at(slot)))
                        && summaryWord(lines, slot).isEmpty())
                .boxed()
                .toList();
    }

    /** A second table's series over a group's slots: by column, by name or in order. Empty if the two do not answer to each other. */
    static Optional<List<Series>> align(TableGroup group, Table table, List<Series> lines) {
        Table first = group.tables.isEmpty() ? null : group.tables.get(0);
        if (first != null
                && first.across()
                && table.across()
                && first.slots().get(0).equals(table.slots().get(0))
                && table.right() <= first.right() + 1
                && used(lines, Slots::isFigures, table.size()).stream().allMatch(slot -> slot < group.size)) {
            return Optional.of(lines.stream()
                    .map(line -> line.over(
                            group.size, Series.OWN, slot -> slot < table.size() ? line.at(slot) : line.blank()))
                    .toList());
        }
        List<Integer> starts = first == null
                ? List.of(0)
                : used(
                        group.series,
                        series -> isFigures(series)
                                && !RequiredFields.isShared(series.term())
                                && (RequiredFields.isOwn(group.type, series.term()) || series.is(OtherTerms.NET_WET)),
                        group.size);
        List<Integer> others =
                used(lines, series -> isFigures(series) && !series.term().endsWith(OtherTerms.TARE), table.size());
        Map<Integer, List<Integer>> answering =
                byName(group, lines, starts, others).orElseGet(() -> inOrder(group, lines, starts, others));
        int most = answering.values().stream().mapToInt(List::size).max().orElse(0);
        if (most == 0 || most > MOST_TINS) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, most)
                .boxed()
                .flatMap(nth -> lines.stream().map(line -> {
                    Series copy = line.over(
                            group.size,
                            Series.OWN,
                            slot -> answering.getOrDefault(slot, List.of()).size() > nth
                                    ? line.at(
                                            requireNonNull(answering.get(slot)).get(nth))
                                    : line.blank());
                    if (first != null && (copy.is("id") || copy.is(OtherTerms.SERIAL))) {
                        copy.becomes(OtherTerms.HARMLESS);
                    }
                    return copy;
                }))
                .toList());
    }

    private static boolean isFigures(Series series) {
        return series.meaning != null
                && series.meaning.isReading()
                && series.kind() == Meanings.Values.FIGURES
                && !series.is("id");
    }

    private static Optional<Series> names(List<Series> lines, String term) {
        return lines.stream()
                .filter(series ->
                        series.is(term) && !series.governs() && !series.first().isEmpty())
                .findFirst();
    }

    private static Optional<Map<Integer, List<Integer>>> byName(
            TableGroup group, List<Series> lines, List<Integer> starts, List<Integer> others) {
        for (String term : List.of("id", "chainage", OtherTerms.SERIAL)) {
            Series ours = names(group.series, term).orElse(null);
            Series theirs = names(lines, term).orElse(null);
            if (ours == null || theirs == null) {
                continue;
            }
            Map<String, Integer> named = new HashMap<>();
            starts.forEach(slot -> named.putIfAbsent(ours.at(slot).text(), slot));
            Map<Integer, List<Integer>> answering = new HashMap<>();
            Integer slot = null;
            for (int other : others) {
                slot = theirs.at(other).isBlank()
                        ? slot
                        : named.get(theirs.at(other).text());
                answering
                        .computeIfAbsent(requireNonNullElse(slot, -1), any -> new ArrayList<>())
                        .add(other);
            }
            if (named.size() == starts.size() && !answering.containsKey(-1)) {
                return Optional.of(answering);
            }
        }
        return Optional.empty();
    }

    private static Map<Integer, List<Integer>> inOrder(
            TableGroup group, List<Series> lines, List<Integer> starts, List<Integer> others) {
        boolean otherTests = !TableGroup.hasItems(group.type)
                && starts.size() > 1
                && names(group.series, "id").isPresent()
                && names(lines, "id").isPresent();
        if (starts.isEmpty() || otherTests || others.size() % starts.size() != 0) {
            return Map.of();
        }
        int each = others.size() / starts.size();
        return IntStream.range(0, starts.size())
                .boxed()
                .collect(Collectors.toMap(starts::get, nth -> others.subList(nth * each, (nth + 1) * each)));
    }
}
