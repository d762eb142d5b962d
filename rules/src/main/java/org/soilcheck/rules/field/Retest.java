package org.soilcheck.rules.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Verdict;

/**
 * A test beside the earlier one that it repeats.
 *
 * @param originalDegree the earlier K; where none was given, the most that it could have been; else null
 * @param sameReadings it has the readings of the earlier test
 * @param copy it has the readings of some other test of its lot
 * @param degreeOnOldReference this test's K against the earlier reference, where that was a different one
 */
public record Retest(
        String original,
        boolean rework,
        Verdict originalVerdict,
        @Nullable Amount originalDegree,
        @Nullable Amount originalLimit,
        boolean sameReadings,
        boolean copy,
        @Nullable Amount degree,
        @Nullable Amount limit,
        @Nullable Amount degreeOnOldReference) {}
