package org.soilcheck.rules.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Verdict;

/** A test of the lot that no retest supersedes. */
public record CountedTest(
        String id, Verdict verdict, boolean sound, @Nullable Amount deviation) {}
