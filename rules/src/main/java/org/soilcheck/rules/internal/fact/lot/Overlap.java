package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Verdict;

/**
 * Another lot on some of the same ground, as its own tests leave it.
 *
 * @param layersGiven both lots say which layer they are, in words that agree
 * @param unsound how many of its tests that count are not sound
 */
public record Overlap(
        String lot,
        Amount length,
        boolean layersGiven,
        Verdict verdict,
        @Nullable Amount lowest,
        @Nullable Amount lowestDensity,
        long unsound) {}
