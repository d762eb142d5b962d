package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.rules.finding.Source;

/** The cell of each field of a record. A run keeps one for every record, so it is small. */
final class FieldCells implements RawRecord.Locator {
    private static final Pattern LAST_INDEX = Pattern.compile("\\[\\d+]$");

    private final Source start;
    private final String[] fields;
    private final int[] spots;

    /** The fields that a cover sheet gave. */
    private Map<String, Source> elsewhere = Map.of();

    FieldCells(Source start, Map<String, CellValue> cells) {
        this.start = start;
        fields = new String[cells.size()];
        spots = new int[cells.size()];
        int i = 0;
        for (Map.Entry<String, CellValue> cell : cells.entrySet()) {
            fields[i] = cell.getKey().intern();
            spots[i++] = cell.getValue().spot();
            if (!cell.getValue().grid().name().equals(requireNonNullElse(start.sheet(), ""))) {
                elsewhere = new HashMap<>(elsewhere);
                elsewhere.put(cell.getKey(), cell.getValue().place());
            }
        }
    }

    @Override
    public Source locate(String field) {
        List<String> known = Arrays.asList(fields);
        int found = Stream.of(field, field + "[0]", LAST_INDEX.matcher(field).replaceFirst(""))
                .mapToInt(known::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
        return found < 0
                ? start
                : elsewhere.getOrDefault(fields[found], Grid.source(start.file(), start.sheet(), spots[found]));
    }
}
