package org.soilcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.engine.testing.Season;
import org.soilcheck.engine.testing.Slips;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

/** A lot that must be rejected is not accepted after a slip or two. The figures that this prints are those of docs/acceptance.md. */
class SlipsTest {
    private static final int ROUNDS = Integer.getInteger("slips.rounds", 1000);

    /** The slips that leave records which are believable and agree, so that no rule could see them. */
    private static final Map<String, String> UNSEEN = Map.of(
            "a retest whose wrong date or place is hidden by a second slip",
            "(date|blank) date \\+ retest dated before|(blank|point|unit) chainage \\+ retest far away",
            "a slip that looks like a hole or a sample too small, and then a retest",
            "(?=.*retest with no rework).*(maxParticleSize|moisture.tare).*",
            "the wrong lot or none, and a second slip in what places the test",
            "(blank|id) lot \\+ (point|unit) layer|(blank (chainage|offset|layer|other side)) \\+ id lot",
            "a test moved out of its lot, with a wrong value that only its fellows would show",
            "(?=.*(new lot|id lot|blank lot)).*(soilTare|moisture.tare|oversize.percent|id calibration|id reference).*",
            "the earlier hole sent again as a retest, once a slip has changed or lost one of its readings",
            "(?=.*retest on the same weighings).*(moisture|sandAfter|sandBefore|wetSoil).*");

    @Test
    void aLotThatMustBeRejectedIsNotAccepted() {
        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        Map<String, Integer> accepted = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(new SplittableRandom(round).nextLong());
            Season season = new Season(random.nextLong());
            // The last is kept back for the retests. The lot needs one test fewer than it has, so that it can lose one.
            List<ObjectNode> tests = season.lot(
                    "",
                    random.nextDouble(86, 94.3),
                    season.passing(),
                    season.passing(),
                    season.passing(),
                    season.passing());
            season.records.remove(tests.get(4));
            season.records
                    .get(season.records.size() - 1)
                    .withObjectProperty("requirement")
                    .put("minTests", 3);
            IntStream.range(0, 3).forEach(any -> season.lot("", season.passing(), season.passing(), season.passing()));
            if (round % 50 == 0) {
                assertThat(verdict(season)).isEqualTo(Verdict.REJECTED);
            }

            Slips slips = new Slips(season.records, tests.get(0), tests.get(4), random);
            List<String> made = IntStream.rangeClosed(0, round % 2)
                    .mapToObj(any -> slips.make())
                    .sorted()
                    .toList();
            Verdict verdict = verdict(season);
            verdicts.merge(verdict, 1, Integer::sum);
            assertThat(verdict == Verdict.ACCEPTED && made.size() == 1)
                    .as("accepted after %s alone", made)
                    .isFalse();
            if (verdict == Verdict.ACCEPTED) {
                accepted.merge(kindOf(String.join(" + ", made)), 1, Integer::sum);
            }
        }
        System.out.println("Of " + ROUNDS + " lots with slips: " + verdicts + "; accepted: " + accepted);
        assertThat(accepted.keySet()).isSubsetOf(UNSEEN.keySet());
        assertThat(verdicts.getOrDefault(Verdict.ACCEPTED, 0)).isLessThan(ROUNDS / 100);
    }

    private static String kindOf(String slips) {
        return UNSEEN.keySet().stream()
                .filter(kind -> slips.matches(UNSEEN.get(kind)))
                .sorted()
                .findFirst()
                .orElse(slips);
    }

    /** A lot whose own id is spoilt has no result, and is not accepted. */
    private static Verdict verdict(Season season) {
        Report report = Records.check(season.records);
        assertThat(report.results())
                .flatMap(Result::raised)
                .filteredOn(finding -> finding.id().equals("internal.fault"))
                .map(finding -> finding.message(Language.EN))
                .isEmpty();
        return report.result("L0").map(Result::verdict).orElse(Verdict.UNREADABLE);
    }
}
