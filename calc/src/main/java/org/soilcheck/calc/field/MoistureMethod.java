package org.soilcheck.calc.field;

import org.soilcheck.calc.form.Coded;

/** How a field sample was dried. */
public enum MoistureMethod implements Coded {
    OVEN,
    MICROWAVE,
    DIRECT_HEAT,
    CARBIDE
}
