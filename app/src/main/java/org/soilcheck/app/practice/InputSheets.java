package org.soilcheck.app.practice;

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
                        (draft, test) -> draft.damage(text -> text.replace(",\"wetSoil\"", " \"wetSoil\""))),
                planted(Fault.MISSING, (draft, test) -> test.remove("wetSoil")),
                planted(Fault.UNKNOWN, (draft, test) -> test.set("maxParticalSize", test.remove("maxParticleSize"))),
                planted(Fault.INVALID, (draft, test) -> test.put("wetSoil", "2,233")),
                planted(Fault.IMPOSSIBLE, (draft, test) -> test.put("sandAfter", 7900)),
                planted(
                        Fault.DUPLICATE_ID,
                        (draft, test) -> SandConeSheets.sound(draft).put("id", Draft.id(test))),
                planted(
                        Fault.LOOP,
                        (draft, test) -> test.put(
                                "retestOf", Draft.id(SandConeSheets.sound(draft).put("retestOf", Draft.id(test))))),
                planted(
                        Fault.LIMIT,
                        (draft, test) -> test.put("wetSoil", BigDecimal.TEN.pow(InputLimits.WHOLE_DIGITS + 1))),
                planted(
                        Fault.CONTRACT,
                        (draft, test) ->
                                draft.add(RecordType.CONTRACT, "CONTRACT").put("oversizeLimit", 70)),
                planted("input.repeat", Draft::repeat));
    }

    private static Scenario planted(String rule, BiConsumer<Draft, ObjectNode> fault) {
        return Scenario.planted(rule, null, SandConeSheets::sound, fault);
    }
}
