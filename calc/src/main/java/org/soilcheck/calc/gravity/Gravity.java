package org.soilcheck.calc.gravity;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.OneOf;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** A bulk gravity: a number, or the test that measured it. */
@OneOf
public record Gravity(
        @Measured(value = Scale.GRAVITY, range = Range.GRAVITY) @Nullable
        Amount value,

        @Names(BulkGravity.class) @Nullable String id) {}
