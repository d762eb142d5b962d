package org.soilcheck.rules.internal.fact.drivecylinder;

import org.soilcheck.calc.units.Amount;

/** The empty cylinder beside the full one. */
public record CylinderMass(Amount empty, Amount full) {

    /** In % of the full one. */
    public Amount share() {
        return empty.percentOf(full).rounded(1);
    }
}
