package org.soilcheck.engine.internal.bind;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * One value of a record, in a form that is equal for equal values.
 *
 * @param amount null for a choice, a yes or no, or an id
 */
public record FieldValue(@Nullable Amount amount, String text) {}
