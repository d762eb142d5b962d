package org.soilcheck.app.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.TooManyResults;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** The {@code xlsx} format: a summary, the lots, the tests and the findings. Texts are stored as texts, never as formulas. */
public final class XlsxReport {
    private static final int LONGEST_TEXT = 32_767;
    private static final int VERDICT_COLUMN = 2;

    private final Workbook book;
    private final ReportOptions options;
    private final Wording wording;
    private final Map<IndexedColors, CellStyle> fills = new EnumMap<>(IndexedColors.class);

    private XlsxReport(Workbook book, ReportOptions options) {
        this.book = book;
        this.options = options;
        this.wording = options.wording();
    }

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        try (Workbook book = new SXSSFWorkbook()) {
            Summary summary = new XlsxReport(book, options).fill(run);
            book.write(out);
            return summary;
        }
    }

    private Summary fill(Run run) {
        Sheet front = sheet("summary", labels("column.item", "column.value"), 60);
        Sheet lots = sheet("lots", ResultColumns.headers(wording), 16);
        Sheet tests = sheet("tests", ResultColumns.headers(wording), 16);
        Sheet findings = sheet(
                "findings",
                labels(
                        "field.id",
                        "intake.rule",
                        "column.outcome",
                        "column.source",
                        "column.findings",
                        "column.remedies"),
                36);
        Summary summary = run.forEach(result -> {
            Verdict verdict = result.verdict();
            colour(
                    add(result.type() == RecordType.LOT ? lots : tests, ResultColumns.row(result, wording)),
                    verdict == Verdict.ACCEPTED || verdict == Verdict.CONFORMING,
                    verdict == Verdict.INCOMPLETE);
            for (Finding finding : options.all() ? result.findings() : result.raised()) {

                Row row = add(
                        findings,
                        texts(
                                result.id(),
                                finding.id(),
                                wording.say("outcome." + finding.outcome()),
                                wording.placeOrClause(finding),
                                wording.message(finding),
                                wording.remedy(finding)));
                colour(row, !finding.outcome().isRaised(), finding.outcome() != Outcome.FAIL);
            }
        });
        summary.verdicts()
                .forEach((verdict, count) -> add(
                        front,
                        List.of(
                                ResultColumns.Cell.of(wording.say(verdict.label())),
                                new ResultColumns.Cell("", BigDecimal.valueOf(count)))));
        Basis basis = run.basis();
        basis.departures()
                .forEach(departure -> add(front, texts(wording.say("type.contract"), wording.say(departure))));
        basis.notices().forEach(notice -> add(front, texts(String.valueOf(notice.source()), wording.message(notice))));
        basis.inputs().forEach(input -> add(front, texts(input.name() + " (SHA-256)", input.sha256())));
        add(front, texts("soilcheck", basis.ruleSetVersion()));
        return summary;
    }

    private Sheet sheet(String name, List<ResultColumns.Cell> headers, int width) {
        Sheet sheet = book.createSheet(wording.say("workbook.name-" + name));
        Row row = add(sheet, headers);
        CellStyle header = WorkbookStyles.header(book);
        row.forEach(cell -> cell.setCellStyle(header));
        sheet.setDefaultColumnWidth(width);
        sheet.createFreezePane(1, 1);
        sheet.setAutoFilter(
                new CellRangeAddress(0, book.getSpreadsheetVersion().getLastRowIndex(), 0, headers.size() - 1));
        return sheet;
    }

    private Row add(Sheet sheet, List<ResultColumns.Cell> cells) {
        if (sheet.getPhysicalNumberOfRows() == book.getSpreadsheetVersion().getMaxRows()) {
            throw new TooManyResults("the results have more rows than a sheet can hold; use --format csv");
        }
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int i = 0; i < cells.size(); i++) {
            ResultColumns.Cell cell = cells.get(i);
            if (cell.number() != null) {
                row.createCell(i).setCellValue(cell.number().doubleValue());
            } else if (!cell.text().isEmpty()) {
                row.createCell(i)
                        .setCellValue(
                                cell.text().substring(0, Math.min(cell.text().length(), LONGEST_TEXT)));
            }
        }
        return row;
    }

    private void colour(Row row, boolean good, boolean doubtful) {
        IndexedColors colour =
                good ? IndexedColors.LIGHT_GREEN : doubtful ? IndexedColors.LIGHT_YELLOW : IndexedColors.ROSE;
        row.getCell(VERDICT_COLUMN)
                .setCellStyle(fills.computeIfAbsent(colour, any -> WorkbookStyles.filled(book, colour)));
    }

    private List<ResultColumns.Cell> labels(String... keys) {
        return Arrays.stream(keys).map(wording::say).map(ResultColumns.Cell::of).toList();
    }

    private static List<ResultColumns.Cell> texts(@Nullable String... texts) {
        return Arrays.stream(texts).map(ResultColumns.Cell::of).toList();
    }
}
