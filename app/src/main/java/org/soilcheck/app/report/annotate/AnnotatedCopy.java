package org.soilcheck.app.report.annotate;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.engine.input.Input;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/**
 * A copy of a laboratory's own file, with each finding as a note on its cell. That of a CSV file is a workbook.
 *
 * @param sheets the file as it was read
 */
public record AnnotatedCopy(Input original, List<Grid> sheets) {
    /** Ours: the whole workbook is held in memory, at some hundreds of bytes for each cell. */
    public static final int MOST_CELLS = 200_000;

    /** The copies that a run's inputs can have: those of its workbooks and CSV files. */
    public static List<AnnotatedCopy> of(List<Input> inputs, List<Account> accounts) {
        Map<String, List<Grid>> grids = accounts.stream()
                .map(Account::grid)
                .collect(Collectors.groupingBy(grid -> grid.place().file()));
        return inputs.stream()
                .filter(input -> grids.containsKey(input.name()))
                .map(input -> new AnnotatedCopy(input, requireNonNull(grids.get(input.name()))))
                .toList();
    }

    /** The extension that the copy's name must have. */
    public String extension() throws IOException {
        try (InputStream in = original.opener().open()) {
            byte[] start = in.readNBytes(8);
            return Grids.isWorkbook(start)
                            && start[0] != 'P'
                            && !original.name().matches("(?is).*\\.xls[xm]")
                    ? "xls"
                    : original.name().matches("(?is).*\\.xlsm") ? "xlsm" : "xlsx";
        }
    }

    /** Throws {@link BadReport} if the file is too large, or cannot be opened whole. */
    public void write(CellNotes notes, Wording wording, OutputStream out) throws IOException {
        if (sheets.stream().mapToLong(grid -> grid.filled().count()).sum() > MOST_CELLS) {
            throw new BadReport(Phrase.of("annotate.too-large")
                    .with("file", original.name())
                    .with("limit", MOST_CELLS));
        }
        try (Workbook book = open()) {
            new WorkbookNotes(book, sheets.stream().map(Grid::name).toList())
                    .replaceWith(notes.in(original.name()), wording);
            book.write(out);
        }
    }

    private Workbook open() throws IOException {
        byte[] bytes;
        try (InputStream in = original.opener().open()) {
            bytes = in.readAllBytes();
        }
        try {
            return Grids.isWorkbook(bytes)
                    ? WorkbookFactory.create(new ByteArrayInputStream(bytes))
                    : asTyped(sheets.get(0));
        } catch (IOException | RuntimeException e) {
            throw new BadReport(Phrase.of("annotate.cannot-open").with("file", original.name()));
        }
    }

    /** Every cell stays text, so that no figure is read another way and nothing becomes a formula. */
    private static Workbook asTyped(Grid grid) {
        Workbook book = new XSSFWorkbook();
        Sheet sheet = book.createSheet();
        sheet.setDefaultColumnWidth(16);
        grid.filled()
                .forEach(spot -> CellUtil.getCell(CellUtil.getRow(Grid.row(spot), sheet), Grid.column(spot))
                        .setCellValue(grid.at(spot).shown()));
        return book;
    }
}
