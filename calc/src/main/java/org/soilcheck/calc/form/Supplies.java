package org.soilcheck.calc.form;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.soilcheck.calc.units.Scale;

/** Names the scale of the {@link Scale#SUPPLIED} readings inside a field. */
@Target(ElementType.RECORD_COMPONENT)
@Retention(RetentionPolicy.RUNTIME)
public @interface Supplies {
    Scale value();
}
