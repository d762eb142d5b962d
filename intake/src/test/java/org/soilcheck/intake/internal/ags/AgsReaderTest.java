package org.soilcheck.intake.internal.ags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.intake.testing.Checks.notices;
import static org.soilcheck.intake.testing.Checks.raised;
import static org.soilcheck.intake.testing.Checks.verdicts;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.specs.text.Language;

class AgsReaderTest {
    private static final String TESTS =
            "GROUP,CMPG\nHEADING,LOCA_ID,SAMP_REF,SPEC_REF,CMPG_PDEN,CMPG_MAXD\nUNIT,,,,Mg/m3,Mg/m3";
    private static final String POINTS =
            "GROUP,CMPT\nHEADING,LOCA_ID,SAMP_REF,SPEC_REF,CMPT_MC,CMPT_DDEN\nUNIT,,,,%,Mg/m3";

    private static Report check(String... rows) {
        String quoted = Arrays.stream(rows)
                .flatMap(String::lines)
                .map(row -> '"' + row.replace(",", "\",\"") + '"')
                .collect(Collectors.joining("\r\n"));
        return Checks.file("a.ags", quoted.getBytes(UTF_8), ReadingOptions.NONE);
    }

    private static String curve(String key) {
        return "DATA,K,8,1.70\nDATA,K,10,1.775\nDATA,K,12,1.80\nDATA,K,14,1.775\nDATA,K,16,1.70".replace("K", key);
    }

    @Test
    void blankKeysKeepTestsApartAndAPeakWithNoPointsIsIncomplete() {
        Report report = check(TESTS, "DATA,BH1,1,,,1.80", "DATA,BH1,,1,,1.80", POINTS, curve("BH1,1,"));
        assertThat(report.results()).extracting(Result::id).containsExactly("BH1/1/", "BH1//1");
        assertThat(verdicts(report)).containsExactly("CONFORMING", "INCOMPLETE");
    }

    @Test
    void anAssumedParticleDensityIsCalledAssumed() {
        assertThat(messages("#2.65")).contains("assumed");
        assertThat(messages("2.65")).doesNotContain("assumed");
    }

    private static String messages(String density) {
        return check(TESTS, "DATA,BH1,1,," + density + ",", POINTS, curve("BH1,1,"))
                .results()
                .get(0)
                .findings()
                .stream()
                .filter(finding -> finding.id().equals("physics.zero-air-voids"))
                .map(finding -> finding.message(Language.EN))
                .collect(Collectors.joining());
    }

    @Test
    void aRepeatedHeadingRefusesItsTests() {
        Report report = check(TESTS.replace("CMPG_PDEN", "CMPG_MAXD"), "DATA,BH1,1,,1.6,1.80", POINTS, curve("BH1,1,"));
        assertThat(verdicts(report)).containsExactly("UNREADABLE");
        assertThat(raised(report)).contains("CMPG_MAXD", "twice");
    }

    @Test
    void aRepeatedGroupIsReadAndNamedAndSkippedTestsAreCounted() {
        Report report = check(
                TESTS,
                "DATA,BH1,1,,,",
                TESTS,
                "DATA,BH2,1,,,",
                POINTS,
                curve("BH1,1,"),
                curve("BH2,1,"),
                "GROUP,IDEN\nHEADING,LOCA_ID\nDATA,BH1\nDATA,BH2",
                "GROUP,GEOL\nHEADING,LOCA_ID\nDATA,BH1");
        assertThat(verdicts(report)).containsExactly("CONFORMING", "CONFORMING");
        assertThat(notices(report))
                .satisfiesExactly(
                        again -> assertThat(again).contains("CMPG stands more than once"),
                        skipped -> assertThat(skipped).endsWith("IDEN (2)."));
    }

    @Test
    void densitiesAreInTheirGroupsUnit() {
        Report report = check(
                TESTS,
                "DATA,BH1,1,,,1.80",
                POINTS.replace("Mg/m3", "kg/m3"),
                "DATA,BH1,1,,8,1700\nDATA,BH1,1,,10,1775\nDATA,BH1,1,,12,1800\nDATA,BH1,1,,14,1775\nDATA,BH1,1,,16,1700");

        assertThat(verdicts(report)).containsExactly("CONFORMING");
    }

    @Test
    void aRowThatIsCarriedOnIsOneRow() {
        Report report =
                check("**CMPG\n*LOCA_ID,*SAMP_REF,*SPEC_REF,*CMPG_MAXD\nBH,1,,1.8\n<CONT>,,,0", POINTS, curve("BH,1,"));

        assertThat(verdicts(report)).containsExactly("CONFORMING");
        assertThat(report.results()
                        .get(0)
                        .worked()
                        .record()
                        .header()
                        .reported()
                        .get("maxDryDensity")
                        .number())
                .isEqualTo("1.80");
    }
}
