package org.soilcheck.app.practice;

import static org.soilcheck.app.practice.Draft.read;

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
                        (draft, test) -> test.put("sieveSize", draft.oneOf(List.of(0.6, 0.85, 2.0)))),
                planted(
                        "shrinkage.sample-mass",
                        (draft, test) ->
                                test.put("sampleMass", read(draft.under(draft.min("shrinkage.sample-mass")), 0))),
                planted(
                        "shrinkage.paste-moisture",
                        (draft, test) -> test.put(
                                "liquidLimit",
                                read(draft.over(test.required("liquidLimit").asDouble() + 5), 0))),
                planted(
                        "shrinkage.oven",
                        (draft, test) -> test.put("ovenTemperature", read(draft.outside("shrinkage.oven"), 0))),
                planted(
                        "shrinkage.methods-agree",
                        (draft, test) -> test.put(
                                "particleDensity",
                                read(test.required("particleDensity").asDouble() - 0.3, 2))),
                new Scenario(
                        "shrinkage.limit-possible",
                        Topic.T92,
                        draft -> pat(draft, draft.either(15.0, -4.0), 1.9).remove("particleDensity")),
                new Scenario(
                        "shrinkage.ratio-possible",
                        null,
                        draft -> pat(draft, 15, draft.either(1.9, 3.8)).remove("particleDensity")),
                new Scenario(
                        "shrinkage.mercury",
                        null,
                        draft -> pat(draft, 15, 1.9).put("mercuryDensity", draft.either(13.5, 135.0))),
                new Scenario(
                        "comparison.shrinkage-limit", Topic.T92, draft -> pair(draft, draft.either(1.0, 4.0), 0.01)),
                new Scenario(
                        "comparison.shrinkage-ratio", Topic.T92, draft -> pair(draft, 0.5, draft.either(0.02, 0.1))));
    }

    static void pair(Draft draft, double limitGap, double ratioGap) {
        double limit = draft.between(14, 16);
        double ratio = draft.between(1.82, 1.86);
        Scenario.compare(draft, pat(draft, limit, ratio), pat(draft, limit + limitGap, ratio + ratioGap));
    }

    private static Scenario planted(String rule, BiConsumer<Draft, ObjectNode> fault) {
        return Scenario.planted(
                rule,
                Topic.T92,
                draft -> {
                    double limit = draft.between(12, 20);
                    return pat(draft, limit, 1 / (1 / draft.between(2.65, 2.75) + limit / 100));
                },
                fault);
    }

    private static ObjectNode pat(Draft draft, double limit, double ratio) {
        draft.governedBy(Editions.T_92);
        double dish = draft.between(19, 23);
        double soil = draft.between(16.5, 19);
        double liquidLimit = Math.rint(draft.between(40, 52));
        double moisture = liquidLimit + draft.between(1, 4);
        return draft.add(RecordType.SHRINKAGE, "SL")
                .put("dishMass", read(dish, 2))
                .put("dishAndWetSoil", read(dish + soil * (1 + moisture / 100), 2))
                .put("dishAndDrySoil", read(dish + soil, 2))
                .put("wetVolume", read(soil / ratio + soil * (moisture - limit) / 100, 2))
                .put("dryVolume", read(soil / ratio, 2))
                .put("liquidLimit", read(liquidLimit, 0))
                .put("particleDensity", read(1 / (1 / ratio - limit / 100), 2))
                .put("sieveSize", draft.max("shrinkage.sieve"))
                .put("sampleMass", read(draft.between(29, 33), 0))
                .put("ovenTemperature", read(draft.inside("shrinkage.oven"), 0));
    }
}
