package org.soilcheck.app.report.annotate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellUtil;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.table.WorkbookStyles;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;

/** Writes notes on a workbook's cells, and colours them. A laboratory's own note stays, above ours. */
final class WorkbookNotes {
    /** Ours: Excel slows with thousands of notes. */
    static final int MOST_CELLS = 1000;

    private static final String MARK = "[soilcheck]";
    private static final int LONGEST_NOTE = 8000;
    private static final int NOTE_COLUMNS = 5;
    private static final int LETTERS_A_LINE = 48;

    private final Workbook book;
    private final List<String> sheetsRead;
    private final Map<Colouring, CellStyle> styles = new HashMap<>();

    private record Colouring(short style, IndexedColors colour) {}

    /** With the names that the reader gave the sheets, which differ from their own where those are in an old font. */
    WorkbookNotes(Workbook book, List<String> sheetsRead) {
        this.book = book;
        this.sheetsRead = sheetsRead;
    }

    /** A copy that comes back mended must not keep the notes of its earlier check. The gravest notes are given first. */
    void replaceWith(List<CellNote> notes, Wording wording) {
        book.forEach(sheet -> List.copyOf(sheet.getCellComments().keySet())
                .forEach(address -> clear(cell(sheet, address.getRow(), address.getColumn()))));
        Map<Cell, List<CellNote>> byCell = new LinkedHashMap<>();
        int left = 0;
        for (CellNote note : notes) {
            Cell cell = cell(note.place());
            if (byCell.size() < MOST_CELLS || byCell.containsKey(cell)) {
                byCell.computeIfAbsent(cell, any -> new ArrayList<>()).add(note);
            } else {
                left++;
            }
        }
        if (left > 0) {
            CellNote more = new CellNote(
                    Source.of("", 0),
                    Outcome.WARN,
                    wording.say(Phrase.of("annotate.more").with("count", left)));
            byCell.computeIfAbsent(cell(more.place()), any -> new ArrayList<>()).add(more);
        }
        byCell.forEach(this::write);
    }

    private void clear(Cell cell) {
        String text = textOf(cell.getCellComment());
        if (text.contains(MARK)) {
            String theirs = text.substring(0, text.indexOf(MARK)).strip();
            if (theirs.isEmpty()) {
                cell.removeCellComment();
            } else {
                cell.getCellComment().setString(book.getCreationHelper().createRichTextString(theirs));
            }
            colour(cell, IndexedColors.AUTOMATIC);
        }
    }

    private void write(Cell cell, List<CellNote> notes) {
        String ours = notes.stream()
                .map(note -> note.text().lines().map(TextReport::printable).collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
        String text = (textOf(cell.getCellComment()) + "\n" + MARK + "\n"
                        + (ours.length() > LONGEST_NOTE ? ours.substring(0, LONGEST_NOTE) + "…" : ours))
                .strip();
        Comment comment = cell.getCellComment();
        if (comment == null) {
            ClientAnchor box = book.getCreationHelper().createClientAnchor();
            int lastRow = book.getSpreadsheetVersion().getLastRowIndex();
            int lastColumn = book.getSpreadsheetVersion().getLastColumnIndex();
            box.setCol1(cell.getColumnIndex());
            box.setRow1(cell.getRowIndex());
            box.setCol2(Math.min(lastColumn, cell.getColumnIndex() + NOTE_COLUMNS));
            box.setRow2(Math.min(
                    lastRow,
                    cell.getRowIndex()
                            + text.lines()
                                    .mapToInt(line -> 1 + line.length() / LETTERS_A_LINE)
                                    .sum()));
            comment = cell.getSheet().createDrawingPatriarch().createCellComment(box);
            comment.setAuthor("soilcheck");
            cell.setCellComment(comment);
        }
        comment.setString(book.getCreationHelper().createRichTextString(text));
        colour(cell, WorkbookStyles.colour(notes.get(0).outcome()));
    }

    private void colour(Cell cell, IndexedColors colour) {
        CellStyle own = cell.getCellStyle();
        cell.setCellStyle(styles.computeIfAbsent(new Colouring(own.getIndex(), colour), any -> {
            CellStyle style = book.createCellStyle();
            style.cloneStyleFrom(own);
            style.setFillForegroundColor(colour.getIndex());
            style.setFillPattern(
                    colour == IndexedColors.AUTOMATIC ? FillPatternType.NO_FILL : FillPatternType.SOLID_FOREGROUND);
            return style;
        }));
    }

    /** What is about a whole row, sheet or file goes on its first cell, and so does what a hidden column would hide. */
    private Cell cell(Source place) {
        Sheet sheet = place.sheet() == null ? null : book.getSheet(place.sheet());
        if (sheet == null) {
            sheet = book.getSheetAt(
                    sheetsRead.size() == book.getNumberOfSheets()
                            ? Math.max(0, sheetsRead.indexOf(requireNonNullElse(place.sheet(), "")))
                            : 0);
        }
        CellAddress address = place.cell() == null
                ? new CellAddress(Math.max(0, place.line() - 1), 0)
                : new CellAddress(place.cell().replaceFirst(":.*", ""));
        return cell(sheet, address.getRow(), sheet.isColumnHidden(address.getColumn()) ? 0 : address.getColumn());
    }

    private static Cell cell(Sheet sheet, int row, int column) {
        return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }

    private static String textOf(@Nullable Comment comment) {
        return comment == null || comment.getString() == null
                ? ""
                : comment.getString().getString();
    }
}
