package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

class LotAcceptanceTest extends OneLot {
    @Test
    void eachLocationMustMeetItsLimit() {
        tests(95.0, 97);
        expect("", Verdict.ACCEPTED);
        tests(94.9);
        expect("", Verdict.REJECTED, "lot.compaction FAIL");
    }

    @Test
    void droppingTheLowTestLeavesTheLotShortOfTests() {
        tests(96, 97);
        expect("'areaPerTest':500", Verdict.INCOMPLETE, "lot.test-count MISSING");
        expect("'areaPerTest':500.5", Verdict.ACCEPTED);
        expect("'volumePerTest':500", Verdict.INCOMPLETE, "lot.test-count MISSING");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'wetSoil':'x'",
                "'maxParticleSize':null",
                "'maxParticleSize':63",
                "'lot':'l'",
                "'lot':null,'lott':'L'",
                "'lot':['L']",
                "'type':'sandcome'",
                "'maxParticleSize':25",
                "'reference':null"
            })
    void breakingOrMisnamingTheLowTestOrLeavingOutItsOversizeDoesNotHideIt(String damage) {
        tests(96);
        test("low", 90, damage);
        assertThat(Records.raised(lot(""))).contains("lot.tests-sound MISSING");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aLineThatCannotBeParsedHoldsEveryLot() {
        tests(96);
        Report report = Records.check(records.get(0) + "\n{\"type\":\"sand-cone\",\n"
                + Records.parse("{'type':'lot','id':'L','requirement':{'minCompaction':95}}"));
        assertThat(report.results())
                .extracting(Result::verdict)
                .containsExactly(Verdict.ACCEPTED, Verdict.UNREADABLE, Verdict.INCOMPLETE);
    }

    @Test
    void aReferenceOfAnotherMethodIsRefused() {
        tests(97);
        assertThat(raisedOn("T0", "'compactionMethod':'II-A'")).containsExactly("reference.method FAIL");
        expect("'compactionMethod':'I-A'", Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource({"94.9,REJECTED,95", "95,REJECTED,95", "96.1,REJECTED,96.1"})
    void theHigherOfTheTwoLimitsGoverns(String own, Verdict verdict, String governing) {
        test("T", 94, "'requiredCompaction':" + own);
        Result test = check("").result("T").orElseThrow();
        assertThat(test.verdict()).isEqualTo(verdict);
        assertThat(test.finding("acceptance.compaction").orElseThrow().limit().min())
                .isEqualTo(Amount.of(governing, Unit.PERCENT));
    }

    @Test
    void oneTestUnderTwoIdsIsOneLocation() {
        tests(96);
        records.add(records.get(0).deepCopy().put("id", "copy"));
        expect("'minTests':2", Verdict.INCOMPLETE, "lot.test-count MISSING", "screen.duplicate-readings WARN");
    }

    @Test
    void aFailedCalibrationHoldsTheLot() {
        records.add(Records.of("C", "sand {'trials':[{'before':8500,'after':5000}]}"));
        test("T", 97, "'calibration':'C','sandDensity':null,'coneCorrection':null");
        expect("", Verdict.INCOMPLETE, "lot.tests-sound MISSING", "lot.test-count MISSING");
    }

    @ParameterizedTest
    @CsvSource({"12,false", "12.1,true", "9,false", "8.9,true"})
    void theWindowAlsoShowsOnAHeldTestAndBesideTheLabsOwnFail(String optimum, boolean outside) {
        String window = "'moistureBelow':2,'moistureAbove':1";
        String reference = "'reference':{'maxDryDensity':1.8,'optimumMoisture':" + optimum + "}";
        test("held", 97, reference + ",'maxParticleSize':null");
        test("failed", 97, reference + ",'reportedPass':false");
        assertThat(raisedOn("held", window).contains("acceptance.moisture WARN"))
                .isEqualTo(outside);
        assertThat(raisedOn("failed", window).contains("reported.verdict MISSING"))
                .isEqualTo(!outside);
    }

    @ParameterizedTest
    @CsvSource({"12,true", "12.1,false", "9,true", "8.9,false"})
    void theMoistureWindowIncludesItsEdges(String optimum, boolean inside) {
        String window = "'moistureBelow':2,'moistureAbove':1";
        test("T", 97, "'reference':{'maxDryDensity':1.8,'optimumMoisture':" + optimum + "}");
        assertThat(raisedOn("T", window)).isEqualTo(inside ? List.of() : List.of("acceptance.moisture FAIL"));
        assertThat(Records.raised(lot(window))).isEqualTo(inside ? List.of() : List.of("lot.moisture FAIL"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'method':'allowance','maxShortfall':1,'maxShortShare':25   | 94 | ACCEPTED
            'method':'allowance','maxShortfall':0.9,'maxShortShare':25 | 94 | REJECTED
            'method':'allowance','maxShortfall':1,'maxShortShare':24.9 | 94 | REJECTED
            'method':'mean','minMean':96.5                             | 95 | ACCEPTED
            'method':'mean','minMean':96.6                             | 95 | REJECTED
            'method':'mean','minMean':95                               | 94 | REJECTED
            'method':'mean','minMean':95.2,'kFactor':1                 | 95 | ACCEPTED
            'method':'mean','minMean':95.3,'kFactor':1                 | 95 | REJECTED
            'method':'pwl','minPwl':88.7                               | 95 | ACCEPTED
            'method':'pwl','minPwl':88.8                               | 95 | REJECTED
            'method':'pwl','minPwl':89,'pwlRule':'table'               | 95 | ACCEPTED
            'method':'pwl','minPwl':50,'maxShortfall':0.9              | 94 | REJECTED
            'method':'pwl'                                             | 95 | UNREADABLE
            'minPwl':80                                                | 95 | UNREADABLE
            """)
    void methods(String terms, double lowest, Verdict verdict) {
        // With 95: mean 96.5, s 1.291, Q 1.162; and at n = 4, PWL = 50 + 100 Q / 3 = 88.7.
        tests(lowest, 96, 97, 98);
        assertThat(lot(terms).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "3,1.1541,1.1524,1.1496,1.1456",
        "4,1.47,1.44,1.41,1.38",
        "5,1.6714,1.6016,1.5427,1.4897",
        "10,2.0362,1.863,1.742,1.6454"
    })
    void publishedPwlValues(int count, double q99, double q98, double q97, double q96) {
        double[] indexes = {q99, q98, q97, q96};
        for (int i = 0; i < indexes.length; i++) {
            assertThat(LotStatistics.percentWithinLimits(indexes[i], count)).isCloseTo(99 - i, within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'roundCompactionTo':1                                        | 94.6 | ACCEPTED
            'roundCompactionTo':1                                        | 94.5 | REJECTED
            'roundCompactionTo':1,'ties':'up'                            | 94.5 | ACCEPTED
            'rules':{'sand-cone.moisture-sample':{'level':'require'}}    | 97   | INCOMPLETE
            'rules':{'sand-cone.hole-volum':{'level':'fail'}}            | 97   | INCOMPLETE
            'rules':{'sand-cone.hole-volume':{'level':'warn'}}           | 97   | INCOMPLETE
            'rules':{'lot.compaction':{'level':'warn','reason':'Hurry'}} | 93   | REJECTED
            'oversizeLimit':50                                           | 97   | ACCEPTED
            'oversizeLimit':50.1                                         | 97   | INCOMPLETE
            """)
    void contracts(String terms, double degree, Verdict verdict) {
        tests(degree);
        records.add(Records.parse("{'type':'contract','id':'C'," + terms + "}"));
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void twoContractsAcceptNoLot() {
        tests(97);
        Stream.of("A", "B")
                .forEach(id -> records.add(Records.parse("{'type':'contract'}").put("id", id)));
        expect("", Verdict.INCOMPLETE, "lot.tests-sound MISSING");
    }

    @Test
    void screensWarnAndChangeNoVerdict() {
        tests(97, 97.1, 97.2, 97.1);
        expect("", Verdict.ACCEPTED);
        tests(97);
        expect("", Verdict.ACCEPTED, "screen.too-uniform WARN");
        tests(102);
        expect("", Verdict.ACCEPTED, "screen.outlier WARN");
        records.clear();
        tests(95, 95.1, 95.2, 95.4, 97, 98, 99);
        expect("", Verdict.ACCEPTED);
        tests(95.3);
        expect("", Verdict.ACCEPTED, "screen.just-above-limit WARN");
    }

    @Test
    void addingABadTestNeverGetsALotAcceptedAndOrderChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            records.clear();
            tests(random.doubles(3, 94, 99).toArray());
            Verdict before = lot("'minTests':3").verdict();
            String unsound =
                    List.of("", ",'maxParticleSize':63", ",'wetSoil':null").get(random.nextInt(3));
            String retest = List.of("", ",'retestOf':'T0'", ",'retestOf':'T1','rework':'rolled'")
                    .get(random.nextInt(3));
            test("bad", unsound.isEmpty() ? 93 : 97, "'lab':'x'" + unsound + retest);
            Result after = lot("'minTests':3");
            assertThat(after.verdict()).isIn(Verdict.REJECTED, Verdict.INCOMPLETE);
            if (before == Verdict.REJECTED && !retest.contains("rework")) {
                assertThat(after.verdict()).isEqualTo(Verdict.REJECTED);
            }
            Collections.shuffle(records, random);
            assertThat(Records.raised(lot("'minTests':3"))).isEqualTo(Records.raised(after));
        }
    }

    @Test
    void aLocationOnItsLimitIsNotAmongTheShortOnes() {
        tests(94, 95, 97, 98);
        String allowance = "'method':'allowance','maxShortfall':1,'maxShortShare':25";
        expect(allowance, Verdict.ACCEPTED);
        assertThat(lot(allowance).finding("lot.compaction").orElseThrow().message(Language.EN))
                .doesNotContain("missing");
    }

    @Test
    void aLotIsPaidOnlyOnceNoEvidenceIsMissing() {
        tests(95, 96, 97, 98);
        String terms = "'method':'pwl','minPwl':70,'pay':[{'fromPwl':70,'base':55,'slope':0.5}]";
        // 55 + 0.5 x 88.7, to even.
        assertThat(lot(terms).amount(LotStatistics.PAY_FACTOR)).hasToString("99.4 %");
        assertThat(lot(terms + ",'minTests':5").amount(LotStatistics.PAY_FACTOR))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"50, false", "20, true"})
    void aRejectedTestCountsAgainstTheRunOnlyIfItsLotIsNotAccepted(int shortShare, boolean counts) {
        tests(94, 97, 98);
        String terms = "'method':'allowance','maxShortfall':2,'maxShortShare':" + shortShare;

        assertThat(check(terms).summary().standing().contains(Verdict.REJECTED)).isEqualTo(counts);
        assertThat(check(terms + ",'minTests':4").summary().standing()).contains(Verdict.REJECTED);
    }
}
