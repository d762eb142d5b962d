package org.soilcheck.calc.form;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong between the fields of a record. A cause is the key of a text. */
public final class Contradictions {
    /** Starts the message of a violation that is about an absent field. */
    public static final String ABSENT = "absent.";

    /** Takes each field with its cause. */
    private final BiConsumer<String, String> sink;

    private boolean none = true;

    Contradictions(BiConsumer<String, String> sink) {
        this.sink = sink;
    }

    /** Whether a record has any. */
    public static boolean areIn(CrossChecked record) {
        Contradictions found = new Contradictions((field, cause) -> {});
        record.crossCheck(found);
        return !found.none;
    }

    public void impossibleIf(boolean contradicted, String field, String cause) {
        if (contradicted) {
            none = false;
            sink.accept(field, cause);
        }
    }

    public void absentIf(boolean absent, String field, String cause) {
        if (absent) {
            impossibleIf(true, field, ABSENT + cause);
        }
    }

    /** Exactly one of two fields must be given; the first is the one asked for when neither is. */
    public void either(
            @Nullable Object first, String firstField, @Nullable Object second, String secondField, String cause) {
        absentIf(first == null && second == null, firstField, cause);
        impossibleIf(first != null && second != null, secondField, cause);
    }

    boolean none() {
        return none;
    }
}
