package org.soilcheck.app.practice;

import static org.soilcheck.app.practice.Draft.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Editions;

/** Sheets of ASTM D5030. */
final class PitSheets {
    private static final String RULE = "water-replacement.";

    private PitSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario(RULE + "pit-volume", Topic.D5030, draft -> {
                    draft.governedBy(Editions.D5030, "SI", "pit-A");
                    double least = draft.minFor(RULE + "pit-volume/metric", 200);
                    pit(draft, 200, draft.either(draft.ample(least), draft.under(least * 0.97)));
                }),
                new Scenario(RULE + "volume-range", Topic.D5030, draft -> pit(draft, 75, draft.either(0.12, 0.05))),
                planted(
                        "pit-depth",
                        (draft, test) -> test.put(
                                "pitDepth",
                                read(
                                        draft.under(draft.minFor(
                                                RULE + "pit-depth",
                                                test.required("maxParticleSize").asDouble())),
                                        0))),
                planted(
                        "template-slope",
                        (draft, test) ->
                                test.put("templateSlope", read(draft.over(draft.max(RULE + "template-slope")), 1))),
                planted("meter", (draft, test) -> test.put("meterError", read(draft.outside(RULE + "meter"), 1))),
                planted(
                        "liner",
                        (draft, test) -> test.put("linerThickness", read(draft.over(draft.max(RULE + "liner")), 2))),
                planted("leak", (draft, test) -> test.putArray("observations").add("leak")),
                planted(
                        "ground",
                        (draft, test) ->
                                test.putArray("observations").add(draft.oneOf(List.of("seepage", "unstable")))),
                new Scenario(RULE + "water-temperature", Topic.D5030, draft -> {
                    ObjectNode test = sound(draft);
                    test.set("templateWaterMass", test.remove("templateWater"));
                    test.set("totalWaterMass", test.remove("totalWater"));
                    String key = RULE + "water-temperature";
                    test.put("waterTemperature", read(draft.either(draft.inside(key), draft.over(draft.max(key))), 0));
                }),
                new Scenario(
                        RULE + "rapid-moisture",
                        Topic.D5030,
                        draft -> sound(draft)
                                .put("moistureMethod", "direct-heat")
                                .put("finesPercent", read(aroundLimit(draft, "rapid-moisture"), 1))),
                new Scenario(RULE + "boulders", Topic.D5030, draft -> {
                    ObjectNode test = pit(draft, 200, draft.between(0.4, 0.6));
                    double share = aroundLimit(draft, "boulders");
                    test.putObject("boulders")
                            .put(
                                    "wetMass",
                                    read(
                                            test.required("wetSoil").asDouble()
                                                    * share
                                                    / draft.either(100.0, 100 - share),
                                            1))
                            .put("bulkGravity", 2.65);
                }),
                new Scenario(RULE + "control-sieve", Topic.D5030, draft -> {
                    ObjectNode test = sound(draft).put("method", "B").put("controlSieve", draft.either(19.0, 4.75));
                    test.putObject("oversize")
                            .put("wetMass", read(test.required("wetSoil").asDouble() * draft.between(0.2, 0.3), 1))
                            .put("bulkGravity", 2.66)
                            .put("moisture", 1.4);
                    test.putObject("reference")
                            .put("maxDryDensity", read(2.1, 3))
                            .put("optimumMoisture", 7.9)
                            .put("method", "II-D");
                }),
                new Scenario("comparison.precision-stated", null, draft -> {
                    if (draft.faulty()) {
                        Scenario.compare(draft, sound(draft), sound(draft));
                    } else {
                        ShrinkageSheets.pair(draft, 0, 0);
                    }
                }));
    }

    private static double aroundLimit(Draft draft, String rule) {
        double limit = draft.max(RULE + rule);
        return draft.faulty() ? draft.over(limit) : draft.under(limit);
    }

    private static Scenario planted(String rule, BiConsumer<Draft, ObjectNode> fault) {
        return Scenario.planted(RULE + rule, Topic.D5030, PitSheets::sound, fault);
    }

    private static ObjectNode sound(Draft draft) {
        draft.governedBy(Editions.D5030, "SI", "pit-A");
        double size = draft.oneOf(List.of(150.0, 200.0, 300.0));
        return pit(draft, size, draft.ample(draft.minFor(RULE + "pit-volume/metric", size)));
    }

    private static ObjectNode pit(Draft draft, double size, double cubicMetres) {
        draft.governedBy(Editions.D5030, "SI", "pit-A");
        double template = draft.between(45, 70);
        double moisture = draft.between(3, 5.5);
        ObjectNode test = draft.add(RecordType.WATER_REPLACEMENT, "WR")
                .put("method", "A")
                .put("pitType", "A")
                .put("templateWater", read(template, 1))
                .put("totalWater", read(template + 1000 * cubicMetres, 1))
                .put("wetSoil", read(1000 * cubicMetres * draft.between(2.05, 2.18) * (1 + moisture / 100), 1))
                .put("moisture", read(moisture, 1))
                .put("maxParticleSize", read(size, 0))
                .put("pitDepth", read(Math.max(460, draft.ample(draft.minFor(RULE + "pit-depth", size))), 0))
                .put("linerThickness", read(draft.inside(RULE + "liner"), 2))
                .put("templateSlope", read(draft.under(draft.max(RULE + "template-slope")), 1))
                .put("meterError", read(draft.inside(RULE + "meter"), 1));
        test.putArray("observations");
        return test;
    }
}
