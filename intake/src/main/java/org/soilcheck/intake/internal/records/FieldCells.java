package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** The cell of each field of a record. A run keeps one for every record, so it is small. */
final class FieldCells implements RawRecord.Locator {
    private static final Pattern LAST_INDEX = Pattern.compile("\\[\\d+]$");

    private final Source start;
    private String[] fields;
    private Heading[] headings;

    /** Counted from the start of the record's row, so that the rows of a table are alike. */
    private int[] spots;

    /** The fields that a cover sheet gave. */
    private Map<String, Source> elsewhere = Map.of();

    private int size;

    FieldCells(Source start, int count) {
        this.start = start;
        fields = new String[count];
        spots = new int[count];
        headings = new Heading[count];
    }

    void add(String field, DraftValue value) {
        CellValue cell = value.from();
        fields[size] = field;
        headings[size] = value.series().heading;
        spots[size++] = cell.spot() - rowStart();
        if (!cell.grid().name().equals(requireNonNullElse(start.sheet(), ""))) {
            elsewhere = new HashMap<>(elsewhere);
            elsewhere.put(field, cell.place());
        }
    }

    /** Takes an earlier record's arrays in place of its own, if they are the same. */
    void shareWith(FieldCells earlier) {
        if (Arrays.equals(spots, earlier.spots)
                && Arrays.equals(fields, earlier.fields)
                && Arrays.equals(headings, earlier.headings)) {
            fields = earlier.fields;
            headings = earlier.headings;
            spots = earlier.spots;
        }
    }

    @Override
    public Phrase call(String field) {
        return indexOf(field)
                .map(index -> headings[index])
                .filter(heading -> !heading.isPlace())
                .map(heading -> UnreadMessages.quote(heading.name().replaceFirst("^\\* ", "")))
                .filter(name -> !name.matches("|[A-Z]{1,3}\\d+"))
                .map(Labels::quoted)
                .orElseGet(() -> Labels.ofField(field));
    }

    @Override
    public Source locate(String field) {
        return indexOf(field)
                .map(found -> elsewhere.getOrDefault(
                        fields[found], Grid.source(start.file(), start.sheet(), rowStart() + spots[found])))
                .orElse(start);
    }

    private Optional<Integer> indexOf(String field) {
        return Stream.of(field, field + "[0]", LAST_INDEX.matcher(field).replaceFirst(""))
                .map(Arrays.asList(fields)::lastIndexOf)
                .filter(index -> index >= 0)
                .findFirst();
    }

    private int rowStart() {
        return Grid.spot(start.line(), 0);
    }
}
