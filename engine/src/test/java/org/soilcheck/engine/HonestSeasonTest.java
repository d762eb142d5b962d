package org.soilcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.engine.testing.Season;
import org.soilcheck.rules.finding.Verdict;

/** Honest work must not pay for the holds. The figures that this prints are those of docs/acceptance.md. */
class HonestSeasonTest {
    private static final int LOTS = 600;

    @Test
    void fewSoundLotsAreHeldOrScreened() {
        long seed = Long.getLong("season.seed", 1);
        Season season = new Season(seed);
        Random random = new Random(seed);
        int tests = 0;
        for (int lot = 0; lot < LOTS; lot++) {
            double[] degrees = IntStream.range(0, random.nextInt(3, 10))
                    .mapToDouble(any -> random.nextInt(15) == 0 ? -random.nextDouble(91, 94.5) : season.passing())
                    .toArray();
            tests += season.lot(random.nextBoolean() ? "" : ",'moistureBelow':2,'moistureAbove':2", degrees)
                    .size();
        }

        List<Result> results = Records.check(season.records).results();
        List<Result> lots = results.stream()
                .filter(result -> result.type() == RecordType.LOT)
                .toList();
        long held =
                lots.stream().filter(lot -> lot.verdict() != Verdict.ACCEPTED).count();
        long screened = lots.stream()
                .filter(lot ->
                        lot.raised().stream().anyMatch(finding -> finding.id().startsWith("screen.")))
                .count();
        long warned = lots.stream().filter(lot -> !lot.raised().isEmpty()).count();
        Map<String, Long> raised = lots.stream()
                .flatMap(lot -> Records.raised(lot).stream())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        System.out.printf(
                "Of %d sound lots with %d tests: %d held, %d screened, %d with any finding: %s%n",
                LOTS, tests, held, screened, warned, raised);

        assertThat(lots).hasSize(LOTS).noneMatch(lot -> lot.verdict() == Verdict.REJECTED);
        assertThat(held).isLessThanOrEqualTo(LOTS / 100);
        assertThat(screened).isLessThanOrEqualTo(LOTS * 3 / 100);
        assertThat(results.stream().flatMap(result -> result.raised().stream()))
                .noneMatch(finding -> finding.id().startsWith("reported."));
    }

    @Test
    void aLotCopiedIntoTheSeasonIsStillFound() {
        Season season = new Season(2);
        List<ObjectNode> last = List.of();
        for (int lot = 0; lot < 150; lot++) {
            last = season.lot("", season.passing(), season.passing(), season.passing());
        }
        last.forEach(test -> season.records.add(
                test.deepCopy().put("id", "copy of " + test.get("id").asText()).put("lot", "new")));
        season.records.add(Records.parse("{'type':'lot','id':'new','requirement':{'minCompaction':95,'minTests':3}}"));

        assertThat(Records.check(season.records).results())
                .filteredOn(result -> Records.raised(result).contains("lot.copied-tests MISSING"))
                .extracting(Result::id)
                .containsExactly("L149", "new");
    }
}
