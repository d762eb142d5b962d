package org.soilcheck.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;

/** A value means the same however it is written, or else it is refused. */
class WrittenValuesTest extends OneLot {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'reported':{'relativeCompaction':'0.97'} | ACCEPTED
            'reported':{'moisture':'ten'} | UNREADABLE
            'oversize':{'percent':6,'bulkGravity':'2,65'} | ACCEPTED
            'oversize':{'percent':6,'bulkGravity':'2.65 g/cm3'} | ACCEPTED
            'oversize':{'percent':6,'bulkGravity':'G-2'} | INCOMPLETE
            'reported':{'relativeCompaction':'K97'} | ACCEPTED
            'reported':{'moisture':'K10'} | UNREADABLE
            'reference':{'type':1,'maxDryDensity':1.8} | UNREADABLE
            'moistureMethod':'Oven' | ACCEPTED
            'coneCorrection':null,'coneVolume':800 | ACCEPTED
            'coneCorrection':null,'coneVolume':700 | REJECTED
            'wetSoil':'5.7618 kg' | ACCEPTED
            'wetSoil':'5761.8 mm' | UNREADABLE
            """)
    void aTestOfK97(String written, Verdict verdict) {
        test("T", 97, written);

        assertThat(check("").result("T").orElseThrow().verdict()).isEqualTo(verdict);
    }

    @Test
    void anIdIsOneIdWithItsAccentsComposedOrNot() {
        records.add(Records.of("Mỏ", "proctor {}"));
        test("T", 97, "'reference':'" + Normalizer.normalize("Mỏ", Normalizer.Form.NFD) + "'");

        expect("ACCEPTED");
    }

    @ParameterizedTest
    @CsvSource({"lott, INCOMPLETE", "colour, ACCEPTED"})
    void aKeyThatWasMeantForTheLotHoldsEveryLot(String key, Verdict verdict) {
        extent = "'chainageFrom':0,'chainageTo':100";
        tests(97);
        test("F", 97, "'lot':null,'chainage':5000,'" + key + "':'9'");

        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void onlyTheRecordsOfALoopAreUnreadable() {
        test("A", 97, "'retestOf':'B'");
        test("B", 97, "'retestOf':'A'");
        test("C", 97, "'retestOf':'A'");
        test("D", 97, "'retestOf':'C'");

        assertThat(check("").results())
                .filteredOn(result -> result.verdict() == Verdict.UNREADABLE)
                .extracting(Result::id)
                .containsExactly("A", "B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedAlikeWhateverEndsThem(String end) {
        tests(96, 97, 98);

        assertThat(Records.check(records.get(0) + end + records.get(1) + end + end + records.get(2))
                        .results())
                .extracting(result -> result.source().line())
                .containsExactly(1, 2, 4);
    }

    /** A percentage below 1 is a fraction, unless a larger one in its column of the sheet shows otherwise. */
    @ParameterizedTest
    @CsvSource({"0.6, 12, PASS", "12, 0.6, PASS", "0.6, 0.9, MISSING"})
    void aColumnShowsWhetherItHoldsFractions(double first, double second, Outcome outcome) {
        test("A", 103, "'oversize':{'bulkGravity':2.65,'percent':" + first + "}");
        test("B", 103, "'oversize':{'bulkGravity':2.65,'percent':" + second + "}");
        RecordReader sheet = (name, in, intake) ->
                records.forEach(record -> intake.record(new RawRecord(record, new Source(name, null, 2, "A2"))));

        Report report = Soilcheck.create().check(List.of(new Input("a.csv", InputStream::nullInputStream, sheet)));

        assertThat(report.result(first < second ? "A" : "B")
                        .orElseThrow()
                        .finding("physics.decimal-point")
                        .orElseThrow()
                        .outcome())
                .isEqualTo(outcome);
    }

    /** 12000 / 4500 is 2.667, which with 6 % of stones raises the peak to 1.836. */
    @Test
    void aGravityMayBeTheIdOfItsTest() {
        records.add(Records.of("G", "gravity {}"));
        test("T", 97, "'oversize':{'percent':6,'bulkGravity':'G'}");

        assertThat(check("").result("T").orElseThrow().amount(RelativeCompaction.REFERENCE_DENSITY))
                .hasToString("1.836 g/cm³");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-09, REJECTED",
        "2026-3-9, REJECTED",
        "09/03/2026, REJECTED",
        "2026-03-10, ACCEPTED",
        "10/03/2026, ACCEPTED"
    })
    void aRetestIsBeforeOrAfterItsTestHoweverItsDateIsWritten(String date, Verdict verdict) {
        test("F", 90, "'date':'2026-03-10'");
        test("R", 97, "'retestOf':'F','reworked':true,'date':'" + date + "'");
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void aChoiceInAnotherSpellingIsThatChoice() {
        test("T", 97, "'reference':{'maxDryDensity':1.8,'optimumMoisture':10,'method':'ii a'}");
        assertThat(raisedOn("T", "'compactionMethod':'II-A'")).isEmpty();
        assertThat(raisedOn("T", "'compactionMethod':'I-A'")).containsExactly("reference.method FAIL");
    }
}
