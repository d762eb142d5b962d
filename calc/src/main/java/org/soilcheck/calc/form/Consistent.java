package org.soilcheck.calc.form;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The Bean Validation constraint behind {@link CrossChecked}. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Consistent.Check.class)
public @interface Consistent {
    String message() default "inconsistent";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Raises one violation for each contradiction, on the field concerned. */
    final class Check implements ConstraintValidator<Consistent, CrossChecked> {
        @Override
        public boolean isValid(CrossChecked value, ConstraintValidatorContext context) {
            Contradictions found = new Contradictions((field, cause) -> {
                context.disableDefaultConstraintViolation();
                context.buildConstraintViolationWithTemplate(cause)
                        .addPropertyNode(field)
                        .addConstraintViolation();
            });
            value.crossCheck(found);
            return found.none();
        }
    }
}
