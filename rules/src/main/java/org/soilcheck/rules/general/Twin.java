package org.soilcheck.rules.general;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.Recurring;

/** Another test with the same raw weighings, or the same moisture tin; null ids if there is none. */
public record Twin(@Nullable String sameWeighings, @Nullable String sameTin) implements Recurring {}
