package org.soilcheck.intake.internal.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.LabelValuePair;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.blocks.TableLine;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.WindowsInText;
import org.soilcheck.rules.finding.Phrase;

/** The values under one heading, one for each slot of a {@link TableGroup}, and what they are taken to mean. */
final class Series {
    /** A table's own line. A higher rank gives way to a lower one. */
    static final int OWN = 0;

    static final int SAME_BLOCK = 1;
    static final int EARLIER_BLOCK = 2;
    static final int LATER_BLOCK = 3;
    static final int COVER_SHEET = 4;

    /** Added to the rank of what was found in running text. */
    static final int IN_TEXT = 10;

    /** Enough values to tell their kind and their size. */
    private static final int GLANCE = 30;

    final Heading heading;
    final Grid grid;
    final int spot;
    final int size;
    final int rank;

    /** Null while it is not understood. */
    @Nullable
    Meaning meaning;

    /** Which of a moisture's tins it weighs. */
    int tin;

    /** What is said of its cells if they stay unread. */
    @Nullable
    Phrase complaint;

    boolean setAside;

    private final IntFunction<CellValue> values;
    private @Nullable List<CellValue> first;

    Series(Heading heading, Grid grid, int spot, int size, int rank, IntFunction<CellValue> values) {
        this.heading = heading;
        this.grid = grid;
        this.spot = spot;
        this.size = size;
        this.rank = rank;
        this.values = values;
    }

    static Series of(Table table, TableLine line) {
        return new Series(
                line.heading(), table.grid(), line.spot(), table.size(), OWN, slot -> table.value(line, slot));
    }

    static Series of(LabelValuePair pair) {
        return new Series(
                pair.heading().withUnitOf(pair.value().cell()),
                pair.value().grid(),
                pair.spot(),
                1,
                SAME_BLOCK + (pair.inText() ? IN_TEXT : 0),
                any -> pair.value());
    }

    /** The same heading and meaning over other values. */
    Series over(int slots, int newRank, IntFunction<CellValue> others) {
        Series copy = new Series(heading, grid, spot, slots, newRank, others);
        copy.meaning = meaning;
        copy.setAside = setAside;
        return copy;
    }

    /** The same, to be given another meaning. */
    Series copy() {
        Series copy = over(size, rank, values);
        copy.first = first();
        return copy;
    }

    Series ranked(int newRank) {
        return over(size, newRank + (rank >= IN_TEXT ? IN_TEXT : 0), values);
    }

    /** Whether it stands outside the table, and so speaks for all its records. */
    boolean governs() {
        return rank != OWN;
    }

    CellValue at(int slot) {
        return values.apply(slot);
    }

    CellValue blank() {
        return new CellValue(grid, spot, Cell.BLANK);
    }

    Stream<CellValue> filled() {
        return IntStream.range(0, size).mapToObj(values).filter(value -> !value.isBlank());
    }

    /** Its first filled cells. */
    List<CellValue> first() {
        if (first == null) {
            Map<Integer, CellValue> bySpot = new LinkedHashMap<>();
            for (int slot = 0, filled = 0; slot < size && filled < GLANCE; slot++) {
                CellValue value = at(slot);
                if (!value.isBlank()) {
                    filled++;
                    bySpot.putIfAbsent(value.spot(), value);
                }
            }
            first = List.copyOf(bySpot.values());
        }
        return first;
    }

    Meanings.Values kind() {
        int figures = 0;
        for (CellValue value : first()) {
            figures += value.cell().isFigure() ? 1 : 0;
        }
        return first().isEmpty()
                ? Meanings.Values.ANY
                : 2 * figures >= first().size() ? Meanings.Values.FIGURES : Meanings.Values.WORDS;
    }

    /** Empty while it is not understood. */
    String term() {
        return meaning == null ? "" : meaning.term();
    }

    boolean is(String term) {
        return term().equals(term);
    }

    boolean says(String concept) {
        return meaning != null && meaning.says(concept);
    }

    /** Whether it goes by its column, row or cell, for want of a heading. */
    boolean isHeadless() {
        return heading.isPlace()
                || (heading.text().equals(Grid.address(spot))
                        && !grid.at(spot).text().equals(heading.text()));
    }

    /** Whether one of its cells, read with its heading, states a moisture window. */
    boolean statesAWindow(CellValue cell) {
        return WindowsInText.of(heading.name() + " " + cell.text()).isPresent();
    }

    /** Whether its values go into a record, as readings or as the lab's results. */
    boolean isTaken() {
        return meaning != null && (meaning.isReading() || meaning.isReported());
    }

    boolean isGiven() {
        return meaning != null && meaning.match() == Meaning.Match.GIVEN;
    }

    void becomes(String term) {
        meaning = meaning == null ? new Meaning(term, null, Set.of(), Meaning.Match.WORDS) : meaning.as(term);
    }

    /** Whether a formula gives its values from other cells. */
    boolean isComputed() {
        return !first().isEmpty() && first().stream().allMatch(value -> Formulas.hasReferences(value.cell()));
    }

    /** The middle one of its first values, in grams where it is a mass; 0 if it has none. */
    double typical() {
        double[] sorted = first().stream()
                .filter(value -> !value.cell().isZeroOrError())
                .flatMap(value -> RoughNumber.of(value.cell(), meaning == null ? null : meaning.unit()).stream())
                .mapToDouble(RoughNumber::size)
                .filter(number -> number > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    String address() {
        return new CellValue(grid, spot, Cell.BLANK).address();
    }
}
