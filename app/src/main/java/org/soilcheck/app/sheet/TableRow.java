package org.soilcheck.app.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilcheck.engine.RecordType;

/** The filled cells of one row of a table, and what kind of row they make. */
final class TableRow {
    /** A filled cell under a header that is understood. */
    record Filled(int column, Vocabulary.Heading heading, Cell cell) {}

    private static final Set<RecordType> WITHOUT_READINGS =
            Set.of(RecordType.LOT, RecordType.CONTRACT, RecordType.COMPARISON);

    final List<Filled> cells = new ArrayList<>();
    private final Table table;
    private final int row;

    TableRow(Table table, int row) {
        this.table = table;
        this.row = row;
        table.headings().forEach((column, heading) -> {
            Cell cell = table.grid().at(row, column);
            if (!cell.isBlank()) {
                cells.add(new Filled(column, heading, cell));
            }
        });
    }

    /** Empty if it has none. */
    String id() {
        for (Filled filled : cells) {
            if (filled.heading().column().path().get(0).equals("id")) {
                return filled.cell().text();
            }
        }
        return "";
    }

    /** Whether it holds a point, trial or reading, which may belong to the record above. */
    boolean hasItem() {
        return cells.stream().anyMatch(filled -> filled.heading().column().repeats());
    }

    /** A blank row, the headers again, or a place to sign. */
    boolean isFurniture() {
        return cells.stream()
                        .allMatch(filled -> filled.cell().equals(table.grid().at(table.headerRow(), filled.column())))
                || (!hasReading()
                        && cells.stream()
                                .anyMatch(filled -> Vocabulary.is(
                                        "word.signature", filled.cell().text())));
    }

    /** The word that marks a row of totals or averages, which must not count as a test. It stands for the id, or leads the row. */
    Optional<String> summary() {
        String label = !id().isEmpty()
                ? id()
                : table.grid().rows().get(row).stream()
                        .filter(cell -> !cell.isBlank())
                        .map(Cell::text)
                        .findFirst()
                        .orElse("");
        return Optional.of(label).filter(text -> !hasDigit(text) && Vocabulary.is("word.summary", text));
    }

    /** One text and no reading, as a title or a footnote has. An id with a digit in it is a test's, whose readings are missing. */
    boolean isCaption() {
        return !hasReading()
                && !WITHOUT_READINGS.contains(table.type())
                && !hasItem()
                && cells.stream().map(Filled::cell).distinct().count() == 1
                && !hasDigit(id());
    }

    private boolean hasReading() {
        for (Filled filled : cells) {
            if (filled.cell().kind() == Cell.Kind.ERROR
                    || (filled.heading().column().isNumeric()
                            && hasDigit(filled.cell().text()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
