package org.soilcheck.calc.waterreplacement;

import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.form.Supplies;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A water replacement test in a pit. */
public record WaterReplacement(
        @Inline Header header,
        Method method,
        @Nullable PitType pitType,
        @Supplies(Scale.WATER) @Valid @Nullable WaterUsed templateWater,
        @Supplies(Scale.WATER) @Valid @Nullable WaterUsed totalWater,
        @Supplies(Scale.BULK_MASS) @Valid @Nullable WaterUsed templateWaterMass,
        @Supplies(Scale.BULK_MASS) @Valid @Nullable WaterUsed totalWaterMass,
        @Measured(Scale.BULK_MASS) Amount wetSoil,

        @Measured(value = Scale.BULK_MASS, range = Range.NOT_NEGATIVE) @Nullable
        Amount soilTare,

        @Measured(value = Scale.BULK_MASS, range = Range.NOT_NEGATIVE) @Nullable
        Amount mortarMass,

        @Measured(Scale.DENSITY) @Nullable Amount mortarDensity,
        @Valid Moisture moisture,
        @Measured(Scale.SIEVE) @Nullable Amount controlSieve,
        @Nullable Boolean controlOnly,
        @Nullable Boolean naturalGround,
        @Valid @Nullable Boulders boulders,
        @Measured(Scale.SIEVE) @Nullable Amount maxParticleSize,
        @Measured(Scale.LENGTH) @Nullable Amount pitDepth,
        @Measured(Scale.LINER) @Nullable Amount linerThickness,

        @Measured(value = Scale.PERCENTAGE, range = Range.NOT_NEGATIVE) @Nullable
        Amount templateSlope,

        @Measured(value = Scale.PERCENTAGE, range = Range.ANY) @Nullable
        Amount meterError,

        @Measured(value = Scale.PERCENTAGE, range = Range.SHARE) @Nullable
        Amount finesPercent,

        @Measured(value = Scale.TEMPERATURE, range = Range.NOT_NEGATIVE) @Nullable
        Amount waterTemperature,

        @Nullable List<Observation> observations,
        @Inline @Supplies(Scale.BULK_MASS) @Valid Site site)
        implements FieldTest, CrossChecked {

    /** A tests the whole material; B also its control fraction. */
    public enum Method implements Coded {
        A,
        B;

        @Override
        public String code() {
            return name();
        }
    }

    /** The shape of the pit, as in the standard's Annex A1. */
    public enum PitType implements Coded {
        A,
        B,
        C;

        @Override
        public String code() {
            return name();
        }
    }

    /** What the tester saw in the pit. */
    public enum Observation implements Coded {
        LEAK,
        SEEPAGE,
        SATURATED,
        UNSTABLE,
        UNIFORM_COBBLES
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.either(totalWater, "totalWater", totalWaterMass, "totalWaterMass", "water-form");
        found.absentIf(totalWater != null && templateWater == null, "templateWater", "water-form");
        found.absentIf(totalWaterMass != null && templateWaterMass == null, "templateWaterMass", "water-form");
        found.impossibleIf(templateWater != null && templateWaterMass != null, "templateWaterMass", "water-form");
        found.impossibleIf(soilTare != null && !wetSoil.isAbove(soilTare), "soilTare", "tare-not-lighter");
        found.absentIf(
                mortarMass != null && mortarMass.value().signum() > 0 && mortarDensity == null,
                "mortarDensity",
                "mortar-form");
        found.impossibleIf(method == Method.A && onlyControlWanted(), "controlOnly", "method-b-only");
        found.absentIf(onlyControlWanted() && controlSieve == null, "controlSieve", "control-sieve-needed");
        Oversize oversize = site.oversize();
        if (method == Method.B) {
            found.absentIf(oversize == null || oversize.wetMass() == null, "oversize.wetMass", "method-b-oversize");
            found.absentIf(
                    oversize == null || oversize.bulkGravity() == null, "oversize.bulkGravity", "method-b-oversize");
            found.impossibleIf(oversize != null && oversize.describesTheSample(), "oversize", "method-b-oversize");
        } else if (oversize != null) {
            oversize.checkShareIsKnown(found);
        }
    }

    @Override
    public List<Amount> weighings() {
        return Stream.concat(
                        Stream.of(templateWater, totalWater, templateWaterMass, totalWaterMass)
                                .filter(Objects::nonNull)
                                .map(WaterUsed::used),
                        Stream.of(wetSoil))
                .toList();
    }

    public boolean waterWeighed() {
        return totalWaterMass != null;
    }

    public boolean onlyControlWanted() {
        return Boolean.TRUE.equals(controlOnly);
    }

    public boolean inNaturalGround() {
        return Boolean.TRUE.equals(naturalGround);
    }
}
