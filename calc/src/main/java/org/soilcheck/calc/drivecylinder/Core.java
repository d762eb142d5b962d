package org.soilcheck.calc.drivecylinder;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/**
 * What a drive cylinder test gives.
 *
 * @param volumeBySize the volume that its diameter and height give; null unless both are known
 */
public record Core(Amount volume, @Nullable Amount volumeBySize, FieldDensity density) {
    public static final Derived VOLUME = Derived.of("coreVolume", Unit.CM3, 1).us(Unit.FT3, 5);
    public static final Derived WET_DENSITY =
            Derived.of("wetDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final Derived DRY_DENSITY =
            Derived.of("dryDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final List<Derived> QUANTITIES = List.of(VOLUME, Moisture.CONTENT, WET_DENSITY, DRY_DENSITY);

    private static final Term MM3_PER_CM3 = Term.constant("1000");
    private static final Term IN3_PER_FT3 = Term.constant("1728");

    public static Core of(DriveCylinder test, Worksheet sheet) {
        Term bySize = test.cylinderDiameter() == null || test.cylinderHeight() == null
                ? null
                : Term.circle(Term.of("cylinderDiameter", test.cylinderDiameter()))
                        .times(Term.of("cylinderHeight", test.cylinderHeight()))
                        .over(sheet.isMetric() ? MM3_PER_CM3 : IN3_PER_FT3);
        Quantity volume = sheet.derive(
                VOLUME,
                test.cylinderVolume() == null
                        ? requireNonNull(bySize)
                        : Term.of("cylinderVolume", test.cylinderVolume()));
        Quantity moisture = sheet.derive(Moisture.CONTENT, test.moisture().term());
        Quantity wet = sheet.derive(
                WET_DENSITY,
                Term.of("cylinderAndSoil", test.cylinderAndSoil())
                        .less("cylinderMass", test.cylinderMass())
                        .over(volume.exact()));
        Quantity dry = sheet.derive(DRY_DENSITY, wet.exact().dried(moisture.printed()));
        return new Core(
                volume.amount(),
                bySize == null
                        ? null
                        : new Amount(bySize.value(), volume.amount().unit()).rounded(VOLUME.places(sheet.system())),
                new FieldDensity(dry, moisture));
    }
}
