package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;

/**
 * How to make a sheet that meets a rule, and one that breaks that rule alone.
 *
 * @param topic null if it only illustrates the handbook, because a learner could not judge it by hand
 */
record Scenario(String rule, @Nullable Topic topic, Consumer<ExampleBuilder> maker) {
    /** A fault that is planted in a finished, sound record. */
    static Scenario planted(
            String rule,
            @Nullable Topic topic,
            Function<ExampleBuilder, ObjectNode> sound,
            BiConsumer<ExampleBuilder, ObjectNode> fault) {
        return new Scenario(rule, topic, example -> {
            ObjectNode record = sound.apply(example);
            if (example.faulty()) {
                fault.accept(example, record);
            }
        });
    }

    /** Two tests of one material, and their comparison. */
    static void compare(ExampleBuilder example, ObjectNode first, ObjectNode second) {
        example.add(RecordType.COMPARISON, "CMP")
                .put("kind", "single-operator")
                .putArray("tests")
                .add(ExampleBuilder.id(first))
                .add(ExampleBuilder.id(second));
    }
}
