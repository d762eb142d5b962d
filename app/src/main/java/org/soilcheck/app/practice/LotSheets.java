package org.soilcheck.app.practice;

import static org.soilcheck.app.practice.SandConeSheets.OPTIMUM;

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
                        draft -> test(draft, draft.either(passing(draft), failing(draft)), 0)
                                .put("requiredCompaction", REQUIRED)),
                new Scenario("acceptance.moisture", null, draft -> {
                    lot(draft);
                    member(draft, passing(draft), draft.either(1.0, -3.5));
                }),
                new Scenario("reference.method", null, draft -> {
                    lot(draft).withObjectProperty("requirement").put("compactionMethod", draft.either("I-A", "II-A"));
                    member(draft, passing(draft), 0);
                }),
                lastTest("lot.compaction", draft -> member(draft, draft.either(passing(draft), failing(draft)), 0)),
                lastTest(
                        "lot.moisture",
                        draft -> member(draft, passing(draft), draft.either(1.0, -draft.over(WINDOW + 0.2)))),
                lastTest("lot.test-count", draft -> {
                    if (!draft.faulty()) {
                        member(draft, passing(draft), 0);
                    }
                }),
                lastTest("lot.tests-sound", draft -> {
                    member(draft, passing(draft), 0);
                    if (draft.faulty()) {
                        member(draft, passing(draft), 0).remove("maxParticleSize");
                    }
                }),
                placed(
                        "lot.unplaced-tests",
                        draft -> test(draft, draft.either(97.0, 91.0), 0).put("chainage", "Km 1+050")),
                placed(
                        "lot.belonging",
                        draft ->
                                member(draft, passing(draft), 0).put("chainage", draft.either("Km 1+050", "Km 7+050"))),
                placed("lot.overlap", draft -> {
                    test(draft, draft.either(97.0, 91.0), 0).put("lot", "EARLIER");
                    lot(draft)
                            .put("id", "EARLIER")
                            .put("layer", "3")
                            .put("chainageFrom", "Km 1+060")
                            .put("chainageTo", "Km 1+160")
                            .withObjectProperty("requirement")
                            .put("areaPerTest", 2000);
                }),
                placed(
                        "lot.lone-value",
                        draft -> member(draft, draft.either(97.0, 90.0), 0)
                                .withObjectProperty("reference")
                                .put("maxDryDensity", draft.either(SandConeSheets.PEAK, 1.68))),
                placed(
                        "lot.warnings",
                        draft -> member(draft, 97, 0)
                                .putObject("reported")
                                .put("relativeCompaction", draft.either(97.0, 99.0))),
                new Scenario("lot.coverage", null, draft -> {
                    draft.either(List.of(15, 40, 60, 85), List.of(5, 10, 20, 30))
                            .forEach(metres -> member(draft, passing(draft), 0).put("chainage", 1000 + metres));
                    lot(draft).put("chainageFrom", 1000).put("chainageTo", 1100);
                }),
                new Scenario("lot.requirement", null, draft -> {
                    members(draft);
                    member(draft, passing(draft), 0);
                    lot(draft).withObjectProperty("requirement").put("minCompaction", draft.either(REQUIRED, 59));
                }),
                new Scenario("lot.references", null, draft -> {
                    ObjectNode curve = CompactionSheets.curve(draft, SandConeSheets.PEAK, OPTIMUM);
                    Scenario.compare(
                            draft,
                            curve,
                            CompactionSheets.curve(draft, SandConeSheets.PEAK + draft.either(0.01, 0.05), OPTIMUM));
                    IntStream.range(0, 4)
                            .forEach(any ->
                                    member(draft, 96 + draft.between(0, 3), 0).put("reference", Draft.id(curve)));
                    lot(draft);
                }),
                new Scenario("lot.copied-tests", null, draft -> {
                    for (int i = 0; i < 4; i++) {
                        ObjectNode test = member(draft, passing(draft), 0);
                        (draft.faulty() ? draft.repeat(test) : member(draft, passing(draft), 0))
                                .put("id", "EARLIER-" + i)
                                .put("lot", "EARLIER");
                    }
                    lot(draft).put("id", "EARLIER");
                    lot(draft);
                }),
                new Scenario("lot.retests", null, draft -> {
                    members(draft);
                    ObjectNode first = member(draft, passing(draft), 0);
                    retest(draft, first, !draft.faulty()).put("lot", LOT);
                    lot(draft);
                }),
                new Scenario("retest.supersedes", null, draft -> retest(draft, shortTest(draft), !draft.faulty())),
                new Scenario("screen.reference-switch", null, draft -> {
                    ObjectNode first = shortTest(draft);
                    test(draft, draft.either(97.0, 93.5), 0)
                            .put("requiredCompaction", REQUIRED)
                            .put("retestOf", Draft.id(first))
                            .put("reworked", true)
                            .withObjectProperty("reference")
                            .put("maxDryDensity", Draft.read(SandConeSheets.PEAK - draft.either(0.0, 0.06), 3));
                }),
                new Scenario("screen.high-compaction", null, draft -> test(draft, draft.either(99.0, 107.0), -2)),
                Scenario.planted(
                        "screen.duplicate-readings",
                        null,
                        SandConeSheets::sound,
                        (draft, test) -> draft.repeat(test).put("id", "SC-2")),
                pattern("screen.too-uniform", List.of(97.0, 97.1, 97.0, 97.2, 97.1, 96.9, 97.0, 97.1)),
                pattern(
                        "screen.just-above-limit",
                        List.of(95.2, 95.2, 95.3, 95.2, 95.3, 95.2, 95.3, 95.2, 97.4, 97.9, 98.3)),
                pattern("screen.outlier", List.of(96.6, 97.4, 97.0, 97.7, 96.8, 97.2, 96.9, 103.5)));
    }

    private static Scenario lastTest(String rule, Consumer<Draft> last) {
        return new Scenario(rule, Topic.LOTS, draft -> {
            members(draft);
            last.accept(draft);
            lot(draft);
        });
    }

    /** A sound lot with an extent, and one thing more. */
    private static Scenario placed(String rule, Consumer<Draft> more) {
        return new Scenario(rule, null, draft -> {
            NATURAL.subList(0, 4).forEach(degree -> member(draft, degree, 0));
            more.accept(draft);
            lot(draft).put("layer", "3").put("chainageFrom", "Km 1+000").put("chainageTo", "Km 1+100");
        });
    }

    private static Scenario pattern(String rule, List<Double> odd) {
        return new Scenario(rule, null, draft -> {
            draft.either(NATURAL, odd).forEach(degree -> member(draft, degree, 0));
            lot(draft);
        });
    }

    private static double passing(Draft draft) {
        return REQUIRED + draft.between(0.3, 4);
    }

    private static double failing(Draft draft) {
        return REQUIRED - (draft.over(10) - 10);
    }

    private static ObjectNode shortTest(Draft draft) {
        return test(draft, 93, 0).put("requiredCompaction", REQUIRED);
    }

    private static ObjectNode retest(Draft draft, ObjectNode first, boolean reworked) {
        ObjectNode retest = test(draft, passing(draft), 0)
                .put("requiredCompaction", REQUIRED)
                .put("retestOf", Draft.id(first));
        return reworked ? retest.put("reworked", true) : retest;
    }

    private static ObjectNode test(Draft draft, double degree, double wetter) {
        return SandConeSheets.inFill(draft, degree, OPTIMUM + wetter + draft.between(-0.1, 0.1));
    }

    private static ObjectNode member(Draft draft, double degree, double wetter) {
        return test(draft, degree, wetter).put("lot", LOT);
    }

    /** All but one of the tests that the lot needs. */
    private static void members(Draft draft) {
        for (int i = 0; i < 3; i++) {
            member(draft, passing(draft), draft.between(-1.5, 1.5));
        }
    }

    private static ObjectNode lot(Draft draft) {
        ObjectNode lot =
                draft.add(RecordType.LOT, LOT).put("id", LOT).put("area", Draft.read(draft.between(1550, 2000), 0));
        lot.putObject("requirement")
                .put("minCompaction", REQUIRED)
                .put("moistureBelow", WINDOW)
                .put("moistureAbove", WINDOW)
                .put("areaPerTest", 500);
        return lot;
    }
}
