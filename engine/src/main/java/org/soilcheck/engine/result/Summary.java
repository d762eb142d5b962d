package org.soilcheck.engine.result;

import java.util.Map;
import java.util.Set;
import org.soilcheck.rules.finding.Verdict;

/**
 * The tally of a run.
 *
 * @param verdicts how many results have each verdict
 * @param standing the verdicts that still count: not those of superseded tests, nor of rejected tests in accepted lots
 */
public record Summary(
        Map<Verdict, Integer> verdicts, Set<Verdict> standing, int superseded, int warnings, int internalFaults) {

    /** How many results there are. */
    public int total() {
        return verdicts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many have this verdict, superseded or not. */
    public int count(Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0);
    }
}
