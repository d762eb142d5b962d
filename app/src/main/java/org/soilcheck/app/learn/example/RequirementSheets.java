package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.soilcheck.engine.RecordType;

/** Fill that is specified by its dry density, and soil by its strength. The contract's figures are only examples. */
final class RequirementSheets {
    private static final double LEAST = 1.7;

    private RequirementSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario(
                        "acceptance.dry-density",
                        Topic.LOTS,
                        example -> test(example, example.faulty()).put("requiredDryDensity", LEAST)),
                new Scenario(
                        "physics.requirement",
                        null,
                        example -> test(example, false).put("requiredDryDensity", example.either(LEAST, LEAST / 10))),
                new Scenario(
                        "acceptance.strength",
                        Topic.D2166,
                        example -> CompressionSheets.withStrength(
                                        example, example.either(example.ample(150), example.under(148)))
                                .put("requiredStrength", 150)),
                new Scenario("lot.dry-density", null, example -> {
                    List.of(false, false, example.faulty())
                            .forEach(loose -> test(example, loose).put("lot", "LOT"));
                    example.add(RecordType.LOT, "LOT")
                            .put("id", "LOT")
                            .putObject("requirement")
                            .put("minDryDensity", LEAST)
                            .put("minTests", 3);
                }));
    }

    private static ObjectNode test(ExampleBuilder example, boolean loose) {
        return SandConeSheets.clay(
                example,
                loose ? example.under(LEAST - 0.005) : LEAST + example.between(0.01, 0.08),
                SandConeSheets.OPTIMUM);
    }
}
