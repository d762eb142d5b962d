package org.soilcheck.calc.form;

import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong between the fields of a record. A cause is the key of a text. */
public final class Contradictions {
    /** Starts the message of a violation that is about an absent field. */
    public static final String ABSENT = "absent.";

    private final ConstraintValidatorContext context;
    private boolean none = true;

    Contradictions(ConstraintValidatorContext context) {
        this.context = context;
    }

    public void impossibleIf(boolean contradicted, String field, String cause) {
        if (contradicted) {
            none = false;
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(cause)
                    .addPropertyNode(field)
                    .addConstraintViolation();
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
