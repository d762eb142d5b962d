package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.rules.finding.Verdict;

/** Which tests are a lot's, and which ground. L runs from 1000 to 1100 m, on the left, in layer 3. */
class BelongingTest extends OneLot {
    @BeforeEach
    void aSoundLot() {
        extent =
                "'project':'QL 1A','chainageFrom':'Km 1+000','chainageTo':'Km 1+100','layer':'Embankment, layer 3','side':'left'";
        test("A", 97, "'chainage':1025,'offset':'L 2.0'");
        test("B", 98, "'chainage':1075");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    94.9 | 'chainage':1050                        | INCOMPLETE; lot.unplaced-tests MISSING
    95   | 'chainage':1050                        | ACCEPTED
    90   | 'chainage':null                        | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'chainage':'by the culvert'            | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'chainage':1105                        | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'chainage':1105.1                      | ACCEPTED
    90   | 'chainage':'Km 0+995 (T)'              | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'layer':'Lớp 03'                       | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'layer':'K95, lớp 4'                   | ACCEPTED
    90   | 'layer':'3rd layer 200mm'              | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'layer':'Lớp 25 cm'                    | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'chainage':'1.050'                     | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'forInformation':true                  | ACCEPTED; lot.unplaced-tests WARN
    97   | 'requiredCompaction':97.1              | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'requiredCompaction':97                | ACCEPTED
    95   | 'requiredCompaction':96                | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'wetSoil':'x'                          | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'wetSoil':'x','chainage':7500          | ACCEPTED
    97   | 'type':null                            | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'reference':null,'chainage':1050       | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'reference':null                       | ACCEPTED
    97   | 'maxParticleSize':null                 | ACCEPTED
    95   | 'maxParticleSize':25                   | INCOMPLETE; lot.unplaced-tests MISSING
    90   | 'moisture':0.1                         | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'reported':{'relativeCompaction':90}   | INCOMPLETE; lot.unplaced-tests MISSING
    97   | 'reported':{'relativeCompaction':99}   | ACCEPTED
    97   | 'reported':{'relativeCompaction':96.5} | ACCEPTED
    97   | 'reportedPass':false                   | INCOMPLETE; lot.unplaced-tests MISSING
    """)
    void aTestWithNoLotHoldsTheLotsThatItMayBePoorIn(double degree, String changes, String outcome) {
        test("F", degree, "'lot':null," + changes);
        expect(outcome);
    }

    @Test
    void aTestWithNoLotIsHeldToTheLotsMoistureWindow() {
        test("F", 97, "'lot':null,'reference':{'maxDryDensity':1.8,'optimumMoisture':7}");
        expect("'moistureAbove':3", Verdict.ACCEPTED);
        expect("'moistureAbove':2.9", Verdict.INCOMPLETE, "lot.unplaced-tests MISSING");
    }

    @Test
    void theOnePoorTestAmongManyWithNoLotIsFoundAndNamed() {
        IntStream.range(0, 300).forEach(n -> test("N" + n, n == 177 ? 93 : 97, "'lot':null"));
        assertThat(said("L", "lot.unplaced-tests"))
                .contains("\"N177\" names no lot", "K 93.0 % against 95 %", "For information only");
    }

    @Test
    void aTestWithNoLotThatWasReworkedHoldsNothing() {
        test("F", 90, "'lot':null");
        test("R", 97, "'lot':null,'retestOf':'F','reworked':true");
        expect("ACCEPTED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'chainageFrom':2000,'chainageTo':2100             | 'chainage':1105           | INCOMPLETE; lot.unplaced-tests MISSING
    'chainageFrom':1055,'chainageTo':1200,'layer':4   | 'chainage':1050           | ACCEPTED
    'chainageFrom':1055.1,'chainageTo':1200,'layer':4 | 'chainage':1050           | INCOMPLETE; lot.unplaced-tests MISSING
    'chainageFrom':2000,'chainageTo':2100             | 'chainage':1500           | ACCEPTED
    'layer':4                                         | 'layer':3                 | INCOMPLETE; lot.unplaced-tests MISSING
    'layer':4                                         | 'layer':3,'chainage':1105 | INCOMPLETE; lot.unplaced-tests MISSING
    'layer':4                                         | 'layer':5                 | ACCEPTED
    'layer':3,'side':'right'                          | 'offset':'T 2'            | INCOMPLETE; lot.unplaced-tests MISSING
    'layer':4                                         | 'layer':3,'side':'P'      | ACCEPTED
    'area':'x'                                        | 'chainage':1050           | INCOMPLETE; lot.unplaced-tests MISSING
    'layer':3                                         | 'chainage':1050           | INCOMPLETE; lot.unplaced-tests MISSING
    'chainageFrom':1000,'chainageTo':1200,'layer':4   | 'layer':3,'chainage':1105 | INCOMPLETE; lot.unplaced-tests MISSING
    'layer':4                                         | 'chainage':1050           | ACCEPTED
    'side':'right'                                    | 'chainage':1050           | ACCEPTED
    """)
    void aPoorTestUnderTheWrongLotHoldsTheOneThatItFits(String other, String place, String outcome) {
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}," + other + "}");
        test("F", 90, "'lot':'M'," + place);
        expect(outcome);
    }

    @Test
    void aTestUnderTheWrongTypeStillHoldsItsLot() {
        test("F", 90, "'type':'compaction'");
        expect("INCOMPLETE; lot.tests-sound MISSING");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'chainage':1105             | ACCEPTED
    'chainage':1105.1           | INCOMPLETE; lot.belonging MISSING
    'chainage':'0+994'          | INCOMPLETE; lot.belonging MISSING
    'chainage':'by the culvert' | ACCEPTED; lot.belonging WARN
    'layer':'3'                 | ACCEPTED
    'layer':'4'                 | ACCEPTED; lot.belonging WARN
    'layer':'Nền đắp lớp 3'     | ACCEPTED
    'layer':'Subgrade'          | ACCEPTED; lot.belonging WARN
    'side':'Phải'               | ACCEPTED; lot.belonging WARN
    'side':'Tim'                | ACCEPTED
    'project':'ql1a'            | ACCEPTED
    'project':'QL 5'            | ACCEPTED; lot.belonging WARN
    'forInformation':true       | ACCEPTED; lot.belonging WARN
    """)
    void aTestOfTheLotLiesInIt(String place, String outcome) {
        test("C", 96, place);
        expect(outcome);
    }

    @Test
    void aLotWhoseEndsCannotBeReadSaysSo() {
        extent = "'chainageFrom':'the bridge','chainageTo':1100";
        expect("ACCEPTED; lot.belonging WARN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'chainage':'Km1+025','offset':'2m trái'                             | 2
    'chainage':1025,'offset':2,'side':'T'                               | 2
    'chainage':1025,'offset':'-2'                                       | 2
    'chainage':1025,'offset':'L 2.5'                                    | 3
    'chainage':1025,'offset':'R 2'                                      | 3
    'chainage':1025,'offset':'L 2','elevation':3.5                      | 3
    'chainage':1075                                                     | 3
    'sandBefore':9750,'sandAfter':5000,'wetSoil':5761.8,'moisture':10.4 | 2
    """)
    void testsAtOnePointOrWithOneSetOfWeighingsAreOneLocation(String changes, int locations) {
        test("C", 96, changes);
        assertThat(lot("").amount(LotStatistics.TEST_COUNT)).isEqualTo(Amount.count(locations));
        assertThat(said("L", "lot.test-count").contains("one location")).isEqualTo(locations == 2);
    }

    @Test
    void aLocationCountsWithItsLowestK() {
        test("C", 94, "'chainage':1025,'offset':'L 2'");
        expect("REJECTED; lot.compaction FAIL");
    }

    @Test
    void testsAtOneChainageWithNoOffsetAreQueried() {
        test("C", 96, "'chainage':1075");
        expect("ACCEPTED; lot.coverage WARN");
    }

    @Test
    void halfOfTheLotWithNoTestIsQueried() {
        expect("ACCEPTED");
        records.get(1).put("chainage", 1075.1);
        expect("ACCEPTED; lot.coverage WARN");
    }

    @Test
    void twoCopiedTestsHoldBothLots() {
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}}");
        records.add(records.get(0).deepCopy().put("id", "A2").put("lot", "M"));
        expect("ACCEPTED; screen.duplicate-readings WARN");
        records.add(records.get(1).deepCopy().put("id", "B2").put("lot", "M"));
        expect("INCOMPLETE; lot.copied-tests MISSING; screen.duplicate-readings WARN");
        assertThat(said("L", "lot.copied-tests")).contains("lot \"M\"").doesNotContain("other lots");
        assertThat(raisedOn("M", "")).contains("lot.copied-tests MISSING");
    }

    @Test
    void aLotMadeUpFromSeveralOthersIsHeld() {
        for (int i = 0; i < 2; i++) {
            add("{'type':'lot','id':'M" + i + "','requirement':{'minCompaction':95}}");
            records.add(records.get(i).deepCopy().put("id", "copy" + i).put("lot", "M" + i));
        }
        expect("INCOMPLETE; lot.copied-tests MISSING; screen.duplicate-readings WARN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    90   | 'layer':3                            | 1099 | 95 | INCOMPLETE; lot.overlap MISSING
    90   | 'layer':3                            | 1100 | 95 | ACCEPTED
    90   | 'layer':null                         | 1000 | 95 | INCOMPLETE; lot.overlap MISSING
    90   | 'layer':4                            | 1000 | 95 | ACCEPTED
    90   | 'layer':'Nền đắp lớp 3'              | 1000 | 95 | INCOMPLETE; lot.overlap MISSING
    90   | 'layer':'Subgrade'                   | 1000 | 95 | ACCEPTED
    94.9 | 'layer':'Subgrade 3'                 | 1000 | 90 | ACCEPTED
    94.9 | 'layer':3,'reported':{'testCount':5} | 1094 | 90 | INCOMPLETE; lot.overlap MISSING
    94.9 | 'layer':3,'reported':{'testCount':5} | 1095 | 90 | ACCEPTED
    95   | 'layer':3,'reported':{'testCount':5} | 1094 | 90 | ACCEPTED
    90   | 'layer':3,'side':'Bên phải'          | 1000 | 95 | ACCEPTED
    90   | 'layer':3,'side':'trái + phải'       | 1000 | 95 | INCOMPLETE; lot.overlap MISSING
    90   | 'layer':3,'project':'QL 5'           | 1000 | 95 | ACCEPTED
    95   | 'layer':3                            | 1000 | 90 | ACCEPTED
    94.9 | 'layer':3                            | 1094 | 90 | ACCEPTED; lot.overlap WARN
    94.9 | 'layer':3                            | 1095 | 90 | ACCEPTED
    94.9 | 'layer':null                         | 1000 | 90 | ACCEPTED
    130  | 'layer':3                            | 1000 | 95 | INCOMPLETE; lot.overlap MISSING
    """)
    void aLotOnTheGroundOfAPoorOneIsHeld(double degree, String other, int from, int limit, String outcome) {
        add("{'type':'lot','id':'M','chainageFrom':%d,'chainageTo':1200,'requirement':{'minCompaction':%d},%s}"
                .formatted(from, limit, other));
        test("F", degree, "'lot':'M'");
        expect(outcome);
    }

    @Test
    void twoRejectedLotsOnOneStretchAreBothRejected() {
        add("{'type':'lot','id':'M','chainageFrom':1000,'chainageTo':1100,'requirement':{'minCompaction':95}}");
        test("F", 90, "'lot':'M'");
        test("G", 90, "");
        assertThat(check("").results())
                .filteredOn(result -> result.type() == RecordType.LOT)
                .allMatch(lot -> lot.verdict() == Verdict.REJECTED);
    }

    /** One has the lowest K but no low density, and the other the lowest density and no K. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        99 | 'reference':{'maxDryDensity':1.9,'optimumMoisture':10} | 'minTests':1
        90 | 'reference':null | 'minDryDensity':1.7
        """)
    void thePoorTestAmongManyIsFoundByEitherFigure(double degree, String reference, String terms) {
        IntStream.range(0, 30).forEach(n -> test("N" + n, 97, "'lot':null"));
        assertThat(lot(terms).verdict()).isEqualTo(Verdict.ACCEPTED);

        test("F", degree, "'lot':null," + reference);
        assertThat(raisedOn("L", terms)).contains("lot.unplaced-tests MISSING");
    }

    @Test
    void aShortTestThatWasReplacedForWantOfALimitStillHoldsTheLot() {
        test("F", 90, "'lot':null,'reported':{'moisture':15}");
        test("R", 97, "'lot':null,'retestOf':'F'");

        assertThat(check("").result("F").orElseThrow().supersededBy()).isEqualTo("R");
        expect("INCOMPLETE; lot.unplaced-tests MISSING");
    }

    @Test
    void aTestThatPassesUnderAnEasierLotElsewhereHoldsTheOneThatItLiesIn() {
        add("{'type':'lot','id':'M','chainageFrom':2000,'chainageTo':2100,'requirement':{'minCompaction':90}}");
        test("F", 92, "'lot':'M','chainage':1050");

        expect("INCOMPLETE; lot.unplaced-tests MISSING");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'moistureAbove':3 | false
        'moistureAbove':2.9 | true
        'minDryDensity':1.72 | false
        'minDryDensity':1.73 | true
        """)
    void aRetestFromAnotherLotIsHeldToThisOnesTerms(String terms, boolean holds) {
        add("{'type':'lot','id':'M','chainageFrom':2000,'chainageTo':2100,'requirement':{'minCompaction':95}}");
        test("R", 96, "'lot':'M','chainage':2050,'retestOf':'A','reference':{'maxDryDensity':1.8,'optimumMoisture':7}");

        assertThat(raisedOn("L", terms).contains("lot.tests-sound MISSING")).isEqualTo(holds);
    }

    /** The others are accepted, or held and of no layer; the last is rejected, or held with a short test in this layer. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'layer':3 | 1 | 'minCompaction':95
        'layer':3 | 1 | 'minCompaction':90,'minTests':2
        'layer':null | 2 | 'minCompaction':90,'minTests':2
        """)
    void theOneOverlapThatHoldsIsFoundAmongMany(String others, int tests, String terms) {
        String ground = "{'type':'lot','chainageFrom':1000,'chainageTo':1100,";
        for (int n = 0; n < 25; n++) {
            add(ground + others + ",'id':'N" + n + "','requirement':{'minCompaction':95,'minTests':" + tests + "}}");
            test("T" + n, 97, "'lot':'N" + n + "'");
        }
        expect("ACCEPTED");

        add(ground + "'layer':3,'id':'M','requirement':{" + terms + "}}");
        test("F", 92, "'lot':'M'");
        expect("INCOMPLETE; lot.overlap MISSING");
    }

    /** Only the worst of a kind are kept for lots and tests that cannot be placed, and those must not stand for the rest. */
    @ParameterizedTest
    @ValueSource(strings = {"1050", "null"})
    void worseTestsFarAwayDoNotHideAPoorOneThatMayBeHere(String chainage) {
        IntStream.range(0, 30).forEach(n -> test("N" + n, 80, "'lot':null,'chainage':" + (5000 + n)));
        expect("ACCEPTED");
        test("F", 94, "'lot':null,'chainage':" + chainage);
        expect("INCOMPLETE; lot.unplaced-tests MISSING");
    }

    @Test
    void whereNoLotHasAnExtentAPoorTestHoldsOnlyItsOwn() {
        extent = "";
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}}");
        test("F", 90, "'lot':'M','chainage':1050");
        expect("ACCEPTED");
    }

    @Test
    void aRejectedOverlapWithNoLayerIsFoundAmongHeldOnesOfThisLayer() {
        String ground =
                "{'type':'lot','chainageFrom':1000,'chainageTo':1100,'requirement':{'minCompaction':95,'minTests':2},";
        for (int n = 0; n < 25; n++) {
            add(ground + "'layer':3,'id':'N" + n + "'}");
            test("T" + n, 97, "'lot':'N" + n + "'");
        }
        expect("ACCEPTED");
        add(ground + "'id':'M'}");
        test("F", 92, "'lot':'M'");
        expect("INCOMPLETE; lot.overlap MISSING");
    }

    @Test
    void copiesWithinALotAreNotAnotherLots() {
        records.add(records.get(0).deepCopy().put("id", "A2"));
        records.add(records.get(1).deepCopy().put("id", "B2"));
        assertThat(raisedOn("L", "")).doesNotContain("lot.copied-tests MISSING");
    }

    /** Java gives these two names one hash. */
    @Test
    void lotsWhoseIdsHashAlikeKeepTheirOwnTests() {
        for (String id : List.of("Aa", "BB")) {
            add("{'type':'lot','id':'" + id + "','requirement':{'minCompaction':95,'minTests':1}}");
            test("T" + id, id.equals("Aa") ? 97 : 90, "'lot':'" + id + "'");
        }
        assertThat(raisedOn("Aa", "")).isEmpty();
        assertThat(raisedOn("BB", "")).containsExactly("lot.compaction FAIL");
    }
}
