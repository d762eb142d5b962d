package org.soilcheck.calc.working;

import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;

/** A quantity that a calculator derives: its name, and its unit and decimal places in each unit system. */
public record Derived(String name, Unit siUnit, int siPlaces, Unit usUnit, int usPlaces) {

    public static Derived of(String name, Unit unit, int places) {
        return new Derived(name, unit, places, unit, places);
    }

    public static Derived percent(String name) {
        return of(name, Unit.PERCENT, 1);
    }

    public Derived us(Unit unit, int places) {
        return new Derived(name, siUnit, siPlaces, unit, places);
    }

    public Derived places(int places) {
        return new Derived(name, siUnit, places, usUnit, places);
    }

    public Unit unit(UnitSystem system) {
        return system == UnitSystem.US ? usUnit : siUnit;
    }

    public int places(UnitSystem system) {
        return system == UnitSystem.US ? usPlaces : siPlaces;
    }
}
