package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.soilcheck.engine.RecordType;

/** A lot that both parties have tested. */
final class VerificationSheets {
    private static final String LOT = "LOT";
    private static final List<Double> CONTRACTOR = List.of(96.1, 98.4, 97.2, 99.0, 96.8, 97.9);
    private static final List<Double> ENGINEER = List.of(96.5, 98.1, 97.3, 98.6);
    private static final List<Double> HIGH =
            CONTRACTOR.stream().map(degree -> degree + 3.5).toList();

    private VerificationSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                verified("verification.test-count", CONTRACTOR, ENGINEER.subList(0, 2)),
                verified("verification.variances", List.of(97.5, 97.6, 97.5, 97.7, 97.6, 97.5), ENGINEER),
                verified("verification.means", HIGH, ENGINEER),
                new Scenario("verification.like-for-like", null, example -> {
                    tests(example, CONTRACTOR, ENGINEER);
                    lot(example, LOT, 95);
                    SandConeSheets.inFill(example, 98.3, SandConeSheets.OPTIMUM).put("lot", "SUBGRADE");
                    lot(example, "SUBGRADE", example.either(95, 98));
                    verification(example).add("SUBGRADE");
                }),
                new Scenario("verification.independent", null, example -> {
                    tests(example, example.either(CONTRACTOR, HIGH), List.of());
                    List.of(96.6, 97.4, 98.2)
                            .forEach(degree -> SandConeSheets.inFill(
                                            example, degree + example.either(0, 3), SandConeSheets.OPTIMUM)
                                    .put("lot", LOT)
                                    .put("party", "engineer"));
                    for (double degree : List.of(95.3, 95.9, 95.5, 96.2, 95.7, 96.0)) {
                        ObjectNode own = SandConeSheets.inFill(
                                        example, degree + example.either(2, 0), SandConeSheets.OPTIMUM)
                                .put("lot", LOT)
                                .put("party", "engineer");
                        if (example.faulty()) {
                            SandConeSheets.inFill(example, degree + 5, SandConeSheets.OPTIMUM)
                                    .put("lot", LOT)
                                    .put("reworked", true)
                                    .set("retestOf", own.required("id"));
                        }
                    }
                    lot(example, LOT, 95);
                    verification(example);
                }),
                new Scenario("lot.verification", null, example -> {
                    tests(example, example.either(CONTRACTOR, HIGH), ENGINEER);
                    verification(example);
                    lot(example, LOT, 95);
                }));
    }

    private static Scenario verified(String rule, List<Double> contractor, List<Double> engineer) {
        return new Scenario(rule, null, example -> {
            tests(example, example.either(CONTRACTOR, contractor), example.either(ENGINEER, engineer));
            lot(example, LOT, 95);
            verification(example);
        });
    }

    private static void tests(ExampleBuilder example, List<Double> contractor, List<Double> engineer) {
        contractor.forEach(degree ->
                SandConeSheets.inFill(example, degree, SandConeSheets.OPTIMUM).put("lot", LOT));
        engineer.forEach(degree -> SandConeSheets.inFill(example, degree, SandConeSheets.OPTIMUM)
                .put("lot", LOT)
                .put("party", "engineer"));
    }

    private static void lot(ExampleBuilder example, String id, int least) {
        example.add(RecordType.LOT, id)
                .put("id", id)
                .putObject("requirement")
                .put("minCompaction", least)
                .put("minTests", 1);
    }

    private static ArrayNode verification(ExampleBuilder example) {
        return example.add(RecordType.VERIFICATION, "V").putArray("lots").add(LOT);
    }
}
