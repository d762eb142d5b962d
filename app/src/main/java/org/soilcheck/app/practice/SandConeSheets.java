package org.soilcheck.app.practice;

import static org.soilcheck.app.practice.Draft.read;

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
                        (draft, test) -> test.withArrayProperty("trials").remove(0)),
                new Scenario("sand-calibration.variation", Topic.T191, draft -> calibration(draft, draft.faulty())),
                Scenario.planted(
                        "sand-calibration.grading",
                        Topic.T191,
                        SandConeSheets::calibration,
                        (draft, test) -> test.put(
                                "finesPercent", read(draft.over(draft.max("sand-calibration.grading/fines")), 1))),
                Scenario.planted(
                        "sand-cone.particle-size",
                        Topic.T191,
                        SandConeSheets::sound,
                        (draft, test) -> test.put("maxParticleSize", draft.oneOf(List.of(63, 75)))),
                new Scenario("sand-cone.hole-volume", Topic.T191, draft -> anySoil(draft, draft.faulty(), false)),
                new Scenario("sand-cone.moisture-sample", Topic.T191, draft -> anySoil(draft, false, draft.faulty())),
                new Scenario(
                        "sand-cone.apparatus",
                        Topic.T191,
                        draft -> calibrated(draft, calibration(draft)).put("apparatus", draft.either("C1", "C2"))),
                new Scenario(
                        "sand-cone.rapid-moisture",
                        Topic.T191,
                        draft -> sound(draft)
                                .put("moistureMethod", draft.oneOf(List.of("carbide", "microwave")))
                                .put("moistureCorrected", !draft.faulty())),
                new Scenario("reference.sound", null, draft -> calibrated(draft, calibration(draft, draft.faulty()))),
                Scenario.planted(
                        "reference.found",
                        null,
                        draft -> calibrated(draft, calibration(draft)),
                        (draft, test) -> test.put("calibration", "CAL-9")),
                new Scenario(
                        "screen.dates",
                        null,
                        draft -> calibrated(draft, calibration(draft).put("date", "2026-03-09"))
                                .put("date", draft.either("2026-03-11", "2026-03-02"))),
                new Scenario("physics.density-range", null, draft -> clay(draft, draft.either(1.75, 0.175), OPTIMUM)),
                new Scenario("physics.zero-air-voids", null, draft -> clay(draft, draft.either(1.65, 1.82), 20)),
                new Scenario(
                        "physics.decimal-point",
                        null,
                        draft -> clay(draft, 1.75, OPTIMUM).put("moisture", draft.either(13.0, 0.13))),
                new Scenario(
                        "physics.sand-density",
                        null,
                        draft -> sound(draft).put("sandDensity", draft.either(SAND, 1.12))),
                new Scenario(
                        "physics.gravity",
                        null,
                        draft -> clay(draft, 1.75, OPTIMUM).put("particleDensity", draft.either(2.68, 4.68))),
                new Scenario(
                        "physics.oversize-mass",
                        null,
                        draft -> clay(draft, 1.75, OPTIMUM)
                                .putObject("oversize")
                                .put("wetMass", draft.either(1300.0, 1.3))
                                .put("fineWetMass", 3300)
                                .put("fineMoisture", OPTIMUM)),
                new Scenario(
                        "physics.tins",
                        null,
                        draft -> clay(draft, 1.75, OPTIMUM)
                                .putArray("moisture")
                                .add(draft.tin(150, OPTIMUM))
                                .add(draft.tin(150, OPTIMUM - draft.either(0.3, 4.0)))),
                new Scenario("oversize.corrected-peak", null, draft -> {
                    ObjectNode test = inFill(draft, 98, OPTIMUM);
                    test.withObjectProperty("reference")
                            .put("corrected", true)
                            .put("oversizePercent", draft.either(20, 8));
                    test.putObject("oversize").put("percent", 22);
                }),
                new Scenario(
                        "reported.compaction",
                        null,
                        draft -> inFill(draft, 97, OPTIMUM)
                                .putObject("reported")
                                .put("relativeCompaction", draft.either(97.0, 99.0))),
                new Scenario("reference.recorded", null, draft -> {
                    draft.add(RecordType.CONTRACT, "CONTRACT").put("requireRecords", true);
                    if (draft.faulty()) {
                        sound(draft);
                    } else {
                        calibrated(draft, calibration(draft));
                    }
                }),
                new Scenario("sand-cone.container", null, draft -> {
                    ObjectNode calibration = calibration(draft);
                    test(draft, draft.either(4.75, 50.0), 1.8, 9, false, false)
                            .put("calibration", Draft.id(calibration))
                            .put("sandBefore", 9000)
                            .put("sandAfter", draft.either(5000, 500))
                            .put("wetSoil", draft.either(3300, 9500))
                            .remove(List.of("sandDensity", "coneCorrection"));
                }),
                new Scenario(
                        "reported.verdict",
                        null,
                        draft -> inFill(draft, 97, OPTIMUM)
                                .put("requiredCompaction", 95)
                                .put("reportedPass", Boolean.parseBoolean(draft.either("true", "false")))),
                new Scenario(
                        "reported.matches",
                        null,
                        draft -> clay(draft, 1.75, OPTIMUM)
                                .putObject("reported")
                                .put("dryDensity", draft.either("1.75 g/cm3", "1.81 g/cm3"))));
    }

    static ObjectNode sound(Draft draft) {
        return anySoil(draft, false, false);
    }

    /** A test of a given K against a stated reference. */
    static ObjectNode inFill(Draft draft, double degree, double moisture) {
        ObjectNode test = clay(draft, PEAK * degree / 100, moisture);
        test.putObject("reference")
                .put("maxDryDensity", read(PEAK, 3))
                .put("optimumMoisture", read(OPTIMUM, 1))
                .put("method", "I-A");
        return test;
    }

    private static ObjectNode clay(Draft draft, double dry, double moisture) {
        return test(draft, 4.75, dry, moisture, false, false);
    }

    private static ObjectNode anySoil(Draft draft, boolean smallHole, boolean smallSample) {
        return test(
                draft,
                draft.oneOf(List.of(4.75, 9.5, 12.5, 19.0, 25.0)),
                draft.between(1.75, 1.95),
                draft.between(7, 11),
                smallHole,
                smallSample);
    }

    private static ObjectNode test(
            Draft draft, double size, double dry, double moisture, boolean smallHole, boolean smallSample) {
        draft.governedBy(Editions.T_191, "SI");
        double hole = draft.minFor("sand-cone.hole-volume", size);
        double sample = draft.minFor("sand-cone.moisture-sample", size);
        double volume = smallHole ? draft.under(hole) : draft.ample(hole);
        double before = Math.rint(draft.between(7300, 7600));
        return draft.add(RecordType.SAND_CONE, "SC")
                .put("sandDensity", read(SAND, 3))
                .put("coneCorrection", read(CONE, 0))
                .put("sandBefore", read(before, 0))
                .put("sandAfter", read(before - CONE - volume * SAND, 0))
                .put("wetSoil", read(volume * dry * (1 + moisture / 100), 0))
                .put("maxParticleSize", size)
                .set("moisture", draft.tin(smallSample ? draft.under(sample) : draft.ample(sample), moisture));
    }

    private static ObjectNode calibrated(Draft draft, ObjectNode calibration) {
        return sound(draft).put("calibration", Draft.id(calibration)).remove(List.of("sandDensity", "coneCorrection"));
    }

    private static ObjectNode calibration(Draft draft) {
        return calibration(draft, false);
    }

    private static ObjectNode calibration(Draft draft, boolean uneven) {
        draft.governedBy(Editions.T_191);
        double allowed = draft.max("sand-calibration.variation");
        double swing = (uneven ? draft.over(allowed) + 0.1 : allowed * draft.between(0.1, 0.4)) / 100;
        double full = Math.rint(draft.between(7300, 7600));
        ObjectNode test = draft.add(RecordType.SAND_CALIBRATION, "CAL")
                .put("apparatus", "C1")
                .put("coneBefore", read(full, 0))
                .put("coneAfter", read(full - CONE, 0))
                .put("containerVolume", read(CONTAINER, 0))
                .put("finesPercent", read(draft.between(0.3, 1.5), 1))
                .put("coarsePercent", read(draft.between(0.3, 1.5), 1));
        double sand = CONTAINER * draft.between(1.39, 1.44);
        ArrayNode trials = test.putArray("trials");
        for (int side : List.of(0, 1, -1)) {
            double before = Math.rint(full + draft.between(-20, 20));
            trials.addObject()
                    .put("before", read(before, 0))
                    .put("after", read(before - CONE - sand * (1 + side * swing), 0));
        }
        return test;
    }
}
