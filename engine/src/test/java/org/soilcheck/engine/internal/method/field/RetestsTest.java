package org.soilcheck.engine.internal.method.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;

/** When a retest replaces the test before it. F is at 1050 m, on 10 March. */
class RetestsTest extends OneLot {
    private static final String STANDS = "REJECTED; lot.compaction FAIL; lot.retests WARN";

    private void first(double degree, String changes) {
        test("F", degree, "'chainage':1050,'offset':'L 2','layer':3,'date':'2026-03-10'," + changes);
    }

    private void first(double degree) {
        first(degree, "'lab':'A'");
    }

    private boolean isSuperseded(String id) {
        return check("").result(id).orElseThrow().supersededBy() != null;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rolled again",
                "re-rolled, 6 passes",
                "Scarified, watered and recompacted",
                "4 more passes with roller No. 2",
                "Reworked as instructed",
                "Rework done",
                "Yes",
                "Đã lu lại",
                "da lu lai",
                "Lu lại 4 lượt",
                "ĐÃ XỬ LÝ",
                "Cày xới, tưới nước, lu lại nền đường",
                "Đã lu lại theo yêu cầu của TVGS",
                "Đã cán lại bên phải",
                "Không đạt, đã lu lại",
                "Nhà thầu đã tiến hành lu lại, chờ nghiệm thu",
                "Soft spot excavated and replaced",
                "Recompacted to required density"
            })
    void wordsThatTellOfReworkCount(String words) {
        first(90);
        test("R", 97, "'retestOf':'F','rework':'" + words + "'");
        expect("ACCEPTED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no",
                "-",
                "N.A.",
                "Không",
                "Retest only",
                "see site diary",
                "2026-03-12",
                "OK",
                "Roll again",
                "Rework",
                "No rework done",
                "wasn’t rolled",
                "will be rolled again",
                "To be recompacted",
                "Re-rolling required",
                "awaiting recompaction",
                "Rolled?",
                "Sample dried out",
                "sẽ lu lại",
                "se lu lai",
                "chưa lu lại",
                "Chờ lu lại",
                "đang lu lại",
                "Không cần lu lại",
                "Đề nghị lu lại",
                "Yêu cầu lu lại",
                "phải đầm lại",
                "nhà thầu từ chối lu lại",
                "Lu lại sau",
                "mong được lu lại",
                "đã xử lý số liệu",
                "Adjacent lot reworked",
                "Supposedly rolled",
                "không đạt"
            })
    void otherWordsLeaveTheEarlierTestStanding(String words) {
        first(90);
        test("R", 97, "'retestOf':'F','rework':'" + words + "'");
        expect(STANDS);
        assertThat(said("L", "lot.retests")).contains("\"" + words + "\" does not plainly say", "set reworked");
        assertThat(said("L", "lot.compaction")).contains("The retest \"R\" does not count");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'lab':'A'                                                                      | false
    'rework':false                                                                 | false
    'reworked':true,'rework':'see diary'                                           | true
    'reworked':false,'rework':'Rolled again'                                       | false
    'reworked':true,'date':'2026-03-10'                                            | true
    'reworked':true,'date':'2026-03-09'                                            | false
    'reworked':true,'chainage':1075                                                | true
    'reworked':true,'chainage':1075.1                                              | false
    'reworked':true,'chainage':1074,'offset':'R 5'                                 | true
    'reworked':true,'chainage':1074,'offset':'R 6'                                 | false
    'reworked':true,'layer':'Lớp 3'                                                | true
    'reworked':true,'layer':4                                                      | false
    'reworked':true,'sandBefore':9750,'sandAfter':5000,'wetSoil':5346,'moisture':3 | false
    """)
    void aRetestIsANewHoleAfterReworkAndNearby(String retest, boolean supersedes) {
        first(90);
        test("R", 97, "'retestOf':'F'," + retest);
        assertThat(isSuperseded("F")).isEqualTo(supersedes);
        assertThat(raisedOn("R", "").contains("retest.supersedes WARN")).isEqualTo(!supersedes);
        assertThat(lot("").verdict()).isEqualTo(supersedes ? Verdict.ACCEPTED : Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"50,1100,true", "50,1100.1,false", "5,1056,false"})
    void theContractSaysHowNear(int within, double chainage, boolean supersedes) {
        first(90);
        test("R", 97, "'retestOf':'F','reworked':true,'chainage':" + chainage);
        add("{'type':'contract','id':'C','retestWithin':" + within + "}");
        assertThat(isSuperseded("F")).isEqualTo(supersedes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    95   | 'maxParticleSize':63,'oversize':{'percent':0} | true  | PASS
    94.9 | 'maxParticleSize':63,'oversize':{'percent':0} | true  | WARN
    97   | 'maxParticleSize':63                          | true  | PASS
    97   | 'maxParticleSize':63,'reference':null         | true  | WARN
    97   | 'maxParticleSize':63,'wetSoil':5.3            | false | WARN
    95   | 'maxParticleSize':null                        | true  | PASS
    94.9 | 'maxParticleSize':null                        | false | WARN
    97   | 'reported':{'holeVolume':900}                 | true  | PASS
    90   | 'reported':{'holeVolume':900}                 | false | WARN
    97   | 'reported':{'dryDensity':1600}                | false | WARN
    97   | 'remarks':'Không đạt'                         | false | WARN
    97   | 'date':'2026-13-10'                           | false | WARN
    97   | 'reference':null                              | false | WARN
    95   | 'maxParticleSize':25                          | false | WARN
    90   | 'moisture':0.1                                | false | WARN
    90   | 'reference':{'maxDryDensity':1.38}            | false | WARN
    """)
    void withNoReworkOnlyABreachOrAPassIsReplaced(double degree, String fault, boolean supersedes, Outcome outcome) {
        first(degree, fault);
        test("R", 97, "'retestOf':'F'");
        Finding finding =
                check("").result("R").orElseThrow().finding("retest.supersedes").orElseThrow();
        assertThat(isSuperseded("F")).isEqualTo(supersedes);
        assertThat(finding.outcome()).isEqualTo(outcome);
        assertThat(finding.observations()).hasSize(1);
        records.get(1).put("reworked", true);
        assertThat(isSuperseded("F")).isTrue();
    }

    @Test
    void anIncompleteTestThatIsTooWetStands() {
        first(97, "'maxParticleSize':null,'moisture':13,'wetSoil':5919");
        test("R", 97, "'retestOf':'F'");
        expect("'moistureAbove':3", Verdict.ACCEPTED);
        expect(
                "'moistureAbove':2.9",
                Verdict.INCOMPLETE,
                "lot.tests-sound MISSING",
                "lot.retests WARN",
                "lot.warnings WARN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'maxParticleSize':null                                                        | 'lab':'B'                            | true
    'maxParticleSize':null                                                        | 'sandDensity':1.3                    | false
    'maxParticleSize':null                                                        | 'moisture':8,'reworked':true         | false
    'maxParticleSize':null                                                        | 'reference':{'maxDryDensity':1.75}   | false
    'date':'2026-13-10'                                                           | 'lab':'B'                            | true
    'date':'2026-13-10'                                                           | 'coneCorrection':1100                | false
    'type':'sandcome'                                                             | 'lab':'B'                            | true
    'wetSoil':'x'                                                                 | 'lab':'B'                            | true
    'wetSoil':'x','sandAfter':null                                                | 'lab':'B'                            | false
    'wetSoil':5.7618                                                              | 'lab':'B'                            | true
    'wetSoil':5.7618                                                              | 'sandDensity':1.3                    | false
    'moisture':0.1                                                                | 'lab':'B'                            | true
    'moisture':0.1                                                                | 'sandDensity':1.3                    | false
    'sandBefore':975                                                              | 'lab':'B'                            | true
    'sandBefore':975                                                              | 'moisture':4,'reworked':true         | false
    'reported':{'relativeCompaction':90}                                          | 'lab':'B'                            | false
    'reported':{'relativeCompaction':90}                                          | 'reported':{'relativeCompaction':97} | true
    'reportedPass':false                                                          | 'lab':'B'                            | false
    'remarks':'KQ không đạt'                                                      | 'lab':'B'                            | false
    'remarks':'KQ không đạt'                                                      | 'remarks':'Đạt'                      | true
    'remarks':'KQ không đạt'                                                      | 'reportedPass':true                  | true
    'calibration':'C9','sandDensity':null,'coneCorrection':null                   | 'lab':'B'                            | true
    'reference':'P9'                                                              | 'lab':'B'                            | true
    'reported':{'holeVolume':900}                                                 | 'lab':'B'                            | true
    'sandAfter':7000,'wetSoil':2688,'maxParticleSize':25,'oversize':{'percent':0} | 'sandAfter':7000,'wetSoil':2688      | false
    """)
    void aMendChangesOnlyWhatWasAtFault(String fault, String change, boolean mends) {
        first(97, fault);
        test("R", 97, "'retestOf':'F','sandBefore':9750,'sandAfter':5000," + change);
        assertThat(isSuperseded("F")).isEqualTo(mends);
        assertThat(said("R", "retest.supersedes").contains("again, mended")).isEqualTo(mends);
    }

    @ParameterizedTest
    @CsvSource({"95,false", "94.9,true"})
    void theWordsOfReworkMatterOnlyIfTheEarlierTestStands(double degree, boolean queried) {
        first(degree, "'maxParticleSize':null");
        test("R", 97, "'retestOf':'F','rework':'see diary'");
        assertThat(said("R", "retest.supersedes").contains("does not plainly say"))
                .isEqualTo(queried);
    }

    @Test
    void aMendIsNoCopy() {
        first(97, "'maxParticleSize':null");
        test("R", 97, "'retestOf':'F','sandBefore':9750,'sandAfter':5000");
        expect("ACCEPTED");
    }

    @Test
    void aChainCannotWalkAwayFromTheFailure() {
        first(90);
        test("R1", 92, "'retestOf':'F','chainage':1070,'reworked':true");
        test("R2", 97, "'retestOf':'R1','chainage':1090,'reworked':true");
        expect(STANDS);
        records.get(2).put("chainage", 1075);
        expect("ACCEPTED");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"'layer':3,true", "'layer':4,false", "'side':'right',false"})
    void theLotSpeaksForWhatTheEarlierTestLeavesBlank(String place, boolean supersedes) {
        extent = "'layer':3,'side':'left'";
        tests(90);
        test("R", 97, "'retestOf':'T0','reworked':true," + place);
        assertThat(isSuperseded("T0")).isEqualTo(supersedes);
    }

    @Test
    void aRetestThatCannotBePlacedOrThatMayBeACopyIsHeldAndNotRefused() {
        first(90);
        test("R", 97, "'retestOf':'F','reworked':true,'chainage':'as before'");
        assertThat(raisedOn("R", "")).containsExactly("retest.supersedes MISSING");
        records.get(1).remove("chainage");
        test("other", 97, "'sandBefore':9751,'sandAfter':5001,'moisture':10.5");
        assertThat(raisedOn("R", "")).contains("retest.supersedes MISSING");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aTickAgainstItsOwnWordsIsQueried() {
        first(90);
        test("R", 97, "'retestOf':'F','reworked':true,'rework':'chưa lu lại'");
        expect("ACCEPTED; lot.retests WARN");
    }

    @Test
    void aMendOfAShortTestIsStillShort() {
        first(90, "'maxParticleSize':null");
        test("R", 90, "'retestOf':'F','sandBefore':9750,'sandAfter':5000");
        assertThat(lot("").verdict()).isEqualTo(Verdict.REJECTED);
    }

    /** Against 1.780 in place of 1.800, a K of 93.94 becomes 95.0. */
    @ParameterizedTest
    @CsvSource({"93.94,MISSING,INCOMPLETE", "93.8,PASS,REJECTED", "94.9,MISSING,INCOMPLETE", "95,PASS,ACCEPTED"})
    void aPassThatIsOwedToALowerReferenceHoldsTheLot(double degree, Outcome outcome, Verdict verdict) {
        first(93);
        test("R", degree, "'retestOf':'F','reworked':true,'reference':{'maxDryDensity':1.78}");
        assertThat(raisedOn("R", "").contains("screen.reference-switch MISSING"))
                .isEqualTo(outcome == Outcome.MISSING);
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void soDoesOneThatIsOwedToAnotherOptimumOrToCallingThePeakCorrected() {
        first(93);
        test(
                "R",
                97,
                "'retestOf':'F','reworked':true,'moisture':13,'wetSoil':5919,'reference':{'maxDryDensity':1.8,'optimumMoisture':13}");
        assertThat(raisedOn("R", "'moistureAbove':2")).contains("screen.reference-switch MISSING");
        records.remove(1);
        test(
                "R",
                97,
                "'retestOf':'F','reworked':true,'oversize':{'percent':20,'bulkGravity':2.65},'reference':{'maxDryDensity':1.8,'corrected':true}");
        assertThat(raisedOn("R", "")).contains("screen.reference-switch MISSING");
    }

    @Test
    void aSecondRetestCannotHideASwitchOrWalkAway() {
        first(90);
        test("R1", 92, "'retestOf':'F','chainage':1070,'reference':{'maxDryDensity':1.7}");
        test("R2", 93, "'retestOf':'R1','chainage':1090,'reworked':true,'reference':{'maxDryDensity':1.7}");
        assertThat(raisedOn("R2", "")).contains("screen.reference-switch MISSING");
        assertThat(isSuperseded("F")).isFalse();
    }

    @Test
    void reworkSupersedesAllThatWentBeforeAndAddsNoLocation() {
        first(93);
        test("again", 94, "'retestOf':'F'");
        test("last", 97, "'retestOf':'again','rework':'rolled'");
        expect("ACCEPTED; lot.retests WARN");
        assertThat(check("").summary().standing()).containsExactly(Verdict.ACCEPTED);
        assertThat(lot("'minTests':2").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aRetestCannotShedAHigherLimit() {
        first(96, "'requiredCompaction':98");
        test("R", 97, "'retestOf':'F','reworked':true");
        expect("REJECTED; lot.compaction FAIL");
        records.get(0).put("date", "2026-13-10");
        expect("REJECTED; lot.compaction FAIL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    '2026-03-11' | '2026-03-12' | ACCEPTED
    '2026-03-12' | '2026-03-11' | REJECTED; lot.compaction FAIL
    '2026-03-11' | '2026-03-11' | REJECTED; lot.compaction FAIL; lot.retests WARN
    null         | '2026-03-12' | REJECTED; lot.compaction FAIL; lot.retests WARN
    """)
    void retestsOfOneTestAreAChainInDateOrder(String shortOn, String passedOn, String outcome) {
        first(90);
        test("short", 94, "'retestOf':'F','reworked':true,'date':" + shortOn);
        test("passed", 97, "'retestOf':'F','reworked':true,'date':" + passedOn);
        expect(outcome);
        Collections.reverse(records);
        expect(outcome);
    }

    @Test
    void datesThatContradictTheChainEndInAVerdict() {
        first(90);
        test("B", 97, "'retestOf':'F','reworked':true,'date':'2026-03-13'");
        test("A", 94, "'retestOf':'B','reworked':true,'date':'2026-03-11'");
        test("C", 97, "'retestOf':'F','reworked':true,'date':'2026-03-12'");
        assertThat(check("").summary().internalFaults()).isZero();
        assertThat(lot("").verdict()).isEqualTo(Verdict.REJECTED);
    }

    @Test
    void aLoopThroughAnUnreadableTestEnds() {
        test("U", 97, "'retestOf':'R2','wetSoil':null");
        test("R1", 97, "'retestOf':'U'");
        test("R2", 97, "'retestOf':'R1'");
        assertThat(check("").summary().internalFaults()).isZero();
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void anotherLotsRetestSupersedesNothing() {
        first(93);
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}}");
        test("elsewhere", 97, "'lot':'M','retestOf':'F','rework':'rolled'");
        expect(STANDS);
        assertThat(raisedOn("elsewhere", "")).containsExactly("reference.found MISSING");
    }

    @ParameterizedTest
    @CsvSource({"94.9,INCOMPLETE", "95,ACCEPTED"})
    void aShortRetestInAnotherLotHoldsTheLotOfItsOriginal(double degree, Verdict verdict) {
        first(97);
        add("{'type':'lot','id':'M','requirement':{'minCompaction':90}}");
        test("stray", degree, "'lot':'M','retestOf':'F'");
        assertThat(lot("").verdict()).isEqualTo(verdict);
        assertThat(raisedOn("L", "").contains("lot.retests WARN")).isEqualTo(verdict == Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"L", "M"})
    void aRetestWithAnotherTestsReadingsSupersedesNothing(String lot) {
        first(93);
        test("other", 97, "'lot':'" + lot + "'");
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}}");
        records.add(records.get(1)
                .deepCopy()
                .put("id", "R")
                .put("lot", "L")
                .put("retestOf", "F")
                .put("reworked", true));
        assertThat(lot("").verdict()).isEqualTo(Verdict.REJECTED);
    }

    /** The first has a wrong reported value, so it is replaced only if it met its own limit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'requiredCompaction':96 | true
        'requiredCompaction':96.1 | false
        'requiredDryDensity':1.72 | true
        'requiredDryDensity':1.73 | false
        """)
    void anUnsoundTestIsPoorByItsOwnLimit(String limit, boolean superseded) {
        first(96, "'reported':{'moisture':15}," + limit);
        test("R", 99, "'retestOf':'F'");

        assertThat(isSuperseded("F")).isEqualTo(superseded);
    }

    @Test
    void aReadingThatOnlyHadAWarningMayNotBeChangedInAMendedRecord() {
        String tins = "'moisture':[{'wet':138,'dry':130,'tare':30},{'wet':%d,'dry':130,'tare':30}]";
        first(97, "'reference':null,'maxParticleSize':null," + tins.formatted(142));
        records.add(
                records.get(0).deepCopy().put("id", "R").put("retestOf", "F").put("maxParticleSize", 4.75));
        assertThat(isSuperseded("F")).isTrue();

        records.get(1).setAll(Records.parse("{" + tins.formatted(139) + "}"));
        assertThat(isSuperseded("F")).isFalse();
    }

    @Test
    void aMendOfAnUnknownCalibrationChangesNoOtherReading() {
        first(97, "'calibration':'C9','sandDensity':null,'coneCorrection':null,'moisture':12");
        test("R", 97, "'retestOf':'F','sandBefore':9750,'sandAfter':5000");

        assertThat(isSuperseded("F")).isFalse();
    }

    /** Each names F, so only their dates say which follows which. */
    @ParameterizedTest
    @CsvSource({"2026-03-11, 2026-03-12", "2026-03-12, 2026-03-11"})
    void theLastOfThreeDatedRetestsStands(String one, String other) {
        first(90);
        test("A", 91, "'retestOf':'F','reworked':true,'date':'" + one + "'");
        test("B", 92, "'retestOf':'F','reworked':true,'date':'" + other + "'");
        test("C", 97, "'retestOf':'F','reworked':true,'date':'2026-03-13'");

        expect("ACCEPTED");
        assertThat(Stream.of("F", "A", "B")
                        .map(id -> check("").result(id).orElseThrow().supersededBy()))
                .containsExactlyElementsOf(one.compareTo(other) < 0 ? List.of("A", "B", "C") : List.of("B", "C", "A"));
    }

    /** A's hole is too small for its stones. B names F too, and follows A by its date. */
    @Test
    void aLaterRetestOfTheSameTestReplacesOneThatBrokeItsStandard() {
        first(90);
        test(
                "A",
                97,
                "'retestOf':'F','reworked':true,'date':'2026-03-11','maxParticleSize':63,'oversize':{'percent':0}");
        test("B", 97, "'retestOf':'F','date':'2026-03-12'");
        assertThat(check("").result("A").orElseThrow().supersededBy()).isEqualTo("B");
    }
}
