package org.soilcheck.calc.oversize;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** The formulas of 22 TCN 333-06 Appendix B, for one share of oversize. */
public record OversizeCorrection(Term percent, Term moisture, Term bulkGravity) {
    public static final Derived PERCENT = Derived.percent("oversizePercent");

    /** Formulas 1-2 to 1-4: the share by dry mass. */
    public static Quantity share(Oversize oversize, Amount assumedMoisture, Worksheet sheet) {
        if (oversize.percent() != null) {
            return sheet.derive(PERCENT, Term.of("oversizePercent", oversize.percent()));
        }
        if (oversize.dryMass() != null) {
            return sheet.derive(
                    PERCENT,
                    Term.of("oversizeDryMass", oversize.dryMass())
                            .percentOf(Term.of("totalDryMass", requireNonNull(oversize.totalDryMass()))));
        }
        Term coarse =
                Term.of("oversizeMass", requireNonNull(oversize.wetMass())).dried(oversize.moistureOr(assumedMoisture));
        if (oversize.totalWetMass() != null && oversize.totalMoisture() != null) {
            return sheet.derive(
                    PERCENT,
                    coarse.percentOf(Term.of("totalWetMass", oversize.totalWetMass())
                            .dried(Term.of(
                                    "totalMoisture",
                                    oversize.totalMoisture().term().value()))));
        }
        Term fineWet = oversize.totalWetMass() == null
                ? Term.of("fineWetMass", requireNonNull(oversize.fineWetMass()))
                : Term.of("totalWetMass", oversize.totalWetMass()).less("oversizeMass", oversize.wetMass());
        Term fine = fineWet.dried(Term.of(
                "fineMoisture", requireNonNull(oversize.fineMoisture()).term().value()));
        return sheet.derive(PERCENT, coarse.percentOf(coarse.plus(fine)));
    }

    /** Formula 1-5. */
    public Term optimum(Term optimum) {
        return optimum.times(finePercent()).plus(moisture.times(percent)).over(Term.HUNDRED);
    }

    /** Formula 1-6, for a peak in the given unit. */
    public Term peak(Term peak, Unit unit) {
        Term stone = stoneDensity(unit);
        return Term.HUNDRED.times(peak).times(stone).over(peak.times(percent).plus(stone.times(finePercent())));
    }

    /** Formula 1-9: the dry density of the soil between the stones; null if they leave it no room. */
    public @Nullable Term fineDensity(Term dryDensity, Unit unit) {
        Term room = Term.HUNDRED.minus(percent.times(dryDensity).over(stoneDensity(unit)));
        return room.value().signum() <= 0
                ? null
                : finePercent().times(dryDensity).over(room);
    }

    private Term finePercent() {
        return Term.HUNDRED.minus(percent);
    }

    private Term stoneDensity(Unit unit) {
        return unit == Unit.G_CM3
                ? bulkGravity
                : bulkGravity.times(
                        Term.of("waterDensity", Amount.of("1", Unit.G_CM3).to(unit)));
    }
}
