package org.soilcheck.rules.internal.fact.comparison;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;

/**
 * The two tests of a comparison.
 *
 * @param precisionStated whether their standard limits the difference between two such results
 */
public record ComparedTests(
        String firstType,
        String secondType,
        @Nullable CompactionMethod firstMethod,
        @Nullable CompactionMethod secondMethod,
        boolean precisionStated) {}
