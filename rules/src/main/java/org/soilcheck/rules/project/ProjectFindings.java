package org.soilcheck.rules.project;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.internal.session.Findings;

/** What a project's rules record their findings in. */
public final class ProjectFindings {
    /** How the id of every project rule starts. */
    public static final String PREFIX = "project.";

    private final Findings findings;

    /** For the engine's own use: a rule file has it as the global {@code findings}. */
    public ProjectFindings(Findings findings) {
        this.findings = findings;
    }

    /** The record meets the rule. */
    public Observation pass(String rule) {
        return findings.pass(own(rule));
    }

    /** The same, with the value that the message quotes as {@code {measured}}. */
    public Observation pass(String rule, Amount measured) {
        return findings.pass(own(rule), measured);
    }

    /** The engineer is told, and the verdict stands. */
    public Observation warn(String rule) {
        return findings.warn(own(rule));
    }

    /** The same, with the value. */
    public Observation warn(String rule, Amount measured) {
        return findings.warn(own(rule), measured);
    }

    /** The record is {@code NONCONFORMING}, or the lot {@code REJECTED}. */
    public Observation fail(String rule) {
        return findings.fail(own(rule));
    }

    /** The same, with the value. */
    public Observation fail(String rule, Amount measured) {
        return findings.fail(own(rule), measured);
    }

    /** The record is {@code INCOMPLETE}. */
    public Observation missing(String rule) {
        return findings.missing(own(rule));
    }

    private static String own(String rule) {
        if (!rule.startsWith(PREFIX)) {
            throw new IllegalArgumentException("A project's rule file cannot speak for " + rule);
        }
        return rule;
    }
}
