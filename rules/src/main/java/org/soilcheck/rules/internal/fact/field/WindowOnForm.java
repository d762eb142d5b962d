package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.general.Unread;

/**
 * A moisture window that a test's form states, where its lot has none.
 *
 * @param excess by how much the test is outside it; null if that cannot be told
 */
public record WindowOnForm(Unread window, @Nullable Amount excess) {}
