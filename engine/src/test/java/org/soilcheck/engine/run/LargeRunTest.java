package org.soilcheck.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Verdict;

/** A large run packs its records and judges them on several threads, and must say what a small one says. */
class LargeRunTest {
    @Test
    void aRecordGetsTheSameResultAloneAndLateInALargeRun() {
        List<ObjectNode> records = new ArrayList<>();
        IntStream.range(0, 2500).forEach(n -> records.add(Records.of("T" + n, "cone {'wetSoil':" + (5000 + n) + "}")));
        ObjectNode varied = Records.of(
                        "Đầm 𝛾",
                        "cone {'wetSoil':'5.94 kg','soilTare':null,'moistureCorrected':false,'moisture':[{'wet':250.25,'dry':230,'tare':30}],'extra':{'a':[true,-1.5]}}")
                .put("remarks", "dài ".repeat(200).strip());
        String last = varied.toString().replace(":9000", ":9e3").replace(":5000", ":5000.00000000000000001");
        String all = records.stream().map(JsonNode::toString).collect(Collectors.joining("\n")) + "\n" + last;
        List<String> progress = new ArrayList<>();

        Report large = Soilcheck.create()
                .read(List.of(Input.json("a", all)), new RunOptions(false, new Progress() {
                    @Override
                    public void judged(int results, int total) {
                        progress.add(results + "/" + total);
                    }
                }))
                .report();

        assertThat(large.results().subList(0, 2500))
                .extracting(Result::id)
                .isEqualTo(records.stream()
                        .map(record -> record.get("id").asText())
                        .toList());
        Result alone = Records.check(last).results().get(0);
        assertThat(large.results().get(2500).worked().record())
                .isEqualTo(alone.worked().record());
        assertThat(large.results().get(2500).verdict())
                .isEqualTo(alone.verdict())
                .isEqualTo(Verdict.CONFORMING);
        assertThat(progress).hasSize(2501).startsWith("1/2501").endsWith("2501/2501");
    }
}
