package org.soilcheck.calc.units;

import org.soilcheck.calc.form.Coded;

/** Decides the unit of a bare number, and of the quantities derived from it. */
public enum UnitSystem implements Coded {
    SI,
    US;

    @Override
    public String code() {
        return name();
    }
}
