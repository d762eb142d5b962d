package org.soilcheck.rules.internal.fact.lot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;

/**
 * A verification that names the lot.
 *
 * @param deciding the rules that gave it its verdict, and {@code said} the first of their findings
 */
public record LotVerification(
        String id,
        Verdict verdict,
        List<String> deciding,
        @Nullable Phrase said) {}
