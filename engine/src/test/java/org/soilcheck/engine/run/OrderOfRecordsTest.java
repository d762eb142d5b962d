package org.soilcheck.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.engine.testing.Season;
import org.soilcheck.rules.finding.Verdict;

/** A lot is judged together with its tests wherever they stand, and with or without room for results to wait. */
class OrderOfRecordsTest {
    private static List<ObjectNode> season() {
        Season season = new Season(3);
        for (int lot = 0; lot < 60; lot++) {
            season.lot(
                    "",
                    season.passing(),
                    lot % 5 == 0 ? 92 : season.passing(),
                    lot % 3 == 0 ? -93 : season.passing(),
                    season.passing());
        }
        return season.records;
    }

    private static Run read(List<ObjectNode> records) {
        return Soilcheck.create().read(List.of(Input.json("a.json", records.toString())));
    }

    private static String line(Result result) {
        return result.id() + " " + result.verdict() + " " + result.supersededBy() + " " + Records.raised(result);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2, 1", "0, 1000000000000", "1, 1000000000000", "2, 1000000000000"})
    void eachResultComesOnceAndInItsPlace(int order, long bytes) {
        List<ObjectNode> records = season();
        if (order == 1) {
            records.sort(
                    Comparator.comparing(record -> !record.get("type").asText().equals("lot")));
        } else if (order == 2) {
            Collections.shuffle(records, new Random(5));
        }
        Run run = read(records);
        List<String> rendered = Collections.synchronizedList(new ArrayList<>());
        List<String> lines = new ArrayList<>();

        Summary summary = run.forEach(
                result -> {
                    rendered.add(result.id());
                    return line(result);
                },
                any -> bytes,
                lines::add);

        assertThat(rendered).hasSameSizeAs(records).doesNotHaveDuplicates();
        assertThat(lines)
                .extracting(line -> line.split(" ", 2)[0])
                .isEqualTo(records.stream()
                        .map(record -> record.get("id").asText())
                        .toList());
        assertThat(lines)
                .isEqualTo(IntStream.range(0, run.size())
                        .mapToObj(run::result)
                        .map(OrderOfRecordsTest::line)
                        .toList());
        // Every fifth lot has a short test that is not reworked, and every third one that is.
        assertThat(summary.lots()).isEqualTo(Map.of(Verdict.ACCEPTED, 48, Verdict.REJECTED, 12));
        assertThat(summary.superseded()).isEqualTo(20);
        assertThat(summary.total()).isEqualTo(records.size());
    }

    @Test
    void oneLotOfARunCountsOnlyItsOwn() {
        Report lot = read(season()).ofLot("L5").orElseThrow().report();

        assertThat(lot.summary().lots()).isEqualTo(Map.of(Verdict.REJECTED, 1));
        assertThat(lot.results())
                .filteredOn(result -> result.lot() != null)
                .extracting(Result::id)
                .containsExactly("L5-0", "L5-1", "L5-2", "L5-3");
        assertThat(lot.summary().total()).isEqualTo(lot.results().size());
    }

    @Test
    void nothingIsCountedTwiceWhenItRendersAsNullOrIsALotThatNamesALot() {
        List<ObjectNode> records = season();
        records.add(Records.parse("{'type':'lot','id':'M','lot':'L1','requirement':{'minCompaction':95}}"));

        assertThat(read(records).forEach(result -> null, rendered -> {}).total())
                .isEqualTo(records.size());
    }
}
