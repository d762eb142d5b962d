package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Editions;

/** Sheets of AASHTO T 191: the sand's calibration, and the test in the field. */
final class SandConeSheets {
    static final double PEAK = 1.8;
    static final double OPTIMUM = 13;
    private static final double CONE = 1590;
    private static final double SAND = 1.412;
    private static final double CONTAINER = 2124;

    private SandConeSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                Scenario.planted(
                        "sand-calibration.trial-count",
                        Topic.T191,
                        SandConeSheets::calibration,
                        (example, test) -> test.withArrayProperty("trials").remove(0)),
                new Scenario(
                        "sand-calibration.variation", Topic.T191, example -> calibration(example, example.faulty())),
                Scenario.planted(
                        "sand-calibration.grading",
                        Topic.T191,
                        SandConeSheets::calibration,
                        (example, test) -> test.put(
                                "finesPercent", read(example.over(example.max("sand-calibration.grading/fines")), 1))),
                Scenario.planted(
                        "sand-cone.particle-size",
                        Topic.T191,
                        SandConeSheets::sound,
                        (example, test) -> test.put("maxParticleSize", example.oneOf(List.of(63, 75)))),
                new Scenario("sand-cone.hole-volume", Topic.T191, example -> anySoil(example, example.faulty(), false)),
                new Scenario(
                        "sand-cone.moisture-sample", Topic.T191, example -> anySoil(example, false, example.faulty())),
                new Scenario(
                        "sand-cone.apparatus",
                        Topic.T191,
                        example ->
                                calibrated(example, calibration(example)).put("apparatus", example.either("C1", "C2"))),
                new Scenario(
                        "sand-cone.rapid-moisture",
                        Topic.T191,
                        example -> sound(example)
                                .put("moistureMethod", example.oneOf(List.of("carbide", "microwave")))
                                .put("moistureCorrected", !example.faulty())),
                new Scenario(
                        "reference.sound",
                        null,
                        example -> calibrated(example, calibration(example, example.faulty()))),
                Scenario.planted(
                        "reference.found",
                        null,
                        example -> calibrated(example, calibration(example)),
                        (example, test) -> test.put("calibration", "CAL-9")),
                new Scenario(
                        "screen.dates",
                        null,
                        example -> calibrated(example, calibration(example).put("date", "2026-03-09"))
                                .put("date", example.either("2026-03-11", "2026-03-02"))),
                new Scenario(
                        "physics.density-range", null, example -> clay(example, example.either(1.75, 0.175), OPTIMUM)),
                new Scenario("physics.zero-air-voids", null, example -> clay(example, example.either(1.65, 1.82), 20)),
                new Scenario(
                        "physics.decimal-point",
                        null,
                        example -> clay(example, 1.75, OPTIMUM).put("moisture", example.either(13.0, 0.13))),
                new Scenario(
                        "physics.sand-density",
                        null,
                        example -> sound(example).put("sandDensity", example.either(SAND, 1.12))),
                new Scenario(
                        "physics.gravity",
                        null,
                        example -> clay(example, 1.75, OPTIMUM).put("particleDensity", example.either(2.68, 4.68))),
                new Scenario(
                        "physics.oversize-mass",
                        null,
                        example -> clay(example, 1.75, OPTIMUM)
                                .putObject("oversize")
                                .put("wetMass", example.either(1300.0, 1.3))
                                .put("fineWetMass", 3300)
                                .put("fineMoisture", OPTIMUM)),
                new Scenario(
                        "physics.tins",
                        null,
                        example -> clay(example, 1.75, OPTIMUM)
                                .putArray("moisture")
                                .add(example.tin(150, OPTIMUM))
                                .add(example.tin(150, OPTIMUM - example.either(0.3, 4.0)))),
                new Scenario("oversize.corrected-peak", null, example -> {
                    ObjectNode test = inFill(example, 98, OPTIMUM);
                    test.withObjectProperty("reference")
                            .put("corrected", true)
                            .put("oversizePercent", example.either(20, 8));
                    test.putObject("oversize").put("percent", 22);
                }),
                new Scenario(
                        "reported.compaction",
                        null,
                        example -> inFill(example, 97, OPTIMUM)
                                .putObject("reported")
                                .put("relativeCompaction", example.either(97.0, 99.0))),
                new Scenario("reference.recorded", null, example -> {
                    example.add(RecordType.CONTRACT, "CONTRACT").put("requireRecords", true);
                    if (example.faulty()) {
                        sound(example);
                    } else {
                        calibrated(example, calibration(example));
                    }
                }),
                new Scenario("sand-cone.container", null, example -> {
                    ObjectNode calibration = calibration(example);
                    test(example, example.either(4.75, 50.0), 1.8, 9, false, false)
                            .put("calibration", ExampleBuilder.id(calibration))
                            .put("sandBefore", 9000)
                            .put("sandAfter", example.either(5000, 500))
                            .put("wetSoil", example.either(3300, 9500))
                            .remove(List.of("sandDensity", "coneCorrection"));
                }),
                new Scenario(
                        "reported.verdict",
                        null,
                        example -> inFill(example, 97, OPTIMUM)
                                .put("requiredCompaction", 95)
                                .put("reportedPass", Boolean.parseBoolean(example.either("true", "false")))),
                new Scenario(
                        "reported.matches",
                        null,
                        example -> clay(example, 1.75, OPTIMUM)
                                .putObject("reported")
                                .put("dryDensity", example.either("1.75 g/cm3", "1.81 g/cm3"))));
    }

    static ObjectNode sound(ExampleBuilder example) {
        return anySoil(example, false, false);
    }

    /** A test of a given K against a stated reference. */
    static ObjectNode inFill(ExampleBuilder example, double degree, double moisture) {
        ObjectNode test = clay(example, PEAK * degree / 100, moisture);
        test.putObject("reference")
                .put("maxDryDensity", read(PEAK, 3))
                .put("optimumMoisture", read(OPTIMUM, 1))
                .put("method", "I-A");
        return test;
    }

    static ObjectNode clay(ExampleBuilder example, double dry, double moisture) {
        return test(example, 4.75, dry, moisture, false, false);
    }

    private static ObjectNode anySoil(ExampleBuilder example, boolean smallHole, boolean smallSample) {
        return test(
                example,
                example.oneOf(List.of(4.75, 9.5, 12.5, 19.0, 25.0)),
                example.between(1.75, 1.95),
                example.between(7, 11),
                smallHole,
                smallSample);
    }

    private static ObjectNode test(
            ExampleBuilder example, double size, double dry, double moisture, boolean smallHole, boolean smallSample) {
        example.governedBy(Editions.T_191, "SI");
        double hole = example.minFor("sand-cone.hole-volume", size);
        double sample = example.minFor("sand-cone.moisture-sample", size);
        double volume = smallHole ? example.under(hole) : example.ample(hole);
        double before = Math.rint(example.between(7300, 7600));
        return example.add(RecordType.SAND_CONE, "SC")
                .put("sandDensity", read(SAND, 3))
                .put("coneCorrection", read(CONE, 0))
                .put("sandBefore", read(before, 0))
                .put("sandAfter", read(before - CONE - volume * SAND, 0))
                .put("wetSoil", read(volume * dry * (1 + moisture / 100), 0))
                .put("maxParticleSize", size)
                .set("moisture", example.tin(smallSample ? example.under(sample) : example.ample(sample), moisture));
    }

    private static ObjectNode calibrated(ExampleBuilder example, ObjectNode calibration) {
        return sound(example)
                .put("calibration", ExampleBuilder.id(calibration))
                .remove(List.of("sandDensity", "coneCorrection"));
    }

    private static ObjectNode calibration(ExampleBuilder example) {
        return calibration(example, false);
    }

    private static ObjectNode calibration(ExampleBuilder example, boolean uneven) {
        example.governedBy(Editions.T_191);
        double allowed = example.max("sand-calibration.variation");
        double swing = (uneven ? example.over(allowed) + 0.1 : allowed * example.between(0.1, 0.4)) / 100;
        double full = Math.rint(example.between(7300, 7600));
        ObjectNode test = example.add(RecordType.SAND_CALIBRATION, "CAL")
                .put("apparatus", "C1")
                .put("coneBefore", read(full, 0))
                .put("coneAfter", read(full - CONE, 0))
                .put("containerVolume", read(CONTAINER, 0))
                .put("finesPercent", read(example.between(0.3, 1.5), 1))
                .put("coarsePercent", read(example.between(0.3, 1.5), 1));
        double sand = CONTAINER * example.between(1.39, 1.44);
        ArrayNode trials = test.putArray("trials");
        for (int side : List.of(0, 1, -1)) {
            double before = Math.rint(full + example.between(-20, 20));
            trials.addObject()
                    .put("before", read(before, 0))
                    .put("after", read(before - CONE - sand * (1 + side * swing), 0));
        }
        return test;
    }
}
