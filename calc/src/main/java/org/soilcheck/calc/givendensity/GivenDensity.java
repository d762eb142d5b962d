package org.soilcheck.calc.givendensity;

import static java.util.Objects.requireNonNull;

import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** A density in place with no readings behind it. Where the wet density and the moisture are given, they give the dry one. */
public record GivenDensity(
        @Inline Header header,
        Device device,
        @Measured(Scale.DENSITY) @Nullable Amount wetDensity,
        @Valid @Nullable Moisture moisture,
        @Measured(Scale.DENSITY) @Nullable Amount dryDensity,
        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,
        @Inline @Supplies(Scale.MASS) @Valid Site site)
        implements FieldTest, CrossChecked {

    public static final Derived WET_DENSITY =
            Derived.of("wetDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final Derived DRY_DENSITY =
            Derived.of("dryDensity", Unit.G_CM3, 3).us(Unit.LB_FT3, 1);
    public static final List<Derived> QUANTITIES = List.of(WET_DENSITY, Moisture.CONTENT, DRY_DENSITY);

    /** What measured it. */
    public enum Device implements Coded {
        NUCLEAR,
        OTHER
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.absentIf(dryDensity == null && wetDensity == null, "dryDensity", "density-form");
        found.absentIf(dryDensity == null && wetDensity != null && moisture == null, "moisture", "density-form");
        found.impossibleIf(
                dryDensity != null && wetDensity != null && dryDensity.isAbove(wetDensity),
                "dryDensity",
                "dry-above-wet-density");
        if (site.oversize() != null) {
            site.oversize().checkShareIsKnown(found);
        }
    }

    /** None unless the density has all its printed digits, and a moisture beside it: honest results often share less. */
    @Override
    public List<Amount> weighings() {
        Amount density = wetDensity != null ? wetDensity : requireNonNull(dryDensity);
        return moisture == null || density.value().scale() < DRY_DENSITY.places(system())
                ? List.of()
                : List.of(density, Amount.percent(moisture.term().value()).rounded(1));
    }

    /** Writes its quantities. */
    public FieldDensity workOut(Worksheet sheet) {
        Quantity wet = wetDensity == null ? null : sheet.derive(WET_DENSITY, Term.of("wetDensity", wetDensity));
        Quantity water = moisture == null ? null : sheet.derive(Moisture.CONTENT, moisture.term());
        return new FieldDensity(
                sheet.derive(
                        DRY_DENSITY,
                        wet == null || water == null
                                ? Term.of("dryDensity", requireNonNull(dryDensity))
                                : wet.exact().dried(water.printed())),
                water);
    }
}
