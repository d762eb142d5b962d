package org.soilcheck.rules.internal.fact.drivecylinder;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** The volume that is stated, beside the one that the cylinder's sizes give; that is null unless all three are given. */
public record CylinderVolume(Amount stated, @Nullable Amount bySize) implements Recurring {

    /** In % of the stated one. */
    public @Nullable Amount gap() {
        return bySize == null || stated.value().signum() == 0
                ? null
                : bySize.minus(stated).abs().percentOf(stated).rounded(1);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(stated).add(bySize);
    }
}
