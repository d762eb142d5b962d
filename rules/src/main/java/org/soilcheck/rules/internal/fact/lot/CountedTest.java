package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;

/**
 * A test of the lot that no retest supersedes.
 *
 * @param cause why it is not sound, and what clears that
 */
public record CountedTest(
        String id,
        Verdict verdict,
        boolean sound,
        @Nullable Amount degree,
        @Nullable Amount deviation,
        @Nullable Amount dryDensity,
        @Nullable Phrase cause) {}
