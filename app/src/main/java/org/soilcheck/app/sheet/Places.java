package org.soilcheck.app.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Source;

/** The cell of each field of a record. A run keeps one for every record, so it is small. */
final class Places implements RawRecord.Locator {
    private static final Pattern LAST_INDEX = Pattern.compile("\\[\\d+]$");

    private final Source start;
    private final String[] fields;
    private final int[] cells;

    /** The cells are of the same sheet as the start, and as {@link Grid#spot} gives them. */
    Places(Source start, Map<String, Integer> spots) {
        this.start = start;
        fields = spots.keySet().stream().map(String::intern).toArray(String[]::new);
        cells = spots.values().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public Source locate(String field) {
        List<String> known = Arrays.asList(fields);
        int found = known.contains(field)
                ? known.indexOf(field)
                : known.indexOf(LAST_INDEX.matcher(field).replaceFirst(""));
        return found < 0 ? start : Grid.source(start.file(), start.sheet(), cells[found]);
    }
}
