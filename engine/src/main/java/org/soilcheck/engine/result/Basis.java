package org.soilcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;

/**
 * What a run's verdicts rest on, for a report to carry.
 *
 * @param departures the contract's changes to the defaults
 * @param notices warnings about the input as a whole
 */
public record Basis(
        String programVersion,
        String ruleSetVersion,
        List<InputDigest> inputs,
        List<Phrase> departures,
        List<Finding> notices) {

    /** An input's name and SHA-256, which is null if it could not be read to the end. */
    public record InputDigest(String name, @Nullable String sha256) {}
}
