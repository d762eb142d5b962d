package org.soilcheck.intake.internal.records;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;

/** Tells what each slot of a group is. One with a new id, or with a test's own readings, starts a record; others add to it. */
final class SlotRoles {
    enum Role {
        RECORD,
        /** A further point, trial or reading. */
        ITEM,
        /** More of the slot before, such as a second tin. */
        MORE,
        /** Totals or means. */
        SUMMARY,
        UNUSED
    }

    /** What a line's cells tell of their slots. */
    private enum Part {
        UNKNOWN,
        ID,
        SERIAL,
        READING,
        TIN,
        LISTED,
        /** What only a test has, such as a chainage or a K. */
        OF_A_TEST,
        OTHER
    }

    /** What one slot holds. */
    private static final class Signs {
        String id = "";
        /** Its id is not that of the record before. */
        boolean renamed;
        /** It has a serial number of its own. */
        boolean numbered;

        boolean readings;
        /** A reading differs from the slot before's. */
        boolean fresh;

        boolean tin;
        boolean item;
        /** It has something that only a test has. */
        boolean identified;

        boolean anything;
    }

    private static final Set<String> OF_A_TEST = Set.of(
            "chainage", "retestOf", "moisture", "reported.relativeCompaction", "reported.dryDensity", "reportedPass");

    private final TableGroup group;
    private final List<Series> lines;
    private final List<Series> own;
    private final Part[] parts;
    private final boolean across;
    private final int[] places;
    private final boolean test;

