package org.soilcheck.engine.result;

import java.util.Map;
import java.util.Set;
import org.soilcheck.rules.finding.Verdict;

/**
 * The tally of a run.
 *
 * @param verdicts how many results have each verdict
 * @param standing the verdicts that still count: not those of superseded tests, nor of rejected tests in accepted lots
 * @param lots the verdicts of the lots, and {@code tests} those of all else that no retest has superseded
 */
public record Summary(
        Map<Verdict, Integer> verdicts,
        Set<Verdict> standing,
        int superseded,
        int warnings,
        int internalFaults,
        Map<Verdict, Integer> lots,
        Map<Verdict, Integer> tests) {
    /** With no count of lots and tests apart. */
    public Summary(
            Map<Verdict, Integer> verdicts, Set<Verdict> standing, int superseded, int warnings, int internalFaults) {
        this(verdicts, standing, superseded, warnings, internalFaults, Map.of(), Map.of());
    }

    /** How many results there are. */
    public int total() {
        return verdicts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many have this verdict, superseded or not. */
    public int count(Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0);
    }
}
