package org.soilcheck.rules.project;

import java.math.BigDecimal;
import org.soilcheck.calc.units.Amount;

/** A derived quantity as a project's rules see it: its name, and its printed value in the result's unit. */
public record Figure(String name, BigDecimal value, Amount amount) {}
