package org.soilcheck.calc.sandcone;

import java.util.List;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** What a sand cone test gives: AASHTO T 191 section 6. */
public record Hole(Amount volume, FieldDensity density) {
    public static final Derived VOLUME = Derived.of("holeVolume", Unit.CM3, 0).us(Unit.FT3, 4);
    public static final Derived DRY_MASS = Derived.of("dryMass", Unit.GRAM, 0).us(Unit.POUND, 2);
    public static final Derived WET_DENSITY =
            Derived.of("wetDensity", Unit.KG_M3, 0).us(Unit.LB_FT3, 1);
    public static final Derived DRY_DENSITY =
            Derived.of("dryDensity", Unit.KG_M3, 0).us(Unit.LB_FT3, 1);
    public static final List<Derived> QUANTITIES =
            List.of(VOLUME, Moisture.CONTENT, DRY_MASS, WET_DENSITY, DRY_DENSITY);

    private static final Term KG_M3_PER_G_CM3 = Term.constant("1000");

    public static Hole of(SandCone test, Amount sandDensity, Amount coneCorrection, Worksheet sheet) {
        Term sand = Term.of("sandBefore", test.sandBefore())
                .less("sandAfter", test.sandAfter())
                .less("coneCorrection", coneCorrection.to(Scale.MASS.unit(sheet.system())));
        Quantity volume = sheet.derive(
                VOLUME, sand.over(Term.of("sandDensity", sandDensity.to(Scale.DENSITY.unit(sheet.system())))));
        Term hole = ImpossibleReading.unlessPositive(volume.printed(), "sandAfter", "less-than-cone");
        Quantity moisture = sheet.derive(Moisture.CONTENT, test.moisture().term());
        Term wetMass = Term.of("wetSoil", test.wetSoil()).less("soilTare", test.soilTare());
        Quantity dryMass = sheet.derive(DRY_MASS, wetMass.dried(moisture.printed()));
        sheet.derive(WET_DENSITY, density(wetMass, hole, sheet));
        Quantity dry = sheet.derive(DRY_DENSITY, density(dryMass.printed(), hole, sheet));
        return new Hole(volume.amount(), new FieldDensity(dry, moisture));
    }

    /** The sand that fills a cone of a known volume. */
    public static Amount sandInCone(Amount coneVolume, Amount sandDensity, Worksheet sheet) {
        return sheet.step(
                        CalibratedSand.CONE_CORRECTION,
                        0,
                        Term.of("coneVolume", coneVolume)
                                .times(Term.of("sandDensity", sandDensity.to(Scale.DENSITY.unit(sheet.system())))))
                .unrounded();
    }

    private static Term density(Term mass, Term volume, Worksheet sheet) {
        return (sheet.isMetric() ? KG_M3_PER_G_CM3.times(mass) : mass).over(volume);
    }
}