    SlotRoles(TableGroup group, List<Series> lines) {
        this.group = group;
        this.lines = lines;
        List<Series> readings = lines.stream()
                .filter(series -> RequiredFields.isOwn(group.type, series.term())
                        && !series.first().isEmpty())
                .toList();
        own = readings.stream().allMatch(Series::isComputed)
                ? readings
                : readings.stream().filter(series -> !series.isComputed()).toList();
        parts = lines.stream().map(this::partOf).toArray(Part[]::new);
        test = group.type.isTest();
        across = !group.tables.isEmpty() && group.tables.get(0).across();
        places = group.tables.isEmpty()
                ? new int[0]
                : group.tables.get(0).slots().stream()
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** With the record that the slots before it were making. */
    Role of(int slot, List<CellValue> cells, @Nullable RecordDraft draft) {
        if (group.tables.isEmpty() || (own.isEmpty() && group.size == 1)) {
            return Role.RECORD;
        }
        if (Slots.summaryWord(cells).isPresent() && own.stream().allMatch(series -> Slots.summarises(series, slot))) {
            return Role.SUMMARY;
        }
        Signs signs = signs(slot, cells, draft);
        boolean hasItems = TableGroup.hasItems(group.type) || !test;
        // A spare line may have one reading filled down into it.
        boolean partial = signs.readings
                && !signs.fresh
                && !group.plain
                && own.stream().anyMatch(series -> series.at(slot).isBlank());
        boolean used = signs.tin
                || (hasItems ? signs.readings || signs.item : (signs.readings && !partial) || signs.identified);
        if (!used) {
            return ofBare(slot, cells, signs, draft);
        }
        if (draft == null || signs.renamed) {
            return Role.RECORD;
        }
        if (!test) {
            boolean listed = signs.item
                    || own.stream()
                            .anyMatch(series -> signs.readings
                                    && isListed(series)
                                    && !series.at(slot).isBlank());
            return listed ? Role.ITEM : Role.RECORD;
        }
        return hasItems
                ? isNextItem(slot, signs) ? Role.ITEM : Role.MORE
                : isNextTest(slot, cells, signs) ? Role.RECORD : Role.MORE;
    }

    boolean hasReadings(int slot) {
        return own.stream().anyMatch(series -> Slots.isReading(series.at(slot)));
    }

    /** Whether it is the value of the slot before. */
    boolean isMerged(int slot, CellValue cell) {
        return slot > 0
                && (across ? Grid.column(cell.spot()) : Grid.row(cell.spot())) < places[slot]
                && !cell.isBlank()
                && (group.tables.size() == 1
                        || lines.stream().anyMatch(line -> line.at(slot - 1).spot() == cell.spot()));
    }

    private Part partOf(Series line) {
        if (line.meaning == null) {
            return Part.UNKNOWN;
        }
        if (line.is("id") || line.is(OtherTerms.SERIAL)) {
            return line.is("id") ? Part.ID : Part.SERIAL;
        }
        if (own.contains(line)) {
            return Part.READING;
        }
        if (line.term().endsWith("oisture.wet") || line.term().endsWith("oisture.dry")) {
            return Part.TIN;
        }
        if (isListed(line) && !line.term().endsWith(".tare")) {
            return Part.LISTED;
        }
        return OF_A_TEST.contains(line.term()) || (group.plain && line.is("lot")) ? Part.OF_A_TEST : Part.OTHER;
    }

    private Signs signs(int slot, List<CellValue> cells, @Nullable RecordDraft draft) {
        Signs signs = new Signs();
        boolean zeroCounts = group.plain || (group.type == RecordType.UNCONFINED_COMPRESSION && draft == null);
        for (int i = 0; i < parts.length; i++) {
            Series line = lines.get(i);
            CellValue cell = cells.get(i);
            if (cell.isBlank() || (parts[i] != Part.UNKNOWN && isMerged(slot, cell))) {
                continue;
            }
            switch (parts[i]) {
                // A figure that is not understood may be a reading.
                case UNKNOWN ->
                    signs.identified |=
                            own.size() < 2 && isTyped(cell) && cell.cell().isFigure() && Slots.isOwn(line, slot, cell);
                case ID -> signs.id = cell.cell().shown();
                case SERIAL -> signs.numbered |= differs(line, slot, cell);
                case READING -> {
                    boolean reading = (zeroCounts && cell.cell().formula().isEmpty()) || Slots.isReading(cell);
                    signs.readings |= reading;
                    signs.fresh = signs.fresh || (reading && differs(line, slot, cell));
                }
                case TIN -> signs.tin = signs.tin || Slots.isReading(cell);
                case LISTED -> signs.item |= group.plain || isTyped(cell);
                case OF_A_TEST -> signs.identified |= isTyped(cell);
                case OTHER -> {}
            }
            signs.anything |= parts[i] != Part.SERIAL && parts[i] != Part.UNKNOWN;
        }
        signs.renamed = !signs.id.isEmpty() && (draft == null || !signs.id.equals(draft.id()));
        return signs;
    }

    /** A further tin may repeat its test's weighings. */
    private boolean isNextTest(int slot, List<CellValue> cells, Signs signs) {
        if (signs.readings) {
            return signs.fresh || !signs.tin || signs.numbered;
        }
        boolean placed = IntStream.range(0, lines.size())
                .anyMatch(i -> !cells.get(i).isBlank()
                        && (lines.get(i).is("chainage") || lines.get(i).is("reported.relativeCompaction")));
        return !sharesReadings(slot) && (signs.numbered || (!signs.tin && placed));
    }

    private boolean isNextItem(int slot, Signs signs) {
        if (signs.readings) {
            return signs.fresh
                    || signs.numbered
                    || lines.stream()
                            .noneMatch(line ->
                                    line.is(OtherTerms.SERIAL) && !line.at(slot).isBlank());
        }
        return signs.numbered ? !sharesReadings(slot) : !signs.tin && group.plain;
    }

    /** A slot with no reading. */
    private Role ofBare(int slot, List<CellValue> cells, Signs signs, @Nullable RecordDraft draft) {
        if (signs.renamed) {
            // A template's row with an id is a record, however little it holds.
            boolean named = group.plain
                    && !across
                    && signs.id.matches("\\D.*\\d.*")
                    && lines.stream()
                            .noneMatch(line -> line.term().startsWith("reported.")
                                    && line.at(slot).cell().isError());
            return !test || named ? Role.RECORD : Role.UNUSED;
        }
        if (draft == null) {
            return !test && signs.anything ? Role.RECORD : Role.UNUSED;
        }
        if (signs.item) {
            return Role.ITEM;
        }
        boolean adds = (signs.anything && cells.stream().anyMatch(cell -> isMerged(slot, cell)))
                || (draft.slots.get(draft.slots.size() - 1) == slot - 1
                        && IntStream.range(0, lines.size()).anyMatch(i -> isNews(lines.get(i), cells.get(i), draft)));
        return adds && !signs.numbered ? Role.MORE : Role.UNUSED;
    }

    /** A value that the record does not have yet, or that is not understood. */
    private static boolean isNews(Series line, CellValue cell, RecordDraft draft) {
        return isTyped(cell)
                && (line.meaning == null
                        || (line.meaning.isReading()
                                && !line.term().endsWith(".tare")
                                && (line.is("remarks") || !draft.has(line.term()))));
    }

    private boolean sharesReadings(int slot) {
        return own.stream().anyMatch(series -> isMerged(slot, series.at(slot)));
    }

    private boolean isListed(Series line) {
        return Column.named(group.type, line.term()).filter(Column::repeats).isPresent();
    }

    private static boolean isTyped(CellValue cell) {
        return Slots.isReading(cell) && cell.cell().formula().isEmpty();
    }

    private static boolean differs(Series line, int slot, CellValue cell) {
        return slot == 0 || !cell.text().equals(line.at(slot - 1).text());
    }
}
