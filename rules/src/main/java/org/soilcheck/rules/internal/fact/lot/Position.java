package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.units.Amount;

/**
 * Where one of the lot's tests says that it was made.
 *
 * @param outside its distance beyond the lot's ends; null where either lacks a chainage that can be read
 */
public record Position(
        String test, Place place, Stretch lot, @Nullable Amount outside, boolean forInformation) {
    /** Whether it says nothing that its lot does not. The rules are shown only those that do. */
    public boolean agrees() {
        boolean inside = outside != null ? outside.value().signum() == 0 : place.chainage() == null;
        return inside && !forInformation && !otherLayer() && !otherSide() && !otherProject();
    }

    public boolean otherLayer() {
        return lot.isOfAnotherLayerThan(place.layer());
    }

    public boolean otherSide() {
        return lot.isOppositeTo(place.side());
    }

    public boolean otherProject() {
        return lot.isOfAnotherProjectThan(place.project());
    }
}
