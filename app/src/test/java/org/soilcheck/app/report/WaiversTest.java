package org.soilcheck.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.report.template.TemplateWorkbook;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The fields of a contract and a lot that settle holds, through the workbook and every report. */
class WaiversTest {
    private static final String RECORDS = """
   [{"type":"contract","id":"C","retestWithin":30,"roundPeakTo":0.01,"requireRecords":false,
     "rules":{"compaction.curing":{"level":"fail","reason":"Heavy clay"}},
     "waivers":[{"record":"T","rule":"physics.sand-density","reason":"Garnet sand","by":"Resident engineer"},
                {"record":"L","rule":"lot.belonging","reason":"Slip road"}]},
    {"type":"sand-cone","id":"T","lot":"L","chainage":"Km 2+000","reworked":false,"forInformation":false,"sandDensity":1.9,
     "coneCorrection":1000,"sandBefore":9700,"sandAfter":3000,"wetSoil":5940,"moisture":10,"maxParticleSize":4.75,
     "reference":{"maxDryDensity":1.85,"oversizePercent":2}},
    {"type":"lot","id":"L","side":"left","chainageFrom":"Km 1+000","chainageTo":"Km 1+100","requirement":{"minCompaction":95,"minTests":1}}]""";

    @ParameterizedTest
    @EnumSource(Language.class)
    void aWorkbookKeepsThem(Language language) throws IOException {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        TemplateWorkbook.write(
                new ObjectMapper().readTree(RECORDS).valueStream().toList(), new Wording(language), book);

        Report read = Soilcheck.create()
                .check(List.of(new Readers(ReadingOptions.NONE, any -> {})
                        .input("a.xlsx", () -> new ByteArrayInputStream(book.toByteArray()))));

        Report typed = Samples.run(RECORDS).report();
        assertThat(read.basis().departures())
                .isEqualTo(typed.basis().departures())
                .hasSize(5);
        assertThat(read.results())
                .extracting(result -> result.worked().record())
                .containsExactlyInAnyOrderElementsOf(typed.results().stream()
                        .map(result -> result.worked().record())
                        .toList());
        assertThat(read.results()).allMatch(result -> result.verdict() == Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @EnumSource(
            value = Format.class,
            names = {"PDF", "DOCX"},
            mode = EnumSource.Mode.EXCLUDE)
    void everyReportGivesEachWaiversReason(Format format) throws IOException {
        byte[] report = Samples.report(Samples.run(RECORDS), format, Language.EN);
        String text = format == Format.XLSX
                ? new XSSFExcelExtractor(new XSSFWorkbook(new ByteArrayInputStream(report))).getText()
                : new String(report, UTF_8);
        assertThat(text).contains("Garnet sand — Resident engineer", "Slip road");
    }
}
