package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.SandConeSheets.OPTIMUM;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.soilcheck.engine.RecordType;

/** Lots, and field tests against a contract. The contract's figures are only examples. */
final class LotSheets {
    private static final int REQUIRED = 95;
    private static final int WINDOW = 2;
    private static final String LOT = "LOT";
    private static final List<Double> NATURAL = List.of(96.1, 98.4, 97.2, 99.3, 96.8, 97.9, 98.8, 97.5);

    private LotSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario(
                        "acceptance.compaction",
                        Topic.LOTS,
                        example -> test(example, example.either(passing(example), failing(example)), 0)
                                .put("requiredCompaction", REQUIRED)),
                new Scenario("acceptance.moisture", null, example -> {
                    lot(example);
                    member(example, passing(example), example.either(1.0, -3.5));
                }),
                new Scenario("reference.method", null, example -> {
                    lot(example)
                            .withObjectProperty("requirement")
                            .put("compactionMethod", example.either("I-A", "II-A"));
                    member(example, passing(example), 0);
                }),
                lastTest(
                        "lot.compaction",
                        example -> member(example, example.either(passing(example), failing(example)), 0)),
                lastTest(
                        "lot.moisture",
                        example -> member(example, passing(example), example.either(1.0, -example.over(WINDOW + 0.2)))),
                lastTest("lot.test-count", example -> {
                    if (!example.faulty()) {
                        member(example, passing(example), 0);
                    }
                }),
                lastTest("lot.tests-sound", example -> {
                    member(example, passing(example), 0);
                    if (example.faulty()) {
                        member(example, passing(example), 0).remove("maxParticleSize");
                    }
                }),
                placed(
                        "lot.unplaced-tests",
                        example -> test(example, example.either(97.0, 91.0), 0).put("chainage", "Km 1+050")),
                placed(
                        "lot.belonging",
                        example -> member(example, passing(example), 0)
                                .put("chainage", example.either("Km 1+050", "Km 7+050"))),
                placed("lot.overlap", example -> {
                    test(example, example.either(97.0, 91.0), 0).put("lot", "EARLIER");
                    lot(example)
                            .put("id", "EARLIER")
                            .put("layer", "3")
                            .put("chainageFrom", "Km 1+060")
                            .put("chainageTo", "Km 1+160")
                            .withObjectProperty("requirement")
                            .put("areaPerTest", 2000);
                }),
                placed(
                        "lot.lone-value",
                        example -> member(example, example.either(97.0, 90.0), 0)
                                .withObjectProperty("reference")
                                .put("maxDryDensity", example.either(SandConeSheets.PEAK, 1.68))),
                placed(
                        "lot.warnings",
                        example -> member(example, 97, 0)
                                .putObject("reported")
                                .put("relativeCompaction", example.either(97.0, 99.0))),
                new Scenario("lot.coverage", null, example -> {
                    example.either(List.of(15, 40, 60, 85), List.of(5, 10, 20, 30))
                            .forEach(metres ->
                                    member(example, passing(example), 0).put("chainage", 1000 + metres));
                    lot(example).put("chainageFrom", 1000).put("chainageTo", 1100);
                }),
                new Scenario("lot.requirement", null, example -> {
                    members(example);
                    member(example, passing(example), 0);
                    lot(example).withObjectProperty("requirement").put("minCompaction", example.either(REQUIRED, 59));
                }),
                new Scenario("lot.references", null, example -> {
                    ObjectNode curve = CompactionSheets.curve(example, SandConeSheets.PEAK, OPTIMUM);
                    Scenario.compare(
                            example,
                            curve,
                            CompactionSheets.curve(example, SandConeSheets.PEAK + example.either(0.01, 0.05), OPTIMUM));
                    IntStream.range(0, 4)
                            .forEach(any -> member(example, 96 + example.between(0, 3), 0)
                                    .put("reference", ExampleBuilder.id(curve)));
                    lot(example);
                }),
                new Scenario("lot.copied-tests", null, example -> {
                    for (int i = 0; i < 4; i++) {
                        ObjectNode test = member(example, passing(example), 0);
                        (example.faulty() ? example.repeat(test) : member(example, passing(example), 0))
                                .put("id", "EARLIER-" + i)
                                .put("lot", "EARLIER");
                    }
                    lot(example).put("id", "EARLIER");
                    lot(example);
                }),
                new Scenario("lot.retests", null, example -> {
                    members(example);
                    ObjectNode first = member(example, passing(example), 0);
                    retest(example, first, !example.faulty()).put("lot", LOT);
                    lot(example);
                }),
                new Scenario(
                        "retest.supersedes", null, example -> retest(example, shortTest(example), !example.faulty())),
                new Scenario("screen.reference-switch", null, example -> {
                    ObjectNode first = shortTest(example);
                    test(example, example.either(97.0, 93.5), 0)
                            .put("requiredCompaction", REQUIRED)
                            .put("retestOf", ExampleBuilder.id(first))
                            .put("reworked", true)
                            .withObjectProperty("reference")
                            .put(
                                    "maxDryDensity",
                                    ExampleBuilder.read(SandConeSheets.PEAK - example.either(0.0, 0.06), 3));
                }),
                new Scenario("screen.high-compaction", null, example -> test(example, example.either(99.0, 107.0), -2)),
                Scenario.planted(
                        "screen.duplicate-readings",
                        null,
                        SandConeSheets::sound,
                        (example, test) -> example.repeat(test).put("id", "SC-2")),
                pattern("screen.too-uniform", List.of(97.0, 97.1, 97.0, 97.2, 97.1, 96.9, 97.0, 97.1)),
                pattern(
                        "screen.just-above-limit",
                        List.of(95.2, 95.2, 95.3, 95.2, 95.3, 95.2, 95.3, 95.2, 97.4, 97.9, 98.3)),
                pattern("screen.outlier", List.of(96.6, 97.4, 97.0, 97.7, 96.8, 97.2, 96.9, 103.5)));
    }

    private static Scenario lastTest(String rule, Consumer<ExampleBuilder> last) {
        return new Scenario(rule, Topic.LOTS, example -> {
            members(example);
            last.accept(example);
            lot(example);
        });
    }

    /** A sound lot with an extent, and one thing more. */
    private static Scenario placed(String rule, Consumer<ExampleBuilder> more) {
        return new Scenario(rule, null, example -> {
            NATURAL.subList(0, 4).forEach(degree -> member(example, degree, 0));
            more.accept(example);
            lot(example).put("layer", "3").put("chainageFrom", "Km 1+000").put("chainageTo", "Km 1+100");
        });
    }

    private static Scenario pattern(String rule, List<Double> odd) {
        return new Scenario(rule, null, example -> {
            example.either(NATURAL, odd).forEach(degree -> member(example, degree, 0));
            lot(example);
        });
    }

    private static double passing(ExampleBuilder example) {
        return REQUIRED + example.between(0.3, 4);
    }

    private static double failing(ExampleBuilder example) {
        return REQUIRED - (example.over(10) - 10);
    }

    private static ObjectNode shortTest(ExampleBuilder example) {
        return test(example, 93, 0).put("requiredCompaction", REQUIRED);
    }

    private static ObjectNode retest(ExampleBuilder example, ObjectNode first, boolean reworked) {
        ObjectNode retest = test(example, passing(example), 0)
                .put("requiredCompaction", REQUIRED)
                .put("retestOf", ExampleBuilder.id(first));
        return reworked ? retest.put("reworked", true) : retest;
    }

    private static ObjectNode test(ExampleBuilder example, double degree, double wetter) {
        return SandConeSheets.inFill(example, degree, OPTIMUM + wetter + example.between(-0.1, 0.1));
    }

    private static ObjectNode member(ExampleBuilder example, double degree, double wetter) {
        return test(example, degree, wetter).put("lot", LOT);
    }

    /** All but one of the tests that the lot needs. */
    private static void members(ExampleBuilder example) {
        for (int i = 0; i < 3; i++) {
            member(example, passing(example), example.between(-1.5, 1.5));
        }
    }

    private static ObjectNode lot(ExampleBuilder example) {
        ObjectNode lot = example.add(RecordType.LOT, LOT)
                .put("id", LOT)
                .put("area", ExampleBuilder.read(example.between(1550, 2000), 0));
        lot.putObject("requirement")
                .put("minCompaction", REQUIRED)
                .put("moistureBelow", WINDOW)
                .put("moistureAbove", WINDOW)
                .put("areaPerTest", 500);
        return lot;
    }
}
