package org.soilcheck.calc.soil;

import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.Collections;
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
        if (percent != null) {
            return Term.of("moisture", percent);
        }
        List<Term> each = new ArrayList<>(2);
        for (Tin tin : allTins()) {
            each.add(tin.moisture());
        }
        return Term.mean(each);
    }

    /** The wet soil in all the tins; null if only a percentage was given. */
    public @Nullable Amount sampleMass() {
        Amount all = null;
        for (Tin tin : allTins()) {
            Amount soil = tin.wet().minus(tin.tare());
            all = all == null ? soil : all.plus(soil);
        }
        return all;
    }

    /** The moisture of each tin, driest first, to one decimal. */
    public List<Amount> byTin() {
        List<Amount> each = new ArrayList<>(2);
        for (Tin tin : allTins()) {
            each.add(Amount.percent(tin.moisture().value()).rounded(1));
        }
        Collections.sort(each);
        return Collections.unmodifiableList(each);
    }

    public List<Tin> allTins() {
        return tins == null ? List.of() : tins;
    }
}
