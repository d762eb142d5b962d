package org.soilcheck.app.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Reads a workbook, or a CSV or TSV file. Each option is null where the file itself is to say. */
public record SheetReader(
        @Nullable RecordType type,
        @Nullable DecimalMark mark,
        @Nullable Layout layout) implements RecordReader {

    public static final int MOST_MEGABYTES = 32;

    @Override
    public void read(String name, InputStream in, Intake intake) throws IOException {
        try {
            byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw Refusal.tooLarge();
            }
            boolean workbook = Workbooks.starts(bytes);
            if (!workbook && name.matches("(?i).*\\.xls[xm]")) {
                throw new Refusal(Fault.SYNTAX, Phrase.of("sheet.corrupt"));
            }
            List<Grid> grids = workbook ? Workbooks.read(name, bytes) : List.of(DelimitedText.read(name, bytes));
            read(grids.stream().filter(grid -> grid.width() > 0).toList(), intake);
        } catch (Refusal e) {
            intake.unreadable(Source.of(name, 0), e.rule, e.reason);
        }
    }

    private void read(List<Grid> grids, Intake intake) {
        if (layout != null) {
            DecimalMark settled = settle(grids.stream().flatMap(layout::numbers));
            grids.forEach(grid -> intake.record(layout.read(grid, settled)));
            return;
        }
        List<Table> tables = new ArrayList<>();
        for (Grid grid : grids) {
            Optional<RecordType> named =
                    Vocabulary.typeNamed(requireNonNullElse(grid.sheet(), "")).or(() -> Optional.ofNullable(type));
            Source sheet = new Source(grid.file(), grid.sheet(), 0, null);
            Optional<Table> table = Table.find(grid, named.map(List::of).orElse(RecordType.ALL));
            table.ifPresent(tables::add);
            // A sheet of figures that is not understood may hold a lot's tests; a cover sheet cannot.
            if (table.isEmpty()
                    && (grids.size() == 1
                            || grid.rows().stream()
                                            .flatMap(List::stream)
                                            .filter(cell -> cell.text().matches("[\\d.,]+"))
                                            .count()
                                    > 3)) {
                intake.unreadable(sheet, Fault.SYNTAX, Phrase.of("sheet.no-table"));
            } else if (table.isEmpty()) {
                intake.notice(sheet, Phrase.of("sheet.no-table"));
            }
        }
        DecimalMark settled = settle(tables.stream().flatMap(SheetReader::numbers));
        tables.forEach(table -> new TableRecords(table, settled, intake).read());
    }

    private static Stream<Cell> numbers(Table table) {
        return table.headings().entrySet().stream()
                .filter(heading -> heading.getValue().column().isNumeric())
                .flatMap(heading -> IntStream.range(
                                table.firstRow(), table.grid().rows().size())
                        .mapToObj(row -> table.grid().at(row, heading.getKey())));
    }

    /** The one mark that the file's typed numbers prove; null if they prove none, or both. */
    private @Nullable DecimalMark settle(Stream<Cell> numbers) {
        if (mark != null) {
            return mark;
        }
        List<DecimalMark> proved = numbers.filter(cell -> cell.kind() == Cell.Kind.TYPED)
                .flatMap(cell -> DecimalMark.provedBy(cell.text()).stream())
                .distinct()
                .toList();
        return proved.size() == 1 ? proved.get(0) : null;
    }
}
