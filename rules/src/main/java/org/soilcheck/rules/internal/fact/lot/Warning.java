package org.soilcheck.rules.internal.fact.lot;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;

/**
 * A warning on one of the lot's tests, or on a record that they rely on.
 *
 * @param said its sentence, and {@code remedy} what to do
 */
public record Warning(
        String record,
        boolean fieldTest,
        String rule,
        @Nullable String part,
        Phrase said,
        Phrase remedy) {}
