package org.soilcheck.rules.internal.fact.compaction;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A measure of the mould, for a standard of which we hold only that a method's mould is the small one or the large.
 *
 * @param key that of its limit
 * @param methodNamed else the method is the standard's default
 */
public record Mould(String key, String field, @Nullable Amount size, boolean methodNamed) {}
