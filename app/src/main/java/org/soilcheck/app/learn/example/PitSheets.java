package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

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
                new Scenario(RULE + "pit-volume", Topic.D5030, example -> {
                    example.governedBy(Editions.D5030, "SI", "pit-A");
                    double least = example.minFor(RULE + "pit-volume/metric", 200);
                    pit(example, 200, example.either(example.ample(least), example.under(least * 0.97)));
                }),
                new Scenario(
                        RULE + "volume-range", Topic.D5030, example -> pit(example, 75, example.either(0.12, 0.05))),
                planted(
                        "pit-depth",
                        (example, test) -> test.put(
                                "pitDepth",
                                read(
                                        example.under(example.minFor(
                                                RULE + "pit-depth",
                                                test.required("maxParticleSize").asDouble())),
                                        0))),
                planted(
                        "template-slope",
                        (example, test) ->
                                test.put("templateSlope", read(example.over(example.max(RULE + "template-slope")), 1))),
                planted("meter", (example, test) -> test.put("meterError", read(example.outside(RULE + "meter"), 1))),
                planted(
                        "liner",
                        (example, test) ->
                                test.put("linerThickness", read(example.over(example.max(RULE + "liner")), 2))),
                planted("leak", (example, test) -> test.putArray("observations").add("leak")),
                planted(
                        "ground",
                        (example, test) ->
                                test.putArray("observations").add(example.oneOf(List.of("seepage", "unstable")))),
                new Scenario(RULE + "water-temperature", Topic.D5030, example -> {
                    ObjectNode test = sound(example);
                    test.set("templateWaterMass", test.remove("templateWater"));
                    test.set("totalWaterMass", test.remove("totalWater"));
                    String key = RULE + "water-temperature";
                    test.put(
                            "waterTemperature",
                            read(example.either(example.inside(key), example.over(example.max(key))), 0));
                }),
                new Scenario(
                        RULE + "rapid-moisture",
                        Topic.D5030,
                        example -> sound(example)
                                .put("moistureMethod", "direct-heat")
                                .put("finesPercent", read(aroundLimit(example, "rapid-moisture"), 1))),
                new Scenario(RULE + "boulders", Topic.D5030, example -> {
                    ObjectNode test = pit(example, 200, example.between(0.4, 0.6));
                    double share = aroundLimit(example, "boulders");
                    test.putObject("boulders")
                            .put(
                                    "wetMass",
                                    read(
                                            test.required("wetSoil").asDouble()
                                                    * share
                                                    / example.either(100.0, 100 - share),
                                            1))
                            .put("bulkGravity", 2.65);
                }),
                new Scenario(RULE + "control-sieve", Topic.D5030, example -> {
                    ObjectNode test = sound(example).put("method", "B").put("controlSieve", example.either(19.0, 4.75));
                    test.putObject("oversize")
                            .put("wetMass", read(test.required("wetSoil").asDouble() * example.between(0.2, 0.3), 1))
                            .put("bulkGravity", 2.66)
                            .put("moisture", 1.4);
                    test.putObject("reference")
                            .put("maxDryDensity", read(2.1, 3))
                            .put("optimumMoisture", 7.9)
                            .put("method", "II-D");
                }),
                new Scenario("comparison.precision-stated", null, example -> {
                    if (example.faulty()) {
                        Scenario.compare(example, sound(example), sound(example));
                    } else {
                        ShrinkageSheets.pair(example, 0, 0);
                    }
                }));
    }

    private static double aroundLimit(ExampleBuilder example, String rule) {
        double limit = example.max(RULE + rule);
        return example.faulty() ? example.over(limit) : example.under(limit);
    }

    private static Scenario planted(String rule, BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return Scenario.planted(RULE + rule, Topic.D5030, PitSheets::sound, fault);
    }

    private static ObjectNode sound(ExampleBuilder example) {
        example.governedBy(Editions.D5030, "SI", "pit-A");
        double size = example.oneOf(List.of(150.0, 200.0, 300.0));
        return pit(example, size, example.ample(example.minFor(RULE + "pit-volume/metric", size)));
    }

    private static ObjectNode pit(ExampleBuilder example, double size, double cubicMetres) {
        example.governedBy(Editions.D5030, "SI", "pit-A");
        double template = example.between(45, 70);
        double moisture = example.between(3, 5.5);
        ObjectNode test = example.add(RecordType.WATER_REPLACEMENT, "WR")
                .put("method", "A")
                .put("pitType", "A")
                .put("templateWater", read(template, 1))
                .put("totalWater", read(template + 1000 * cubicMetres, 1))
                .put("wetSoil", read(1000 * cubicMetres * example.between(2.05, 2.18) * (1 + moisture / 100), 1))
                .put("moisture", read(moisture, 1))
                .put("maxParticleSize", read(size, 0))
                .put("pitDepth", read(Math.max(460, example.ample(example.minFor(RULE + "pit-depth", size))), 0))
                .put("linerThickness", read(example.inside(RULE + "liner"), 2))
                .put("templateSlope", read(example.under(example.max(RULE + "template-slope")), 1))
                .put("meterError", read(example.inside(RULE + "meter"), 1));
        test.putArray("observations");
        return test;
    }
}
