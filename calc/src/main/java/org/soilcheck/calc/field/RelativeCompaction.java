package org.soilcheck.calc.field;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** A field density against its reference: 22 TCN 333-06 Appendix B. */
public record RelativeCompaction(
        Amount referenceDensity, Quantity degree, @Nullable Amount moistureDeviation) {
    public static final Derived REFERENCE_DENSITY =
            Derived.of("referenceDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final Derived DEGREE = Derived.percent("relativeCompaction");
    public static final Derived MOISTURE_DEVIATION = Derived.percent("moistureDeviation");
    public static final Derived FINE_DRY_DENSITY =
            Derived.of("fineDryDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final Derived DEGREE_OF_FINES = Derived.percent("relativeCompactionOfFines");
    public static final List<Derived> QUANTITIES = List.of(
            OversizeCorrection.PERCENT,
            REFERENCE_DENSITY,
            DEGREE,
            MOISTURE_DEVIATION,
            FINE_DRY_DENSITY,
            DEGREE_OF_FINES);

    private static final Derived REFERENCE_MOISTURE = Derived.percent("referenceMoisture");

    /** Compares with the reference as it is, or corrected for the oversize in the hole where a correction is given. */
    public static RelativeCompaction of(
            FieldDensity field, StatedReference reference, @Nullable OversizeCorrection correction, Worksheet sheet) {
        return of(field, reference, correction, Contract.DEFAULTS, sheet);
    }

    /** The same, with the peak rounded as a contract has it: 7.1 reports both the curve's peak and the corrected one. */
    public static RelativeCompaction of(
            FieldDensity field,
            StatedReference reference,
            @Nullable OversizeCorrection correction,
            Contract contract,
            Worksheet sheet) {
        Unit unit = REFERENCE_DENSITY.unit(sheet.system());
        Term peak = contract.comparedPeak(
                Term.of("maxDryDensity", reference.maxDryDensity().to(unit)), unit);
        Term dry =
                Term.of(field.dryDensity().name(), field.dryDensity().amount().to(unit));
        Quantity density = sheet.derive(
                REFERENCE_DENSITY,
                correction == null ? peak : contract.comparedPeak(correction.peak(peak, unit), unit));
        Quantity degree = sheet.derive(
                DEGREE,
                dry.percentOf(ImpossibleReading.unlessPositive(density.printed(), "reference", "rounds-to-zero")));
        Amount deviation = null;
        if (reference.optimumMoisture() != null && field.moisture() != null) {
            Term optimum = Term.of("optimumMoisture", reference.optimumMoisture());
            if (correction != null) {
                optimum = sheet.step(REFERENCE_MOISTURE, 0, correction.optimum(optimum))
                        .printed();
            }
            deviation = sheet.derive(
                            MOISTURE_DEVIATION, field.moisture().printed().minus(optimum))
                    .amount();
        }
        Term fines = correction == null ? null : correction.fineDensity(dry, unit);
        if (fines != null) {
            sheet.derive(
                    DEGREE_OF_FINES,
                    sheet.derive(FINE_DRY_DENSITY, fines).exact().percentOf(peak));
        }
        return new RelativeCompaction(density.amount(), degree, deviation);
    }

    /** What a K, or a dry density, would be if the same wet soil held another share of water. */
    public static Amount atMoisture(Amount degree, Amount moisture, Amount other) {
        Amount whole = Amount.percent(Decimals.HUNDRED);
        return degree.share(whole.plus(moisture).percentOf(whole.plus(other)));
    }
}
