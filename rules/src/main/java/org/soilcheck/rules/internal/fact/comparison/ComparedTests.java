package org.soilcheck.rules.internal.fact.comparison;

import org.jspecify.annotations.Nullable;

/**
 * The two tests of a comparison.
 *
 * @param precisionStated whether their standard limits the difference between two such results
 */
public record ComparedTests(
        String firstType,
        String secondType,
        @Nullable String firstMethod,
        @Nullable String secondMethod,
        boolean precisionStated) {}
