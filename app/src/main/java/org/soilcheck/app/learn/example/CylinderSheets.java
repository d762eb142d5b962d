package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.soilcheck.engine.RecordType;

/** Sheets of the drive cylinder. */
final class CylinderSheets {
    private static final double DIAMETER = 100;
    private static final double HEIGHT = 127;

    private CylinderSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario(
                        "drive-cylinder.particle-size",
                        Topic.D2937,
                        example -> sound(example)
                                .put(
                                        "maxParticleSize",
                                        example.oneOf(example.either(List.of(2.0, 4.75), List.of(9.5, 12.5))))),
                new Scenario(
                        "drive-cylinder.gravel",
                        null,
                        example -> sound(example).put("maxParticleSize", example.either(2.0, 37.5))),
                new Scenario("drive-cylinder.mass", null, example -> {
                    ObjectNode test = sound(example);
                    double empty = test.required("cylinderMass").asDouble();
                    if (example.faulty()) {
                        test.put(
                                        "cylinderAndSoil",
                                        read(test.required("cylinderAndSoil").asDouble() - empty + 110, 0))
                                .put("cylinderMass", read(0.11, 2))
                                .put("cylinderVolume", read(1100, 0));
                    }
                }),
                new Scenario(
                        "drive-cylinder.volume",
                        Topic.D2937,
                        example -> sound(example)
                                .put("cylinderDiameter", read(DIAMETER, 1))
                                .put("cylinderHeight", read(example.either(HEIGHT, example.over(HEIGHT * 1.03)), 1))));
    }

    private static ObjectNode sound(ExampleBuilder example) {
        double volume = Math.PI * DIAMETER * DIAMETER * HEIGHT / 4000;
        double empty = Math.rint(example.between(600, 1100));
        double moisture = example.between(11, 16);
        return example.add(RecordType.DRIVE_CYLINDER, "DC")
                .put("cylinderVolume", read(volume, 0))
                .put("cylinderMass", read(empty, 0))
                .put("cylinderAndSoil", read(empty + volume * example.between(1.58, 1.74) * (1 + moisture / 100), 0))
                .put("maxParticleSize", 2)
                .set("moisture", example.tin(example.between(110, 140), moisture));
    }
}
