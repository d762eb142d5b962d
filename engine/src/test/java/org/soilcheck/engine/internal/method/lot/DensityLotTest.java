package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.testing.OneLot;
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
}
