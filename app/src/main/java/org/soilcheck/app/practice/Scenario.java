package org.soilcheck.app.practice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;

/**
 * How to make a sheet that meets a rule, and its twin that breaks that rule alone.
 *
 * @param topic null if it only illustrates the handbook, because a learner could not judge it by hand
 */
record Scenario(String rule, @Nullable Topic topic, Consumer<Draft> maker) {
    /** A fault that is planted in a finished, sound record. */
    static Scenario planted(
            String rule,
            @Nullable Topic topic,
            Function<Draft, ObjectNode> sound,
            BiConsumer<Draft, ObjectNode> fault) {
        return new Scenario(rule, topic, draft -> {
            ObjectNode record = sound.apply(draft);
            if (draft.faulty()) {
                fault.accept(draft, record);
            }
        });
    }

    /** Two tests of one material, and their comparison. */
    static void compare(Draft draft, ObjectNode first, ObjectNode second) {
        draft.add(RecordType.COMPARISON, "CMP")
                .put("kind", "single-operator")
                .putArray("tests")
                .add(Draft.id(first))
                .add(Draft.id(second));
    }
}
