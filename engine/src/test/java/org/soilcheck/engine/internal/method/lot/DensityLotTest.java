package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;

/** Lots that are specified by dry density. The tests have no curve, and their density is wet soil / 3300. */
class DensityLotTest extends OneLot {
    private static final String TERMS = "'minCompaction':null,'minDryDensity':1.75";

    private void dense(String id, double density, String changes) {
        test(id, density / 0.018, "'reference':null" + changes);
    }

    @Test
    void everyLocationMustReachIt() {
        dense("a", 1.75, "");
        dense("b", 1.8, "");
        expect(TERMS, Verdict.ACCEPTED);
        dense("c", 1.749, "");
        expect(TERMS, Verdict.REJECTED, "lot.dry-density FAIL");
        assertThat(raisedOn("c", TERMS)).containsExactly("acceptance.dry-density FAIL");
    }

    @Test
    void itIsMetOnlyOnceNoEvidenceIsMissing() {
        dense("a", 1.8, "");
        assertThat(lot(TERMS).finding("lot.dry-density").orElseThrow().outcome())
                .isEqualTo(Outcome.PASS);
        assertThat(lot(TERMS + ",'minTests':2")
                        .finding("lot.dry-density")
                        .orElseThrow()
                        .outcome())
                .isEqualTo(Outcome.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource({"1.79, REJECTED", "1.78, ACCEPTED", "1.6, ACCEPTED"})
    void theHigherOfTheTestsLimitAndTheLotsGoverns(String own, Verdict verdict) {
        dense("a", 1.78, ",'requiredDryDensity':" + own);
        assertThat(lot(TERMS).verdict()).isEqualTo(verdict);
        dense("b", 1.7, ",'requiredDryDensity':1.6");
        assertThat(lot(TERMS).verdict()).isEqualTo(Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"98, 1.75, ACCEPTED", "96, 1.75, REJECTED", "94, 1.6, REJECTED"})
    void besideALeastKBothMustBeMet(double degree, String least, Verdict verdict) {
        tests(degree);
        assertThat(lot("'minDryDensity':" + least).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true, ACCEPTED", "false, REJECTED"})
    void aShortDensityStandsUntilTheLayerIsReworked(boolean reworked, Verdict verdict) {
        dense("short", 1.7, "");
        dense("again", 1.8, ",'retestOf':'short','reworked':" + reworked);
        assertThat(lot(TERMS).verdict()).isEqualTo(verdict);
    }

    @Test
    void aRetestIsHeldToTheLimitThatItsLocationHad() {
        dense("short", 1.78, ",'requiredDryDensity':1.85");
        dense("again", 1.8, ",'retestOf':'short','reworked':true");
        assertThat(lot(TERMS).verdict()).isEqualTo(Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"1.749, INCOMPLETE", "1.75, ACCEPTED"})
    void aShortTestThatNamesNoLotHoldsIt(double density, Verdict verdict) {
        dense("a", 1.8, "");
        dense("stray", density, ",'lot':null");
        assertThat(lot(TERMS).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"1.749, INCOMPLETE", "1.75, ACCEPTED"})
    void aLotIsHeldByAShortTestInAHeldLotOnItsGround(double density, Verdict verdict) {
        extent = "'chainageFrom':0,'chainageTo':100,'layer':'1'";
        dense("a", 1.8, "");
        dense("b", density, ",'lot':'M'");
        add("{'type':'lot','id':'M'," + extent + ",'requirement':{'minDryDensity':1.75,'minTests':3}}");
        assertThat(lot(TERMS).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'method':'pwl','minPwl':80",
                "'method':'allowance','maxShortfall':1,'maxShortShare':10",
                "'minDryDensity':0.175",
                "'minDryDensity':1750"
            })
    void noLotIsAcceptedOnADensityThatCannotBeEnforcedOrBelieved(String terms) {
        tests(99, 100, 101);
        assertThat(lot("'minDryDensity':1.75,".repeat(terms.contains("minDry") ? 0 : 1) + terms)
                        .verdict())
                .isIn(Verdict.UNREADABLE, Verdict.INCOMPLETE);
    }

    /** A tare of 297 g is 0.09 g/cm3. */
    @ParameterizedTest
    @CsvSource({"1.83, INCOMPLETE", "1.85, ACCEPTED"})
    void aTareLeftBlankAmongTaresIsQueried(double gross, Verdict verdict) {
        dense("a", 1.9, ",'soilTare':297");
        dense("b", 1.91, ",'soilTare':310");
        dense("c", gross, "");

        assertThat(lot(TERMS).verdict()).isEqualTo(verdict);
    }

    /** 500 kg at 4 % in 250 L is 1.92 g/cm3, and 1.81 less a tare of 30 kg. */
    @ParameterizedTest
    @CsvSource({"1.85, INCOMPLETE", "1.8, ACCEPTED"})
    void soIsAPitsTare(String least, Verdict verdict) {
        records.add(Records.of("a", "pit {'lot':'L','wetSoil':530,'soilTare':30}"));
        records.add(Records.of("b", "pit {'lot':'L','wetSoil':535,'soilTare':31}"));
        records.add(Records.of("c", "pit {'lot':'L'}"));

        assertThat(lot("'minCompaction':null,'minDryDensity':" + least).verdict())
                .isEqualTo(verdict);
    }

    /** 1.8 at a mean of 10 % is 1.768 at the wetter tin's 12 %. */
    @ParameterizedTest
    @CsvSource({"1.769, INCOMPLETE", "1.768, ACCEPTED"})
    void tinsFarApartHoldATestThatTheWetterWouldFail(String least, Verdict verdict) {
        dense("a", 1.8, ",'moisture':[{'wet':138,'dry':130,'tare':30},{'wet':142,'dry':130,'tare':30}]");

        assertThat(lot("'minCompaction':null,'minDryDensity':" + least).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aReworkedTestOfAHeldLotOnItsGroundHoldsNothing() {
        extent = "'chainageFrom':0,'chainageTo':100,'layer':'1'";
        dense("a", 1.8, "");
        dense("short", 1.7, ",'lot':'M'");
        dense("again", 1.8, ",'lot':'M','retestOf':'short','reworked':true");
        add("{'type':'lot','id':'M'," + extent + ",'requirement':{'minDryDensity':1.75,'minTests':3}}");

        assertThat(lot(TERMS).verdict()).isEqualTo(Verdict.ACCEPTED);
    }
}
