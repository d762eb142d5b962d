package org.soilcheck.calc.lot;

import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A stretch of one layer that is accepted or rejected as a whole. */
public record Lot(
        @Inline Header header,
        @Valid Demand requirement,
        @Measured(Scale.AREA) @Nullable Amount area,
        @Measured(Scale.EARTHWORK) @Nullable Amount volume,
        @Nullable String layer,
        @Nullable Chainage chainageFrom,
        @Nullable Chainage chainageTo,
        @Nullable String side,
        @Inline Particulars particulars)
        implements Submission {

    public Lot(
            Header header,
            Demand requirement,
            @Nullable Amount area,
            @Nullable Amount volume,
            @Nullable String layer,
            @Nullable Chainage chainageFrom,
            @Nullable Chainage chainageTo,
            @Nullable String side) {
        this(header, requirement, area, volume, layer, chainageFrom, chainageTo, side, Particulars.NONE);
    }

    public Lot(
            Header header,
            Demand requirement,
            @Nullable Amount area,
            @Nullable Amount volume,
            @Nullable String layer,
            @Nullable Chainage chainageFrom,
            @Nullable Chainage chainageTo) {
        this(header, requirement, area, volume, layer, chainageFrom, chainageTo, null);
    }

    /** The lot's requirement: a record of the run, or its terms. */
    @OneOf
    public record Demand(
            @Names(Requirement.class) @Nullable String id,
            @Valid @Nullable Terms terms) {}
}
