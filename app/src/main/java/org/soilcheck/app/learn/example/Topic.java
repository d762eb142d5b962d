package org.soilcheck.app.learn.example;

import java.util.Arrays;
import java.util.Optional;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.engine.internal.bind.Spelling;

/** What a learner can choose to practise. */
public enum Topic implements Coded {
    TCN333,
    T191,
    D5030,
    D2937,
    D2166,
    T92,
    LOTS;

    /** Reads a standard's name as people type it: {@code AASHTO T 191}, {@code 22TCN333-06}. */
    public static Optional<Topic> named(String typed) {
        String name = Spelling.squeeze(typed);
        return Arrays.stream(values())
                .filter(topic -> name.matches("(aashto|astm|22)?" + topic.code() + "?(\\d\\d)?") && name.length() > 2)
                .findFirst();
    }
}
