package org.soilcheck.calc.form;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** Gives a field of readings its unit, and holds it to what is possible. */
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {Measured.One.class, Measured.Each.class})
public @interface Measured {
    Scale value();

    Range range() default Range.POSITIVE;

    String message() default "out-of-range";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Checks a single reading. */
    final class One implements ConstraintValidator<Measured, Amount> {
        private Range range = Range.ANY;

        @Override
        public void initialize(Measured measured) {
            range = measured.range();
        }

        @Override
        public boolean isValid(@Nullable Amount amount, ConstraintValidatorContext context) {
            return amount == null || range.admits(amount.value());
        }
    }

    /** Checks a list of readings. */
    final class Each implements ConstraintValidator<Measured, List<Amount>> {
        private final One one = new One();

        @Override
        public void initialize(Measured measured) {
            one.initialize(measured);
        }

        @Override
        public boolean isValid(@Nullable List<Amount> amounts, ConstraintValidatorContext context) {
            return amounts == null || amounts.stream().allMatch(amount -> one.isValid(amount, context));
        }
    }
}
