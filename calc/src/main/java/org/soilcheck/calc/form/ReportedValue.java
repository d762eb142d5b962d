package org.soilcheck.calc.form;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Unit;

/** A result as the lab wrote it. Its digits and its unit, if it has one, say how exact it claims to be. */
public record ReportedValue(BigDecimal number, @Nullable Unit unit) {}
