package org.soilcheck.calc.field;

import org.soilcheck.calc.form.Coded;

/** Who made a field test. */
public enum Party implements Coded {
    CONTRACTOR,
    ENGINEER
}
