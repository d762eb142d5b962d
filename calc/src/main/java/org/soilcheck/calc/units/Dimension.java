package org.soilcheck.calc.units;

/** What a unit measures. Only units of one dimension convert to each other. */
public enum Dimension {
    MASS,
    VOLUME,
    LENGTH,
    AREA,
    DENSITY,
    FORCE,
    STRESS,
    UNIT_WEIGHT,
    TEMPERATURE,
    TIME,
    PERCENT,
    RATE,
    NUMBER
}
