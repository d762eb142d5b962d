package org.soilcheck.engine.internal.method.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.verification.TwoSamples;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

class VerificationTest extends OneLot {
    private static final String CONTRACTOR = "97.1 96.4 98.2 95.9 97.5 96.8";
    private static final String HIGH = "99.1 98.4 99.6 98.9 99.3";
    private static final String ENGINEER = "96.2 97.0 95.5 96.6";

    private void parties(String contractor, String engineer, String fields) {
        Arrays.stream(contractor.split(" ", -1))
                .forEach(degree -> test("C" + records.size(), Double.parseDouble(degree), ""));
        Arrays.stream(engineer.split(" ", -1))
                .forEach(degree -> test("E" + records.size(), Double.parseDouble(degree), "'party':'engineer'"));
        add("{'type':'verification','id':'V','lots':['L']" + fields + "}");
    }

    private Result verification() {
        return check("").result("V").orElseThrow();
    }

    /** The expected figures are SciPy's. The third row is Welch's test. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        97.1 96.4 98.2 95.9 97.5 96.8 | 96.2 97.0 95.5 96.6 | 1.62 0.73484 1.35 0.21260 | CONFORMING |
        99.1 98.4 99.6 98.9 99.3 | 96.2 97.0 95.5 96.6 | 2.02 0.50845 7.55 0.00013 | NONCONFORMING | verification.means FAIL
        97.1 97.0 97.2 97.1 96.9 97.3 | 95.2 99.0 96.1 98.4 | 164.79 0.00004 -0.08 0.93944 | CONFORMING | verification.variances WARN
        96.2 97.0 95.5 96.6 | 99.1 98.4 99.6 98.9 99.3 | 2.02 0.50845 -7.55 0.00013 | NONCONFORMING | verification.means FAIL
        98.1 97.4 98.6 97.0 98.3 | 96.2 97.3 95.9 96.9 | 1.07 0.99691 2.98 0.02040 | CONFORMING |
        """)
    void comparesVariancesThenMeans(
            String contractor, String engineer, String figures, Verdict verdict, String raised) {
        parties(contractor, engineer, "");
        Result result = verification();
        assertThat(Stream.of(
                                TwoSamples.F_RATIO,
                                TwoSamples.F_PROBABILITY,
                                TwoSamples.T_STATISTIC,
                                TwoSamples.T_PROBABILITY)
                        .map(quantity -> result.amount(quantity).value().toPlainString()))
                .containsExactly(figures.split(" ", -1));
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(Records.raised(result)).isEqualTo(Stream.ofNullable(raised).toList());
    }

    @ParameterizedTest
    @CsvSource({"0.0204, CONFORMING", "0.02041, NONCONFORMING"})
    void theRecordMayGiveItsSignificance(String significance, Verdict verdict) {
        parties("98.1 97.4 98.6 97.0 98.3", "96.2 97.3 95.9 96.9", ",'significance':" + significance);
        assertThat(verification().verdict()).isEqualTo(verdict);
    }

    /** SciPy gives these variances a probability of 0.02657. */
    @ParameterizedTest
    @CsvSource({"0.02657, PASS", "0.02658, WARN"})
    void variancesDifferBelowTheSignificance(String significance, Outcome outcome) {
        parties("97.1 96.4 97.6 96.7 97.5 96.8", "95.5 98.6 96.1 98.2", ",'significance':" + significance);
        assertThat(verification()
                        .finding("verification.variances")
                        .orElseThrow()
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void partiesThatAgreeLeaveTheLotAccepted() {
        parties(CONTRACTOR, ENGINEER, "");
        expect("ACCEPTED");
        assertThat(lot("").finding("lot.verification").orElseThrow().outcome()).isEqualTo(Outcome.PASS);
    }

    @Test
    void meansThatDifferHoldTheLotUntilThatIsWaived() {
        parties(HIGH, ENGINEER, "");
        expect("INCOMPLETE; lot.verification MISSING");
        add(
                "{'type':'contract','id':'K','waivers':[{'record':'L','rule':'lot.verification','reason':'Retested jointly'}]}");
        expect("ACCEPTED; lot.verification WARN");
    }

    @ParameterizedTest
    @CsvSource({"97.1 96.4 98.2, 96.2 97.0", "96.2 97.0, 97.1 96.4 98.2"})
    void eachPartyNeedsThreeTests(String contractor, String engineer) {
        parties(contractor, engineer, "");
        assertThat(raisedOn("V", "")).containsExactly("verification.test-count MISSING");
        expect("ACCEPTED; lot.verification WARN");
        test("more", 96.6, engineer.length() < contractor.length() ? "'party':'engineer'" : "");
        assertThat(verification().verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void supersededAndUnsoundTestsAreLeftOut() {
        test("old", 90, "'party':'engineer'");
        test("new", 96.6, "'party':'engineer','retestOf':'old','reworked':true");
        test("small", 80, "'maxParticleSize':75");
        parties(CONTRACTOR, "96.2 97.0 95.5", "");
        assertThat(verification().amount(TwoSamples.T_STATISTIC).value()).isEqualByComparingTo("1.35");
    }

    @ParameterizedTest
    @CsvSource({"97 97 97, CONFORMING", "96 96 96, NONCONFORMING"})
    void valuesWithNoScatterAreStillCompared(String engineer, Verdict verdict) {
        parties("97 97 97", engineer, "");
        assertThat(verification().verdict()).isEqualTo(verdict);
    }

    @Test
    void onlyTheEngineersOwnRetestRemovesAResultThatShowsADifference() {
        parties(HIGH, "96.2 97.0 95.5", "");
        test("again", 99, "'retestOf':'E7','reworked':true");
        assertThat(raisedOn("V", "")).contains("verification.independent MISSING");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
        test("own", 99.5, "'party':'engineer','retestOf':'again','reworked':true");
        assertThat(verification()
                        .finding("verification.independent")
                        .orElseThrow()
                        .outcome())
                .isEqualTo(Outcome.PASS);
    }

    @Test
    void threeOfTheContractorsTestsAreEnoughToShowWhatARetestHid() {
        parties("99.1 99.6", "96.2 96.0 95.5", "");
        test("again", 99.3, "'retestOf':'E4','reworked':true");
        assertThat(raisedOn("V", "")).contains("verification.independent MISSING");
    }

    @Test
    void aContractorsRetestThatHidesNothingHoldsNothing() {
        parties(CONTRACTOR, ENGINEER, "");
        test("again", 97, "'retestOf':'E7','reworked':true");
        expect("ACCEPTED");
    }

    @Test
    void aPartyGivesALocationItsLowestKOnce() {
        parties(HIGH, ENGINEER, "");
        test("again", 104, "'party':'engineer','retestOf':'E5'");
        records.add(records.get(6).deepCopy().put("id", "copy"));
        assertThat(verification().amount(TwoSamples.T_STATISTIC).value()).isEqualByComparingTo("7.55");
    }

    @Test
    void testsThatStandUnderBothPartiesHoldTheLot() {
        parties(CONTRACTOR, ENGINEER, "");
        records.add(records.get(6).deepCopy().put("id", "one").put("party", "contractor"));
        assertThat(raisedOn("V", "")).containsExactly("verification.independent WARN");
        records.add(records.get(7).deepCopy().put("id", "two").put("party", "contractor"));
        assertThat(raisedOn("V", "")).containsExactly("verification.independent MISSING");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void testsUnderSeveralLimitsDrawAWarning() {
        test("top", 98.1, "'requiredCompaction':98");
        parties(CONTRACTOR, ENGINEER, "");
        assertThat(raisedOn("V", "")).containsExactly("verification.like-for-like WARN");
    }

    @Test
    void anUnknownLotIsNamedWithTheNearestAndHoldsTheLots() {
        tests(97, 98);
        add("{'type':'lot','id':'LOT-12','requirement':{'minCompaction':95}}");
        add("{'type':'verification','id':'V','lots':['LOT-21']}");
        assertThat(verification().verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(verification().raised().get(0).message(Language.EN)).contains("LOT-21", "LOT-12");
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    /** The figures that this prints with {@code -Dverification.rounds=2000} are those of docs/acceptance.md. */
    @ParameterizedTest
    @CsvSource({"10, 5, 0.066, 0.328, 0.727", "20, 5, 0.091, 0.460, 0.871", "30, 10, 0.204, 0.820, 0.996"})
    void flagsAsOftenAsTheNoncentralTDistributionSays(
            int ofContractor, int ofEngineer, double one, double two, double three) {
        int rounds = Integer.getInteger("verification.rounds", 50);
        Random random = new Random(ofContractor);
        double[] expected = {0.01, one, two, three};
        for (int high = 0; high < expected.length; high++) {
            int flagged = 0;
            for (int round = 0; round < rounds; round++) {
                records.clear();
                parties(drawn(random, ofContractor, 97 + high), drawn(random, ofEngineer, 97), "");
                flagged += verification().verdict() == Verdict.NONCONFORMING ? 1 : 0;
            }
            System.out.printf(
                    "%d against %d tests, %d points high: %d of %d flagged%n",
                    ofContractor, ofEngineer, high, flagged, rounds);
            double error = Math.sqrt(expected[high] * (1 - expected[high]) / rounds);
            assertThat((double) flagged / rounds).isCloseTo(expected[high], within(0.01 + 3 * error));
        }
    }

    private static String drawn(Random random, int count, double mean) {
        return Stream.generate(() -> String.valueOf(random.nextGaussian(mean, 1.5)))
                .limit(count)
                .collect(Collectors.joining(" "));
    }

    @Test
    void twoOfTheEngineersResultsAreTooFewToShowWhatARetestHid() {
        parties(HIGH, "96.2 96.0", "");
        test("again", 99.3, "'retestOf':'E6','reworked':true");

        assertThat(raisedOn("V", ""))
                .contains("verification.test-count MISSING")
                .doesNotContain("verification.independent MISSING");
    }

    @ParameterizedTest
    @CsvSource({"M, ACCEPTED", "N, INCOMPLETE"})
    void anUnreadableOneHoldsOtherLotsOnlyIfItsOwnAreInDoubt(String lot, Verdict verdict) {
        tests(97);
        add("{'type':'lot','id':'M','requirement':{'minCompaction':95}}");
        add("{'type':'verification','id':'V','lots':['" + lot + "'],'colour':1}");
        assertThat(lot("").verdict()).isEqualTo(verdict);
    }
}
