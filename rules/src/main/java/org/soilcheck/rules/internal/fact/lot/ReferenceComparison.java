package org.soilcheck.rules.internal.fact.lot;

import java.util.List;
import org.soilcheck.rules.finding.Verdict;

/**
 * A comparison that names a record on which the lot relies.
 *
 * @param failed the rules that it failed
 */
public record ReferenceComparison(String reference, String comparison, Verdict verdict, List<String> failed) {}
