package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.soilcheck.engine.RecordType;
import org.soilcheck.specs.Editions;

/** Sheets of ASTM D2166. */
final class CompressionSheets {
    private static final String RULE = "unconfined-compression.";
    private static final double GRAVITY = 2.7;

    private final ExampleBuilder example;
    private double diameter;
    private double ratio;
    private double rate;
    private double strength;
    private double peakStrain;
    private double saturation;
    private int readings = 12;
    /** Where loading stops, as a multiple of the strain at the highest load. */
    private double stop = 1.6;

    private CompressionSheets(ExampleBuilder example) {
        this.example = example;
        example.governedBy(Editions.D2166);
        diameter = example.oneOf(List.of(38.1, 50.0));
        ratio = example.inside(RULE + "height-ratio");
        rate = example.inside(RULE + "strain-rate");
        strength = example.between(80, 250);
        peakStrain = example.between(3.5, 5.5);
        saturation = example.between(72, 84);
    }

    static List<Scenario> scenarios() {
        return List.of(
                planted(
                        "soil",
                        (example, test) ->
                                test.put("soil", example.oneOf(List.of("silt", "sand", "peat", "fissured")))),
                planted("particle-size", (example, test) -> test.put("maxParticleSize", 9.5)),
                planted(
                        "measurements",
                        (example, test) -> test.withArrayProperty(example.oneOf(List.of("heights", "diameters")))
                                .remove(0)),
                planted("report", (example, test) -> test.remove("mass")),
                tested("diameter", it -> it.diameter = it.example.under(it.example.min(RULE + "diameter"))),
                tested("height-ratio", it -> it.ratio = it.example.outside(RULE + "height-ratio")),
                tested("strain-rate", it -> it.rate = it.example.over(it.example.max(RULE + "strain-rate"))),
                tested("time-to-failure", it -> {
                    it.rate = it.example.min(RULE + "strain-rate") * 1.1;
                    it.peakStrain = 12;
                }),
                tested("failure-reached", it -> it.stop = 0.8),
                tested("reading-count", it -> it.readings = 6),
                tested(
                        "saturation",
                        it -> it.saturation = it.example.max(RULE + "saturation") + it.example.between(3, 7)),
                tested("clear-peak", it -> it.stop = 1.1),
                planted("uniform-section", (example, test) -> {
                    ArrayNode diameters = test.withArrayProperty("diameters");
                    double mean = diameters.get(0).asDouble();
                    diameters
                            .removeAll()
                            .add(read(mean, 1))
                            .add(read(mean * 1.04, 1))
                            .add(read(mean * 0.96, 1));
                }),
                new Scenario(RULE + "remoulded-moisture", null, example -> {
                    CompressionSheets test = new CompressionSheets(example);
                    ObjectNode first =
                            test.write().put("specimen", "undisturbed").put("moisture", 20);
                    test.strength /= 2;
                    test.write()
                            .put("specimen", "remoulded")
                            .put("remouldedFrom", ExampleBuilder.id(first))
                            .put("moisture", example.either(19.6, 17.0));
                }),
                pair("comparison.strength", 170, 0),
                pair("comparison.strain", 20, 2.5));
    }

    static ObjectNode withStrength(ExampleBuilder example, double strength) {
        CompressionSheets test = new CompressionSheets(example);
        test.strength = strength;
        return test.write();
    }

    private static Scenario planted(String rule, BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return Scenario.planted(RULE + rule, Topic.D2166, example -> new CompressionSheets(example).write(), fault);
    }

    /** A fault in how the test is run, which every reading then follows. */
    private static Scenario tested(String rule, Consumer<CompressionSheets> fault) {
        return new Scenario(RULE + rule, Topic.D2166, example -> {
            CompressionSheets test = new CompressionSheets(example);
            if (example.faulty()) {
                fault.accept(test);
            }
            test.write();
        });
    }

    private static Scenario pair(String rule, double stronger, double later) {
        return new Scenario(rule, Topic.D2166, example -> {
            CompressionSheets test = new CompressionSheets(example);
            ObjectNode first = test.write();
            test.strength += example.either(20.0, stronger);
            test.peakStrain += example.either(0.1, later);
            Scenario.compare(example, first, test.write());
        });
    }

    private ObjectNode write() {
        double height = diameter * ratio;
        double area = Math.PI * diameter * diameter / 4;
        double moisture = example.between(17, 23);
        double dry = GRAVITY / (1 + moisture * GRAVITY / saturation);
        ObjectNode test = example.add(RecordType.UNCONFINED_COMPRESSION, "UC")
                .put("description", "CL")
                .put("specimen", "compacted")
                .put("soil", "clay")
                .put("mass", read(dry * (1 + moisture / 100) * area * height / 1000, 1))
                .put("particleDensity", read(GRAVITY, 2))
                .put("maxParticleSize", 0.425)
                .set("moisture", example.tin(example.between(55, 75), moisture));
        ArrayNode heights = test.putArray("heights");
        ArrayNode diameters = test.putArray("diameters");
        for (double error : List.of(0.0, 0.1, -0.1)) {
            heights.add(read(height + error, 1));
            diameters.add(read(diameter - error, 1));
        }
        ArrayNode curve = test.putArray("readings");
        double highestLoad = strength * area / 1000 / (1 - peakStrain / 100);
        for (int i = 0; i <= readings; i++) {
            double along = stop * i / readings;
            curve.addObject()
                    .put("deformation", read(height * peakStrain * along / 100, 2))
                    .put("load", read(highestLoad * along * StrictMath.exp(1 - along), 1))
                    .put("time", read(peakStrain * along / rate, 2));
        }
        return test;
    }
}
