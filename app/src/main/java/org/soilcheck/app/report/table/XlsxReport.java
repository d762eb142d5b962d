package org.soilcheck.app.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.ReviewLine;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** The {@code xlsx} format: a summary, the lots, the tests and the findings; then the registers and the review, to print. */
public final class XlsxReport {
    private static final int VERDICT_COLUMN = 2;
    private static final int LOT_VERDICT_COLUMN = 11;
    private static final int TEST_VERDICT_COLUMN = 12;
    private static final int REVIEW_OUTCOME_COLUMN = 5;
    private static final List<Integer> REVIEW_WIDTHS = List.of(14, 36, 16, 16, 16, 16, 36);

    private final ReportOptions options;
    private final Wording wording;
    private final Registers registers;
    private final TableSheets.Table front;
    private final TableSheets.Table lots;
    private final TableSheets.Table tests;
    private final TableSheets.Table findings;
    private final TableSheets.Table testRegister;
    private final TableSheets.Table lotRegister;
    private final TableSheets.Table review;

    private XlsxReport(Workbook book, Run run, ReportOptions options) {
        this.options = options;
        wording = options.wording();
        registers = new Registers(run, wording);
        TableSheets sheets = new TableSheets(book, run.project().orElse(""), wording);
        List<String> headers =
                ResultColumns.headers(wording).stream().map(TableCell::text).toList();
        front = sheets.plain("summary", labels("column.item", "column.value", "report.lots", "report.tests"), 40);
        lots = sheets.plain("lots", headers, 16);
        tests = sheets.plain("tests", headers, 16);
        findings = sheets.plain(
                "findings",
                labels("table.id", "intake.rule", "column.outcome", "table.source", "table.findings", "table.remedies"),
                36);
        testRegister = sheets.printed("test-register", registers.testHeadings());
        lotRegister = sheets.printed("lot-register", registers.lotHeadings());
        List<String> compared = ReviewLine.headings(wording);
        review = sheets.printed(
                "review",
                IntStream.range(0, compared.size())
                        .mapToObj(i -> new Registers.Heading(compared.get(i), REVIEW_WIDTHS.get(i)))
                        .toList());
    }

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        try (Workbook book = new SXSSFWorkbook()) {
            XlsxReport report = new XlsxReport(book, run, options);
            List<ReviewLine> reported = new ArrayList<>();
            Summary summary = run.forEach(result -> {
                report.add(result);
                reported.addAll(ReviewLine.of(result, run, options.wording()));
            });
            report.review(reported);
            report.front(summary, run.basis());
            book.write(out);
            return summary;
        }
    }

    private void add(Result result) {
        boolean lot = result.type() == RecordType.LOT;
        Verdict verdict = result.verdict();
        IndexedColors colour = verdict == Verdict.ACCEPTED || verdict == Verdict.CONFORMING
                ? IndexedColors.LIGHT_GREEN
                : verdict == Verdict.INCOMPLETE ? IndexedColors.LIGHT_YELLOW : IndexedColors.ROSE;
        (lot ? lots : tests).add(ResultColumns.row(result, wording), VERDICT_COLUMN, colour);
        if (lot) {
            lotRegister.add(registers.lot(result), LOT_VERDICT_COLUMN, colour);
        } else if (result.type() == null || result.type().isFieldTest()) {
            // What has no known type may be a test, and must not drop out of the register.
            testRegister.add(
                    registers.test(result),
                    TEST_VERDICT_COLUMN,
                    result.supersededBy() == null && verdict != Verdict.CONFORMING ? colour : null);
        }
        for (Finding finding : options.all() ? result.findings() : result.raised()) {
            String outcome = wording.say((finding.outcome().isRaised() ? "table." : "outcome.") + finding.outcome());
            findings.add(
                    texts(
                            result.id(),
                            finding.id(),
                            outcome,
                            wording.placeOrClause(finding),
                            wording.message(finding),
                            wording.remedy(finding)),
                    VERDICT_COLUMN,
                    WorkbookStyles.colour(finding.outcome()));
        }
    }

    private void review(List<ReviewLine> reported) {
        reported.sort(ReviewLine.GRAVEST_FIRST);
        reported.forEach(line -> review.add(
                line.cells(wording).stream().map(TableCell::of).toList(),
                REVIEW_OUTCOME_COLUMN,
                line.outcome().isRaised() ? WorkbookStyles.colour(line.outcome()) : null));
    }

    private void front(Summary summary, Basis basis) {
        summary.verdicts()
                .forEach((verdict, count) -> front.add(List.of(
                        TableCell.of(wording.say(verdict.label())),
                        TableCell.of(BigDecimal.valueOf(count)),
                        TableCell.of(BigDecimal.valueOf(summary.lots().getOrDefault(verdict, 0))),
                        TableCell.of(BigDecimal.valueOf(summary.tests().getOrDefault(verdict, 0))))));
        basis.departures().forEach(departure -> front.add(texts(wording.say("type.contract"), wording.say(departure))));
        basis.notices().forEach(notice -> front.add(texts(String.valueOf(notice.source()), wording.message(notice))));
        basis.inputs().forEach(input -> front.add(texts(input.name() + " (SHA-256)", input.sha256())));
        front.add(texts("soilcheck", basis.ruleSetVersion()));
    }

    private List<String> labels(String... keys) {
        return Arrays.stream(keys).map(wording::say).toList();
    }

    private static List<TableCell> texts(@Nullable String... texts) {
        return Arrays.stream(texts).map(TableCell::of).toList();
    }
}
