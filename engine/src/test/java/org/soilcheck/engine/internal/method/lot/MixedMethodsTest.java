package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Verdict;

class MixedMethodsTest extends OneLot {
    private static final String IN_LOT =
            "'lot':'L','reference':{'maxDryDensity':1.8,'optimumMoisture':10,'method':'I-A'}";

    /** A cylinder of 1000 cm3 and 600 g at 10 % moisture, so K is its soil / 19.8. */
    private void core(String id, double degree, String changes) {
        records.add(Records.of(id, "core {" + IN_LOT + "}")
                .put("cylinderAndSoil", 600 + Math.round(degree * 198) / 10.0)
                .setAll(Records.parse("{" + changes + "}")));
    }

    private void gauge(String id, double dryDensity, String changes) {
        add("{'type':'field-density','id':'" + id + "','device':'nuclear','dryDensity':" + dryDensity + "," + IN_LOT
                + changes + "}");
    }

    @Test
    void testsOfEveryMethodCountInOneLot() {
        tests(96);
        core("core", 99, "");
        expect("'minTests':3", Verdict.INCOMPLETE, "lot.test-count MISSING");
        gauge("gauge", 1.836, "");
        expect("'minTests':3", Verdict.ACCEPTED, "lot.warnings WARN");
        assertThat(lot("").amount(LotStatistics.MEAN).value()).isEqualByComparingTo("99");
    }

    @Test
    void aShortCoreRejectsTheLotUntilItIsReworkedAndRetestedByAnyMethod() {
        core("short", 94.9, "");
        expect("REJECTED; lot.compaction FAIL");
        gauge("again", 1.75, ",'retestOf':'short'");
        assertThat(lot("").verdict()).isEqualTo(Verdict.REJECTED);
        test("after", 97, "'retestOf':'again','reworked':true");
        assertThat(lot("").verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void resultsWithNoReadingsHoldALotThatRequiresRecords() {
        records.add(Records.of("P", "proctor {}"));
        add("{'type':'field-density','id':'G','device':'other','dryDensity':1.75,'lot':'L','reference':'P'}");
        expect("ACCEPTED; lot.warnings WARN");
        add("{'type':'contract','id':'K','requireRecords':true}");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aShortCoreThatNamesNoLotHoldsIt() {
        tests(97);
        core("stray", 90, "'lot':null");
        expect("INCOMPLETE; lot.unplaced-tests MISSING");
    }

    /** Its K is 96, and would be short in 1000 cm3. */
    @ParameterizedTest
    @CsvSource({"980, ACCEPTED", "979, INCOMPLETE", "800, INCOMPLETE", "799, ACCEPTED"})
    void aVolumeThatOneCoreHasToItselfHoldsTheLotUnlessItIsAnotherSize(int volume, Verdict verdict) {
        core("a", 97, "");
        core("b", 98, "");
        core("c", 99, "");
        core("d", 0.096 * volume, "'cylinderVolume':" + volume);
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }

    @Test
    void anotherMethodSupersedesACoreOfGravel() {
        core("stony", 97, "'maxParticleSize':37.5");
        test("again", 97, "'retestOf':'stony'");
        expect("ACCEPTED");
    }

    @Test
    void gaugeResultsThatMatchAreOneTestOnlyInOneLotAndAtOneChainage() {
        String results = ",'moisture':10.1,'chainage':";
        gauge("a", 1.746, results + 10);
        gauge("b", 1.746, results + 60);
        gauge("c", 1.752, results + 90);
        records.add(records.get(0).deepCopy().put("id", "d").put("lot", "M"));
        records.add(records.get(2).deepCopy().put("id", "e").put("lot", "M"));
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95,'minTests':1}}");
        expect("'minTests':3", Verdict.ACCEPTED, "lot.warnings WARN");
        gauge("f", 1.746, results + 10);
        assertThat(Records.raised(lot("'minTests':4")))
                .contains("lot.test-count MISSING", "screen.duplicate-readings WARN");
    }

    /** Worked by hand: 1980 g in 999.8 cm3 at 12.5 %; 4.2 lb in 0.0333 ft3 at 10 %; 2.090 / 1.1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        core {'cylinderVolume':null,'cylinderDiameter':100,'cylinderHeight':127.3,'moisture':12.5} | 1.980 | 1.760
        core {'units':'US','cylinderVolume':0.0333,'cylinderMass':1.5,'cylinderAndSoil':5.7,'maxParticleSize':null} | 126.1 | 114.7
        core {'units':'US','cylinderVolume':null,'cylinderDiameter':4,'cylinderHeight':4.584,'cylinderMass':1.5,'cylinderAndSoil':5.7,'maxParticleSize':null} | 126.0 | 114.5
        gauge {'wetDensity':2.09} | 2.090 | 1.900
        gauge {'wetDensity':'2090 kg/m3'} | 2.090 | 1.900
        """)
    void densitiesFollowFromTheReadings(String recipe, String wet, String dry) {
        Result result =
                Records.check(List.of(Records.of("T", recipe))).results().get(0);
        assertThat(Stream.of("wetDensity", "dryDensity")
                        .map(name ->
                                result.quantities().get(name).amount().value().toPlainString()))
                .containsExactly(wet, dry);
    }
}
