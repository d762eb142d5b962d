package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;

/** Submissions that cannot be read, for the handbook. */
final class InputSheets {
    private InputSheets() {}

    static List<Scenario> scenarios() {
        return List.of(
                planted(
                        Fault.SYNTAX,
                        (example, test) -> example.damage(text -> text.replace(",\"wetSoil\"", " \"wetSoil\""))),
                planted(Fault.MISSING, (example, test) -> test.remove("wetSoil")),
                planted(Fault.UNKNOWN, (example, test) -> test.set("maxParticalSize", test.remove("maxParticleSize"))),
                planted(Fault.INVALID, (example, test) -> test.put("wetSoil", "2,233")),
                planted(Fault.IMPOSSIBLE, (example, test) -> test.put("sandAfter", 7900)),
                planted(
                        Fault.DUPLICATE_ID,
                        (example, test) -> SandConeSheets.sound(example).put("id", ExampleBuilder.id(test))),
                planted(
                        Fault.LOOP,
                        (example, test) -> test.put(
                                "retestOf",
                                ExampleBuilder.id(
                                        SandConeSheets.sound(example).put("retestOf", ExampleBuilder.id(test))))),
                planted(
                        Fault.LIMIT,
                        (example, test) -> test.put("wetSoil", BigDecimal.TEN.pow(InputLimits.WHOLE_DIGITS + 1))),
                planted(
                        Fault.CONTRACT,
                        (example, test) ->
                                example.add(RecordType.CONTRACT, "CONTRACT").put("oversizeLimit", 70)),
                planted("input.repeat", ExampleBuilder::repeat));
    }

    private static Scenario planted(String rule, BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return Scenario.planted(rule, null, SandConeSheets::sound, fault);
    }
}
