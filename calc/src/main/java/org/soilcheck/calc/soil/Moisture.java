package org.soilcheck.calc.soil;

import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Term;

/** A moisture content: a percentage, or the tins that it comes from. */
@OneOf
public record Moisture(
        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount percent,

        @Nullable List<@Valid Tin> tins) {

    public static final Derived CONTENT = Derived.percent("moisture");

    public Term term() {
        return percent != null
                ? Term.of("moisture", percent)
                : Term.mean(allTins().stream().map(Tin::moisture).toList());
    }

    /** The wet soil in all the tins; null if only a percentage was given. */
    public @Nullable Amount sampleMass() {
        return allTins().stream()
                .map(tin -> tin.wet().minus(tin.tare()))
                .reduce(Amount::plus)
                .orElse(null);
    }

    /** The moisture of each tin, driest first, to one decimal. */
    public List<Amount> byTin() {
        return allTins().stream()
                .map(tin -> Amount.percent(tin.moisture().value()).rounded(1))
                .sorted()
                .toList();
    }

    public List<Tin> allTins() {
        return tins == null ? List.of() : tins;
    }
}
