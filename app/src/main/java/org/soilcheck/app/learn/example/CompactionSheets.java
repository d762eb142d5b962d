package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Editions;

/** Sheets of 22 TCN 333-06: compaction, and the bulk gravity of oversize. */
final class CompactionSheets {
    /** Each point's moisture, from the optimum. */
    private static final List<Double> BOTH_SIDES = List.of(-4.0, -2.0, 0.0, 2.0, 4.0);

    private static final double CURVATURE = 0.006;

    private CompactionSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario("compaction.mould-volume", Topic.TCN333, example -> {
                    ObjectNode test = sound(example);
                    if (example.faulty()) {
                        resize(test, example.outside("compaction.mould-volume"));
                    }
                }),
                planted(
                        "compaction.mould-size",
                        (example, test) ->
                                test.put("mouldDiameter", read(example.outside("compaction.mould-size/diameter"), 2))),
                planted(
                        "compaction.rammer",
                        (example, test) -> test.put("rammerDrop", read(example.outside("compaction.rammer/drop"), 0))),
                planted(
                        "compaction.effort",
                        (example, test) -> test.put(
                                "blowsPerLayer", read(example.under(example.min("compaction.effort/blows")), 0))),
                planted(
                        "compaction.sample-mass",
                        (example, test) ->
                                test.put("sampleMass", read(example.under(example.min("compaction.sample-mass")), 1))),
                planted(
                        "compaction.drying",
                        (example, test) ->
                                test.put("dryingTemperature", read(example.over(example.max("compaction.drying")), 0))),
                planted(
                        "compaction.curing",
                        (example, test) ->
                                test.put("curingHours", read(example.under(example.min("compaction.curing")), 1))),
                planted(
                        "compaction.oven",
                        (example, test) -> test.put("ovenTemperature", read(example.outside("compaction.oven"), 0))),
                planted("compaction.method-suits", (example, test) -> test.put("maxParticleSize", 63)),
                planted("compaction.moisture-sample", CompactionSheets::skimp),
                curve("compaction.point-count", List.of(-3.0, 0.0, 2.0, 4.0)),
                curve("compaction.peak-bracketed", List.of(-7.0, -5.5, -4.0, -2.5, -1.0)),
                curve("compaction.wet-density-falls", List.of(-4.5, -3.0, -1.5, 0.0, 1.0)),
                new Scenario(
                        "compaction.wet-side-points",
                        Topic.TCN333,
                        example -> fine(example, example.either(BOTH_SIDES, List.of(-6.5, -4.5, -2.5, -0.5, 3.2)))
                                .put("standard", CompactionStandard.TCVN_12790.code())),
                Scenario.planted(
                        "oversize.limit",
                        Topic.TCN333,
                        CompactionSheets::gravel,
                        (example, test) -> test.withObjectProperty("oversize")
                                .put("percent", read(example.over(example.max("oversize.limit")), 1))),
                Scenario.planted(
                        "oversize.correction",
                        Topic.TCN333,
                        CompactionSheets::gravel,
                        (example, test) -> test.withObjectProperty("oversize").remove("bulkGravity")),
                new Scenario(
                        "bulk-gravity.sample-mass",
                        Topic.TCN333,
                        example -> stones(example, example.between(2.55, 2.7), example.faulty())),
                Scenario.planted(
                        "bulk-gravity.soak",
                        Topic.TCN333,
                        CompactionSheets::stones,
                        (example, test) ->
                                test.put("soakHours", read(example.under(example.min("bulk-gravity.soak")), 0))),
                Scenario.planted(
                        "bulk-gravity.oven",
                        Topic.TCN333,
                        CompactionSheets::stones,
                        (example, test) -> test.put("ovenTemperature", read(example.outside("bulk-gravity.oven"), 0))),
                new Scenario(
                        "compaction.curve-shape",
                        null,
                        example -> test(
                                example,
                                "I-A",
                                1.75,
                                13,
                                example.either(BOTH_SIDES, List.of(-4.0, -2.0, 0.0, 6.0, 8.0)))),
                new Scenario(
                        "compaction.moisture-steps",
                        Topic.TCN333,
                        example -> fine(example, example.either(BOTH_SIDES, List.of(-6.8, -2.0, 0.0, 2.0, 4.0)))
                                .put("standard", CompactionStandard.TCVN_12790.code())),
                new Scenario(
                        "compaction.fresh-soil",
                        Topic.TCN333,
                        example -> underAstm(example).put("reusedSample", example.faulty())),
                new Scenario(
                        "compaction.mould-kind",
                        Topic.TCN333,
                        example -> underAstm(example)
                                .put("method", example.either("A", "C"))
                                .put("blowsPerLayer", example.either(25, 56))),
                new Scenario(
                        "compaction.named-method",
                        null,
                        example -> fine(example, BOTH_SIDES)
                                .put("standard", CompactionStandard.OTHER.code())
                                .put("blowsPerLayer", example.either(25, 10))),
                Scenario.planted(
                        "bulk-gravity.absorption",
                        null,
                        example -> stones(example, 2.7, false),
                        (example, test) -> test.put(
                                "surfaceDryMass",
                                read(1.11 * test.required("dryMass").asDouble(), 0))),
                pair("comparison.max-dry-density", "I-A", -0.06, 1),
                pair("comparison.optimum-moisture", "I-A", 0, 0.84),
                pair("comparison.like-for-like", "II-A", 0, 1),
                new Scenario("comparison.bulk-gravity", Topic.TCN333, example -> {
                    double gravity = example.between(2.55, 2.65);
                    Scenario.compare(
                            example,
                            stones(example, gravity, false),
                            stones(example, gravity + example.either(0.01, 0.06), false));
                }),
                new Scenario(
                        "reported.curve-peak",
                        null,
                        example -> test(example, "I-A", 1.8, 14.5, BOTH_SIDES)
                                .putObject("reported")
                                .put("maxDryDensity", read(example.either(1.8, 1.75), 2))));
    }

    private static Scenario planted(String rule, BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return Scenario.planted(rule, Topic.TCN333, CompactionSheets::sound, fault);
    }

    private static Scenario curve(String rule, List<Double> points) {
        return new Scenario(rule, Topic.TCN333, example -> fine(example, example.either(BOTH_SIDES, points)));
    }

    private static Scenario pair(String rule, String method, double peakShift, double optimumRatio) {
        return new Scenario(rule, Topic.TCN333, example -> {
            double peak = example.between(1.7, 1.85);
            Scenario.compare(
                    example,
                    test(example, "I-A", peak, optimum(peak), BOTH_SIDES),
                    test(
                            example,
                            example.either("I-A", method),
                            peak - 0.01 + example.either(0.0, peakShift),
                            optimum(peak) * example.either(0.98, optimumRatio),
                            BOTH_SIDES));
        });
    }

    /** A sound test of method I-A. */
    static ObjectNode curve(ExampleBuilder example, double peak, double optimum) {
        return test(example, "I-A", peak, optimum, BOTH_SIDES);
    }

    private static ObjectNode sound(ExampleBuilder example) {
        return example.oneOf(List.of(true, false)) ? fine(example, BOTH_SIDES) : gravel(example);
    }

    private static ObjectNode fine(ExampleBuilder example, List<Double> points) {
        double peak = example.between(1.68, 1.88);
        return test(example, example.oneOf(List.of("I-A", "II-A")), peak, optimum(peak), points);
    }

    private static ObjectNode gravel(ExampleBuilder example) {
        double peak = example.between(2.0, 2.14);
        ObjectNode test = test(example, example.oneOf(List.of("I-D", "II-D")), peak, optimum(peak), BOTH_SIDES)
                .put("maxParticleSize", 37.5);
        test.putObject("oversize")
                .put("percent", read(example.max("oversize.limit") * example.between(0.3, 0.9), 1))
                .put("moisture", read(example.between(1, 2), 1))
                .put("bulkGravity", read(example.between(2.58, 2.7), 2));
        return test;
    }

    private static ObjectNode underAstm(ExampleBuilder example) {
        double peak = example.between(1.68, 1.88);
        return test(example, "I-A", peak, optimum(peak), BOTH_SIDES)
                .put("standard", CompactionStandard.D698.code())
                .put("method", "A");
    }

    /** Soils peak at about four fifths of saturation. */
    private static double optimum(double peak) {
        return 80 * (1 / peak - 1 / 2.7);
    }

    private static ObjectNode test(
            ExampleBuilder example, String method, double peak, double optimum, List<Double> offsets) {
        example.governedBy(Editions.TCN_333, method.split("-", -1));
        double volume = Math.rint(example.inside("compaction.mould-volume"));
        double mould = Math.rint(3100 + volume * example.between(1.1, 1.25));
        ObjectNode test = example.add(RecordType.COMPACTION, "PR")
                .put("method", method)
                .put("mouldMass", read(mould, 0))
                .put("mouldVolume", read(volume, 0))
                .put("mouldDiameter", read(example.inside("compaction.mould-size/diameter"), 2))
                .put("mouldHeight", read(example.inside("compaction.mould-size/height"), 2))
                .put("rammerMass", read(example.inside("compaction.rammer/mass"), 3))
                .put("rammerDrop", read(example.inside("compaction.rammer/drop"), 0))
                .put("layers", read(example.min("compaction.effort/layers"), 0))
                .put("blowsPerLayer", read(example.min("compaction.effort/blows"), 0))
                .put("sampleMass", read(example.ample(example.min("compaction.sample-mass")), 1))
                .put("dryingTemperature", read(example.under(example.max("compaction.drying")), 0))
                .put("curingHours", read(example.ample(example.min("compaction.curing")), 0))
                .put("ovenTemperature", read(example.inside("compaction.oven"), 0))
                .put("maxParticleSize", 4.75);
        ArrayNode points = test.putArray("points");
        for (double planned : offsets) {
            double offset = planned + example.between(-0.1, 0.1);
            double wet = (peak - CURVATURE * offset * offset) * (1 + (optimum + offset) / 100);
            points.addObject()
                    .put("mouldAndSoil", read(mould + wet * volume, 0))
                    .set(
                            "moisture",
                            example.tin(example.ample(example.min("compaction.moisture-sample")), optimum + offset));
        }
        return test;
    }

    /** Moves the same soil to a mould of another volume. */
    private static void resize(ObjectNode test, double volume) {
        double mould = test.required("mouldMass").asDouble();
        double ratio = volume / test.required("mouldVolume").asDouble();
        test.put("mouldVolume", read(volume, 0));
        test.required("points")
                .forEach(point -> ((ObjectNode) point)
                        .put(
                                "mouldAndSoil",
                                read(mould + (point.required("mouldAndSoil").asDouble() - mould) * ratio, 0)));
    }

    /** Takes too small a moisture sample at one point. */
    private static void skimp(ExampleBuilder example, ObjectNode test) {
        ObjectNode point =
                (ObjectNode) example.oneOf(test.required("points").valueStream().toList());
        double dry = point.at("/moisture/dry").asDouble();
        double moisture = 100
                * (point.at("/moisture/wet").asDouble() - dry)
                / (dry - point.at("/moisture/tare").asDouble());
        point.set("moisture", example.tin(example.under(example.min("compaction.moisture-sample")), moisture));
    }

    private static ObjectNode stones(ExampleBuilder example) {
        return stones(example, example.between(2.55, 2.7), false);
    }

    private static ObjectNode stones(ExampleBuilder example, double gravity, boolean tooFew) {
        example.governedBy(Editions.TCN_333);
        double size = example.oneOf(List.of(25.0, 37.5, 50.0));
        double least = 1000 * example.minFor("bulk-gravity.sample-mass", size);
        double dry = tooFew ? example.under(least) : example.ample(least);
        double surfaceDry = dry * example.between(1.008, 1.018);
        return example.add(RecordType.BULK_GRAVITY, "BG")
                .put("dryMass", read(dry, 0))
                .put("surfaceDryMass", read(surfaceDry, 0))
                .put("submergedMass", read(surfaceDry - dry / gravity, 0))
                .put("maxParticleSize", size)
                .put("soakHours", read(example.inside("bulk-gravity.soak"), 0))
                .put("ovenTemperature", read(example.inside("bulk-gravity.oven"), 0));
    }
}
