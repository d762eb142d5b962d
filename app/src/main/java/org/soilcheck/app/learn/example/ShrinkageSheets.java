package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Editions;

/** Sheets of AASHTO T 92. */
final class ShrinkageSheets {
    private ShrinkageSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                planted(
                        "shrinkage.sieve",
                        (example, test) -> test.put("sieveSize", example.oneOf(List.of(0.6, 0.85, 2.0)))),
                planted(
                        "shrinkage.sample-mass",
                        (example, test) ->
                                test.put("sampleMass", read(example.under(example.min("shrinkage.sample-mass")), 0))),
                planted(
                        "shrinkage.paste-moisture",
                        (example, test) -> test.put(
                                "liquidLimit",
                                read(example.over(test.required("liquidLimit").asDouble() + 5), 0))),
                planted(
                        "shrinkage.oven",
                        (example, test) -> test.put("ovenTemperature", read(example.outside("shrinkage.oven"), 0))),
                planted(
                        "shrinkage.methods-agree",
                        (example, test) -> test.put(
                                "particleDensity",
                                read(test.required("particleDensity").asDouble() - 0.3, 2))),
                new Scenario(
                        "shrinkage.limit-possible",
                        Topic.T92,
                        example -> pat(example, example.either(15.0, -4.0), 1.9).remove("particleDensity")),
                new Scenario(
                        "shrinkage.ratio-possible",
                        null,
                        example -> pat(example, 15, example.either(1.9, 3.8)).remove("particleDensity")),
                new Scenario(
                        "shrinkage.mercury",
                        null,
                        example -> pat(example, 15, 1.9).put("mercuryDensity", example.either(13.5, 135.0))),
                new Scenario(
                        "comparison.shrinkage-limit",
                        Topic.T92,
                        example -> pair(example, example.either(1.0, 4.0), 0.01)),
                new Scenario(
                        "comparison.shrinkage-ratio",
                        Topic.T92,
                        example -> pair(example, 0.5, example.either(0.02, 0.1))));
    }

    static void pair(ExampleBuilder example, double limitGap, double ratioGap) {
        double limit = example.between(14, 16);
        double ratio = example.between(1.82, 1.86);
        Scenario.compare(example, pat(example, limit, ratio), pat(example, limit + limitGap, ratio + ratioGap));
    }

    private static Scenario planted(String rule, BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return Scenario.planted(
                rule,
                Topic.T92,
                example -> {
                    double limit = example.between(12, 20);
                    return pat(example, limit, 1 / (1 / example.between(2.65, 2.75) + limit / 100));
                },
                fault);
    }

    private static ObjectNode pat(ExampleBuilder example, double limit, double ratio) {
        example.governedBy(Editions.T_92);
        double dish = example.between(19, 23);
        double soil = example.between(16.5, 19);
        double liquidLimit = Math.rint(example.between(40, 52));
        double moisture = liquidLimit + example.between(1, 4);
        return example.add(RecordType.SHRINKAGE, "SL")
                .put("dishMass", read(dish, 2))
                .put("dishAndWetSoil", read(dish + soil * (1 + moisture / 100), 2))
                .put("dishAndDrySoil", read(dish + soil, 2))
                .put("wetVolume", read(soil / ratio + soil * (moisture - limit) / 100, 2))
                .put("dryVolume", read(soil / ratio, 2))
                .put("liquidLimit", read(liquidLimit, 0))
                .put("particleDensity", read(1 / (1 / ratio - limit / 100), 2))
                .put("sieveSize", example.max("shrinkage.sieve"))
                .put("sampleMass", read(example.between(29, 33), 0))
                .put("ovenTemperature", read(example.inside("shrinkage.oven"), 0));
    }
}
