package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** What a lot's results rest on, what it shows of them, and what the engineer may waive. */
class LotEvidenceTest extends OneLot {
    private static final String DENSE_SAND = "'sandDensity':1.9,'sandAfter':3050,'sandBefore':9750";

    private void waive(String record, String rule) {
        add(
                "{'type':'contract','id':'C','waivers':[{'record':'%s','rule':'%s','reason':'Garnet sand','by':'Resident engineer'}]}"
                        .formatted(record, rule));
    }

    private List<String> departures() {
        return check("").basis().departures().stream()
                .map(new Wording(Language.EN)::say)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'method':'pwl','minPwl':70", "'method':'mean','minMean':96"})
    void aLotThatIsJudgedAsAWholeIsHeldByAHigherLimitOnATest(String terms) {
        tests(96, 97);
        test("T", 99, "'requiredCompaction':95");
        expect(terms, Verdict.ACCEPTED);
        records.get(2).put("requiredCompaction", 95.1);
        expect(terms, Verdict.INCOMPLETE, "lot.requirement MISSING");
        expect("", Verdict.ACCEPTED);
    }

    @Test
    void aRequirementThatAsksForHardlyAnythingIsQueried() {
        tests(97);
        add("{'type':'lot','id':'L','requirement':{'minCompaction':80}}");
        assertThat(Records.raised(Records.check(records).results().get(1))).containsExactly("lot.requirement WARN");
        records.get(1)
                .withObjectProperty("requirement")
                .put("minCompaction", 79.9)
                .put("minTests", 1);
        assertThat(Records.raised(Records.check(records).results().get(1))).containsExactly("lot.requirement MISSING");
    }

    @ParameterizedTest
    @CsvSource({
        "area,2.400,INCOMPLETE",
        "area,2.40,ACCEPTED",
        "area,200.000,ACCEPTED",
        "volume,12.500,INCOMPLETE",
        "volume,200.000,ACCEPTED"
    })
    void aSizeThatMayHaveAThousandsPointIsHeld(String size, String figure, Verdict verdict) {
        tests(97);
        add("{'type':'lot','id':'L','%s':'%s','requirement':{'minCompaction':95,'%sPerTest':200}}"
                .formatted(size, figure, size));
        assertThat(Records.check(records).results().get(1).verdict()).isEqualTo(verdict);
    }

    @Test
    void aLotDoesNotAskForANewHoleWhereAHeldTestWouldDo() {
        test("F", 97, "'maxParticleSize':null");
        assertThat(said("L", "lot.test-count")).contains("Clear the unsound tests first");
        records.clear();
        assertThat(said("L", "lot.test-count")).contains("Test at new locations");
    }

    @Test
    void aWrongStatisticHoldsALotAndNeverRejectsIt() {
        tests(96, 98);
        extent = "'reported':{'meanCompaction':97.1}";
        expect("ACCEPTED");
        extent = "'reported':{'meanCompaction':97.2}";
        expect("INCOMPLETE; reported.matches MISSING");
    }

    @Test
    void aStatisticOneDigitFromOursMatchesThoughTheUnroundedOneIsFurther() {
        // 1727 and 1763 kg/m3 give a mean of 96.9, and 96.96 with nothing rounded.
        tests(95.96, 97.96);
        extent = "'reported':{'meanCompaction':96.8}";
        expect("ACCEPTED");
    }

    @Test
    void aLotShowsTheWarningsOfItsTestsAndReferences() {
        records.add(Records.of("P", "proctor {'curingHours':1}"));
        test("T", 97, "'reference':'P','reported':{'relativeCompaction':99}");
        expect("ACCEPTED; lot.warnings WARN");
        assertThat(said("L", "lot.warnings")).contains("\"P\" (\"Curing\")", "\"T\" (\"The lab's K\")");
    }

    @Test
    void aHeldLotNamesTheCauseItsCureAndTheShortK() {
        tests(97);
        test("F", 90, "'maxParticleSize':null");
        assertThat(said("L", "lot.tests-sound"))
                .contains(check("")
                        .result("F")
                        .orElseThrow()
                        .finding("sand-cone.particle-size")
                        .orElseThrow()
                        .remedy(Language.EN));
        assertThat(said("L", "lot.warnings")).contains("its K is short: 90.0 %");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    0.03 | 'method':'I-A'  | 'kind':'multi-lab' | ACCEPTED
    0.04 | 'method':'I-A'  | 'kind':'multi-lab' | INCOMPLETE; lot.references MISSING
    0.04 | 'method':'II-A' | 'kind':'multi-lab' | ACCEPTED
    0    | 'method':'I-A'  | 'kind':'x'         | INCOMPLETE; lot.references MISSING
    """)
    void aReferenceThatFailsItsComparisonHoldsItsLots(double higher, String method, String kind, String outcome) {
        records.add(Records.of("a", "proctor {}"));
        records.add(Records.of("b", "proctor {" + method + "}"));
        records.get(1)
                .get("points")
                .forEach(point -> ((ObjectNode) point)
                        .put("dryDensity", point.get("dryDensity").asDouble() + higher));
        records.add(Records.of("X", "pair {" + kind + "}"));
        test("T", 97, "'reference':'a'");
        expect(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            proctor {} | 'reference':'P'
            sand {}    | 'calibration':'P','sandDensity':null,'coneCorrection':null
            """)
    void typedValuesBesideRecordsAreQueried(String record, String naming) {
        records.add(Records.of("P", record));
        test("T", 97, naming);
        expect("ACCEPTED");
        tests(96);
        expect("ACCEPTED; lot.references WARN");
    }

    @Test
    void aCurveThatIsNotTheMethodItNamesDoesNotMeetARequirementForIt() {
        records.add(Records.of("P", "proctor {'standard':'other','blowsPerLayer':10}"));
        test("T", 97, "'reference':'P'");
        assertThat(raisedOn("T", "'compactionMethod':'I-A'")).containsExactly("reference.method MISSING");
        expect("ACCEPTED; lot.warnings WARN");
    }

    /** The first figure is K on the values of the lot's other tests. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    94.9  | 'reference':{'maxDryDensity':1.7,'optimumMoisture':10}   | INCOMPLETE; lot.lone-value MISSING
    95    | 'reference':{'maxDryDensity':1.7,'optimumMoisture':10}   | ACCEPTED
    94.9  | 'reference':{'maxDryDensity':1.7,'optimumMoisture':12}   | ACCEPTED; lot.lone-value WARN
    94.9  | 'reference':{'maxDryDensity':1.797,'optimumMoisture':10} | INCOMPLETE; lot.lone-value MISSING
    89.72 | 'reference':{'maxDryDensity':1.7}                        | INCOMPLETE; lot.lone-value MISSING
    89.6  | 'reference':{'maxDryDensity':1.7}                        | REJECTED; lot.compaction FAIL
    91.35 | 'sandDensity':1.3                                        | ACCEPTED; lot.lone-value WARN
    94    | 'sandDensity':1.275                                      | ACCEPTED
    95    | 'sandDensity':1.3                                        | ACCEPTED
    92    | 'coneCorrection':1200                                    | ACCEPTED; lot.lone-value WARN
    """)
    void aPassOnAValueOfItsOwnIsQueried(double degree, String value, String outcome) {
        tests(96, 97);
        test("F", degree, value);
        expect(outcome);
        records.remove(0);
        assertThat(raisedOn("L", "")).noneMatch(rule -> rule.startsWith("lot.lone-value"));
    }

    @Test
    void soIsOneOnAnotherCurveOrAnotherCalibration() {
        for (String record : List.of("P", "Q")) {
            records.add(Records.of(record, "proctor {}"));
        }
        records.get(1)
                .get("points")
                .forEach(point -> ((ObjectNode) point)
                        .put("dryDensity", point.get("dryDensity").asDouble() - 0.01));
        records.add(Records.of("S", "sand {}"));
        records.add(Records.of("S2", "sand {'containerVolume':1960.8}"));
        String named = "'sandDensity':null,'coneCorrection':null,'calibration':'S','reference':'P'";
        test("A", 96, named);
        test("B", 97, named);
        test("F", 94.8, named + ",'reference':'Q'");
        assertThat(raisedOn("L", "")).contains("lot.lone-value MISSING");
        // 1.275 is 2 % above 1.25.
        records.get(6).put("reference", "P").put("calibration", "S2");
        assertThat(lot("").verdict()).isEqualTo(Verdict.ACCEPTED);
        records.get(3).put("containerVolume", 1960);
        assertThat(raisedOn("L", "")).contains("lot.lone-value MISSING");
        // The same sand, under a cone that holds 100 g more.
        records.set(3, Records.of("S2", "sand {'coneAfter':5900,'containerVolume':1920}"));
        assertThat(raisedOn("L", "")).contains("lot.lone-value MISSING");
    }

    /** A tare of 297 g is 5 points of K. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    99.9 | null | INCOMPLETE; lot.lone-value MISSING
    95   | null | INCOMPLETE; lot.lone-value MISSING
    100  | null | ACCEPTED
    99   | 0    | ACCEPTED
    99   | 59.3 | INCOMPLETE; lot.lone-value MISSING
    99   | 59.4 | ACCEPTED
    """)
    void aTareLeftBlankAmongTaresIsQueried(double gross, String tare, String outcome) {
        test("A", 102, "'soilTare':297");
        test("B", 103, "'soilTare':310");
        test("F", gross, "'soilTare':" + tare);
        expect(outcome);
        records.remove(0);
        expect("ACCEPTED");
    }

    /** 13 g of water in 130 g of soil is 10 %; with a tin of 30 g there is less soil, and K is about 2 points lower. */
    @ParameterizedTest
    @CsvSource({"96,5.9,INCOMPLETE", "96,6,ACCEPTED", "98,0,ACCEPTED"})
    void aTinThatWeighsATenthOfTheOthersIsQueried(double degree, double tare, Verdict verdict) {
        test("A", 96, "'moisture':{'wet':173,'dry':160,'tare':30}");
        test("B", 97, "'moisture':{'wet':174,'dry':161,'tare':31}");
        test("F", degree, "'moisture':{'wet':%s,'dry':%s,'tare':%s}".formatted(143 + tare, 130 + tare, tare));
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"3.9,15,INCOMPLETE", "4,15,ACCEPTED", "3.9,14.9,ACCEPTED"})
    void aTenthOfTheOthersOversizeIsQueried(double own, double others, Verdict verdict) {
        test("A", 103, "'oversize':{'bulkGravity':2.65,'percent':" + others + "}");
        test("B", 105, "'oversize':{'bulkGravity':2.65,'percent':25}");
        test("F", 97, "'oversize':{'bulkGravity':2.65,'percent':" + own + "}");
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void aWaiverTurnsOneHoldOnOneRecordIntoAWarningThatIsListed() {
        test("F", 97, DENSE_SAND);
        assertThat(said("L", "lot.tests-sound")).contains("may waive the rule (physics.sand-density)");
        waive("F", "physics.sand-density");
        expect("ACCEPTED; lot.warnings WARN");
        assertThat(said("F", "physics.sand-density")).contains("Garnet sand — Resident engineer");
        assertThat(said("L", "lot.warnings")).contains("Garnet sand — Resident engineer");
        assertThat(departures())
                .containsExactly(
                        "\"F\": the hold under \"Density of the sand\" is waived (Garnet sand — Resident engineer).");
        test("G", 98, DENSE_SAND);
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aWaivedTestIsStillJudged() {
        test("F", 94, DENSE_SAND);
        waive("F", "physics.sand-density");
        assertThat(lot("").verdict()).isEqualTo(Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    94 | 'lab':'A'              | F | acceptance.compaction
    94 | 'lab':'A'              | L | lot.compaction
    97 | 'maxParticleSize':63   | F | sand-cone.particle-size
    97 | 'maxParticleSize':null | F | sand-cone.particle-size
    97 | 'maxParticleSize':null | L | lot.tests-sound
    97 | 'wetSoil':'x'          | F | input.invalid-value
    97 | 'lot':null             | L | lot.test-count
    90 | 'lot':null             | L | lot.unplaced-tests
    97 | 'reference':'P9'       | F | reference.found
    """)
    void noWaiverClearsAFailureAPoorResultTestsOwedOrUnreadInput(
            double degree, String fault, String record, String rule) {
        test("F", degree, fault);
        List<String> before = raisedOn(record, "");
        waive(record, rule);
        assertThat(raisedOn(record, "")).isEqualTo(before).anyMatch(raised -> raised.startsWith(rule));
        assertThat(departures()).singleElement().asString().contains("clears nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'record':'T1','rule':'physics.tins','reason':'x' | waivers[0].record | Did you mean "T0"
    'record':'T0','rule':'physics.tin','reason':'x'  | waivers[0].rule   | Did you mean "physics.tins"
    'record':'T0','rule':'physics.tins','reason':' ' | waivers[0].reason | is needed
    """)
    void aFaultyWaiverIsAnErrorAndNoLotIsAccepted(String waiver, String field, String words) {
        tests(97);
        add("{'type':'contract','id':'C','waivers':[{" + waiver + "}]}");
        Finding fault = check("").result("C").orElseThrow().findings().get(0);
        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.message(Language.EN)).contains(words);
        expect("INCOMPLETE; lot.tests-sound MISSING");
    }

    /** 1.8549 is 1.85, though it prints as 1.855; and 1.85 corrected for 20 % of 2.65 is 1.969. */
    @ParameterizedTest
    @CsvSource({"0,1.850", "20,1.970"})
    void thePeakIsRoundedOnceAsTheContractSays(int oversize, String peak) {
        records.add(Records.of("P", "proctor {}"));
        ((ObjectNode) records.get(0).at("/points/2")).put("dryDensity", 1.8549);
        test("T", 97, "'reference':'P','oversize':{'bulkGravity':2.65,'percent':" + oversize + "}");
        add("{'type':'contract','id':'C','roundPeakTo':0.01}");
        assertThat(check("").result("T").orElseThrow().amount(RelativeCompaction.REFERENCE_DENSITY))
                .hasToString(peak + " g/cm³");
        assertThat(departures()).singleElement().asString().contains("0.01 g/cm³");
        records.get(2).put("roundPeakTo", 0.1);
        assertThat(check("").result("C").orElseThrow().verdict()).isEqualTo(Verdict.UNREADABLE);
    }

    @Test
    void aValueIsUsualIfHalfOfTheTestsHaveIt() {
        tests(96, 97);
        test("G", 99, "'reference':{'maxDryDensity':1.81,'optimumMoisture':10}");
        test("F", 94, "'reference':{'maxDryDensity':1.7,'optimumMoisture':10}");
        expect("INCOMPLETE; lot.lone-value MISSING");

        test("H", 98, "'reference':{'maxDryDensity':1.82,'optimumMoisture':10}");
        expect("ACCEPTED");
    }

    @ParameterizedTest
    @CsvSource({"I-A, MISSING", "II-A, WARN"})
    void aPeakOfAnotherMethodMayBeAnotherMaterials(String method, Outcome outcome) {
        tests(96, 97);
        test("F", 94, "'reference':{'maxDryDensity':1.7,'optimumMoisture':10,'method':'" + method + "'}");

        assertThat(raisedOn("L", "")).containsExactly("lot.lone-value " + outcome);
    }

    @Test
    void aSupersededTestsValueIsNotOneOfTheUsual() {
        String lower = "'reference':{'maxDryDensity':1.7,'optimumMoisture':10}";
        test("X", 85, lower);
        test("R", 97, "'retestOf':'X','reworked':true");
        tests(96);
        test("F", 94, lower);

        assertThat(raisedOn("L", "")).contains("lot.lone-value MISSING");
    }

    @Test
    void aLotIsToldOfAWarningOnItsReferencesOwnReference() {
        records.add(Records.of("G", "gravity {'surfaceDryMass':13212}"));
        records.add(Records.of("P", "proctor {'oversize':{'percent':10,'bulkGravity':'G'}}"));
        test("T", 97, "'reference':'P'");

        assertThat(said("L", "lot.warnings")).contains("\"G\"");
    }

    @Test
    void aCurveOfTheRequiredMethodMeetsIt() {
        records.add(Records.of("P", "proctor {}"));
        test("T", 97, "'reference':'P'");
        expect("'compactionMethod':'I-A'", Verdict.ACCEPTED);
    }

    /** K 96 and 98 of 1.800 are 1.728 and 1.764. */
    @Test
    void aLotThatIsJudgedByDensityGivesItsMeanAndItsLowest() {
        tests(96, 98);
        assertThat(Stream.of(LotStatistics.MEAN_DENSITY, LotStatistics.LOWEST_DENSITY)
                        .map(lot("'minDryDensity':1.7")::amount))
                .containsExactly(Amount.of("1.746", Unit.G_CM3), Amount.of("1.728", Unit.G_CM3));
    }
}
