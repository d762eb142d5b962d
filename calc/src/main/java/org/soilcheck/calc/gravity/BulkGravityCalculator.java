package org.soilcheck.calc.gravity;

import java.util.List;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** 22 TCN 333-06 C.6. */
public final class BulkGravityCalculator {
    public static final Derived BULK_GRAVITY = Derived.of("bulkGravity", Unit.NONE, 3);
    public static final Derived SURFACE_DRY_GRAVITY = Derived.of("surfaceDryGravity", Unit.NONE, 3);
    public static final List<Derived> QUANTITIES = List.of(BULK_GRAVITY, SURFACE_DRY_GRAVITY);

    private BulkGravityCalculator() {}

    public static void calculate(BulkGravity test, Worksheet sheet) {
        Term surfaceDry = Term.of("surfaceDryMass", test.surfaceDryMass());
        Term displaced = surfaceDry.less("submergedMass", test.submergedMass());
        Term gravity = Term.of("dryMass", test.dryMass()).over(displaced);
        ImpossibleReading.unlessPositive(gravity.minus(Term.ONE), "submergedMass", "stone-floats");
        sheet.derive(BULK_GRAVITY, gravity);
        sheet.derive(SURFACE_DRY_GRAVITY, surfaceDry.over(displaced));
    }
}
