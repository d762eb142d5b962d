package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;

/** A lot with its terms, which are null where its requirement is absent or unreadable. */
public record LotTerms(Lot lot, @Nullable Terms terms, Stretch stretch) {}
