package org.soilcheck.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.specs.Examples;

class QuantitiesTest {
    private final Random random = new Random(4);

    private static Map<String, String> figures(ObjectNode record) {
        Map<String, String> figures = new TreeMap<>();
        Records.check(List.of(record))
                .results()
                .get(0)
                .quantities()
                .forEach((name, quantity) ->
                        figures.put(name, quantity.amount().value().toPlainString()));
        return figures;
    }

    /** Worked by hand from the standards' formulas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cone {}                                                    | holeVolume 3000, dryMass 5400, wetDensity 1980, dryDensity 1800
            cone {'reference':{'maxDryDensity':1.8},'oversize':{'percent':20,'bulkGravity':2.7}} | referenceDensity 1.929, relativeCompaction 93.3, fineDryDensity 1.662
            gravity {}                                                 | bulkGravity 2.667, surfaceDryGravity 2.689
            pit {}                                                     | pitVolume 0.2500, wetDensity 2.000, dryDensity 1.923, dryUnitWeight 18.86
            pit {'method':'B','oversize':{'wetMass':125,'bulkGravity':2.5,'moisture':0}} | controlDryDensity 1.803, oversizePercent 25.7, moisture 3.0
            specimen {}                                                | strength 49.4, shearStrength 24.7, strainAtFailure 3.0, dryDensity 1.528
            pat {}                                                     | moisture 50.0, shrinkageLimit 15.0, shrinkageRatio 1.92, volumetricChange 67.3, linearShrinkage 16
            """)
    void followTheFormulas(String recipe, String expected) {
        assertThat(figures(Records.of("T", recipe)).entrySet())
                .extracting(figure -> figure.getKey() + " " + figure.getValue())
                .contains(expected.split(", ", -1));
    }

    @Test
    void theStandardsSampleReportIsReproduced() {
        Result sample =
                Records.check(Examples.text("compaction.json")).result("M1").orElseThrow();
        assertThat(sample.headline())
                .extracting(quantity -> quantity.amount().toString())
                .containsExactly("2.300 g/cm³", "5.9 %", "2.381 g/cm³", "5.0 %");
    }

    @Test
    void theOrderOfPointsChangesNothing() {
        for (int round = 0; round < 50; round++) {
            ObjectNode test = Records.of("T", "proctor {}");
            test.get("points")
                    .forEach(point -> ((ObjectNode) point).put("dryDensity", random.nextInt(1600, 1800) / 1000.0));
            Map<String, String> ordered = figures(test);
            List<JsonNode> points =
                    new ArrayList<>(test.get("points").valueStream().toList());
            Collections.shuffle(points, random);
            test.putArray("points").addAll(points);
            assertThat(figures(test)).isEqualTo(ordered);
        }
    }

    @Test
    void bothOversizeCorrectionsAgreeAtFullCompaction() {
        for (int round = 0; round < 50; round++) {
            int percent = random.nextInt(6, 31);
            double corrected = 100 / (percent / 2.65 + (100 - percent) / 1.8);
            ObjectNode test = Records.of(
                    "T",
                    "cone {'reference':{'maxDryDensity':1.8},'oversize':{'bulkGravity':2.65,'percent':" + percent
                            + "}}");
            assertThat(figures(test.put("wetSoil", Math.round(3300 * corrected))))
                    .containsEntry("relativeCompaction", "100.0")
                    .containsEntry("relativeCompactionOfFines", "100.0");
        }
    }

    @Test
    void theSameReadingInAnotherUnitGivesTheSameResult() {
        for (int round = 0; round < 50; round++) {
            BigDecimal pounds = BigDecimal.valueOf(random.nextInt(1100, 1400), 2);
            BigDecimal kilograms = pounds.multiply(new BigDecimal("0.45359237"));
            Map<String, String> inGrams =
                    figures(Records.of("T", "cone {}").put("wetSoil", kilograms.movePointRight(3)));
            assertThat(inGrams)
                    .isNotEmpty()
                    .isEqualTo(figures(
                            Records.of("T", "cone {'sandDensity':'1250 kg/m3'}").put("wetSoil", kilograms + " kg")))
                    .isEqualTo(figures(Records.of("T", "cone {}").put("wetSoil", pounds + " lb")));
        }
    }

    @Test
    void aLargeRunOnSeveralThreadsKeepsItsOrderAndItsAnswers() {
        List<ObjectNode> run = IntStream.range(0, 4000)
                .mapToObj(i -> Records.of(
                                "Đ" + i,
                                "cone {'reference':{'maxDryDensity':2},'requiredCompaction':95,'moisture':'0 %'}")
                        .put("wetSoil", 3 * (1700 + i % 400)))
                .toList();
        List<Result> results = Records.check(run).results();
        for (int i = 0; i < run.size(); i++) {
            // 1899 kg/m3 is 94.95 %, which rounds to the even 95.0.
            assertThat(results.get(i).id() + results.get(i).verdict())
                    .isEqualTo("Đ" + i + (i % 400 >= 199 ? "ACCEPTED" : "REJECTED"));
        }
    }

    /** 850 kg in 250 L is too dense as a whole; 150 kg in the 15 L that light stones leave is too dense a control fraction. */
    @ParameterizedTest
    @CsvSource({"850, 780, 3.6, FAIL", "550, 400, 1.7, FAIL", "550, 200, 2.65, PASS"})
    void bothDensitiesOfAPitMustBePossible(int soil, int stones, double gravity, Outcome outcome) {
        Result pit = Records.check(List.of(Records.of(
                        "P",
                        "pit {'method':'B','wetSoil':%d,'oversize':{'wetMass':%d,'bulkGravity':%s}}"
                                .formatted(soil, stones, gravity))))
                .results()
                .get(0);

        assertThat(pit.finding("physics.density-range").orElseThrow().outcome()).isEqualTo(outcome);
    }
}
