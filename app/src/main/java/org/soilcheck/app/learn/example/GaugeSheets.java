package org.soilcheck.app.learn.example;

import static org.soilcheck.app.learn.example.ExampleBuilder.read;

import java.util.List;
import org.soilcheck.engine.RecordType;

/** Results of a gauge. Every one warns that it has no readings. */
final class GaugeSheets {
    private GaugeSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                new Scenario("field-density.readings", Topic.LOTS, example -> {
                    example.add(RecordType.CONTRACT, "CONTRACT").put("requireRecords", example.faulty());
                    gauge(example, 0);
                }),
                new Scenario(
                        "field-density.consistent",
                        Topic.LOTS,
                        example -> gauge(example, example.either(0.0, example.over(0.02)))));
    }

    private static void gauge(ExampleBuilder example, double overstated) {
        double dry = example.between(1.7, 1.85);
        double moisture = read(example.between(9, 13), 1).doubleValue();
        example.add(RecordType.FIELD_DENSITY, "FD")
                .put("device", "nuclear")
                .put("wetDensity", read(dry * (1 + moisture / 100), 3))
                .put("moisture", moisture)
                .put("dryDensity", read(dry + overstated, 3));
    }
}
