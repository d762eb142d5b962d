package org.soilcheck.intake.internal.account;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;

/** The fate of each filled cell of one sheet, and what each heading was taken to mean. Every stage writes to it. */
public final class Account {
    private static final Fate[] FATES = Fate.values();

    /** In a block, with its fate still open. */
    private static final byte CLAIMED = -1;

    /**
     * A heading or a label.
     *
     * @param name what {@code --map} and {@code --ignore} call it
     * @param fate that of its values
     * @param type that of the records that it belongs to; null if it belongs to none
     * @param field null unless its values were read
     * @param nearest for one that was not read, what it may be, likeliest first
     */
    public record Label(
            String name,
            Fate fate,
            @Nullable RecordType type,
            @Nullable Column field,
            List<Column> nearest) {}

    private final Grid grid;
    private final byte[][] fates;
    private final NavigableMap<Integer, Label> labels = new TreeMap<>();

    public Account(Grid grid) {
        this.grid = grid;
        fates = new byte[grid.height()][];
        byte[] none = {};
        Arrays.setAll(fates, row -> grid.width(row) == 0 ? none : new byte[grid.width(row)]);
    }

    public Grid grid() {
        return grid;
    }

    /** A cell that no block has yet; else blank. */
    public Cell free(int row, int column) {
        Cell cell =
                column >= 0 && column < grid.width(row) && fates[row][column] == 0 ? grid.at(row, column) : Cell.BLANK;
        return cell.isBlank() ? Cell.BLANK : cell;
    }

    public boolean isTaken(int row, int column) {
        return column >= 0 && column < grid.width(row) && fates[row][column] != 0;
    }

    /** The first column from one on that no block has, blank or not. */
    public int firstUntaken(int row, int from) {
        int column = from;
        for (int width = grid.width(row); column < width && fates[row][column] != 0; ) {
            column++;
        }
        return column;
    }

    /** Gives a cell to a block. */
    public void claim(int row, int column) {
        if (column < grid.width(row) && fates[row][column] == 0) {
            fates[row][column] = CLAIMED;
        }
    }

    public void mark(int spot, Fate fate) {
        int row = Grid.row(spot);
        int column = Grid.column(spot);
        if (column < grid.width(row)) {
            fates[row][column] = (byte) Math.max(fates[row][column], code(fate));
        }
    }

    /** Corrects a fate, once a record has shown what it needed. */
    public void settle(int spot, Fate fate) {
        if (isSettled(spot) && fate(spot) != Fate.SET_ASIDE) {
            fates[Grid.row(spot)][Grid.column(spot)] = code(fate);
        }
    }

    /** The filled cells that have no fate yet. */
    public IntStream unsettled() {
        IntStream.Builder spots = IntStream.builder();
        for (int row = 0; row < fates.length; row++) {
            for (int column = 0; column < fates[row].length; column++) {
                if (fates[row][column] <= 0 && !grid.at(row, column).isBlank()) {
                    spots.add(Grid.spot(row, column));
                }
            }
        }
        return spots.build();
    }

    /** Whether any stage has said what became of a cell. */
    public boolean isSettled(int spot) {
        return Grid.column(spot) < grid.width(Grid.row(spot)) && fates[Grid.row(spot)][Grid.column(spot)] > 0;
    }

    /** A cell that nothing accounts for is unread. */
    public Fate fate(int spot) {
        return isSettled(spot) ? FATES[fates[Grid.row(spot)][Grid.column(spot)] - 1] : Fate.UNREAD;
    }

    public void label(int spot, Label label) {
        labels.merge(spot, label, (earlier, later) -> later.fate().compareTo(earlier.fate()) > 0 ? later : earlier);
    }

    /** By their spots. */
    public NavigableMap<Integer, Label> labels() {
        return Collections.unmodifiableNavigableMap(labels);
    }

    /** How many filled cells met each fate. */
    public Map<Fate, Integer> tally() {
        Map<Fate, Integer> tally = new EnumMap<>(Fate.class);
        grid.filled().forEach(spot -> tally.merge(fate(spot), 1, Integer::sum));
        return tally;
    }

    @SuppressWarnings("EnumOrdinal") // A later fate outranks an earlier one.
    private static byte code(Fate fate) {
        return (byte) (fate.ordinal() + 1);
    }
}
