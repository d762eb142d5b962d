package org.soilcheck.rules.internal.session;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.internal.fact.general.FindingCounts;

/** How each rule of one record stands, on the lines that have been taken in. */
final class Tally {

    private final ApplicableRules applicable;

    /** Each rule's gravest outcome. */
    final Outcome[] outcomes;

    /** Each rule's last line; null while no branch has spoken. */
    final Observations.@Nullable Line[] last;

    /** Whether a rule has several lines. */
    final boolean[] several;

    private int spoken;
    private int breaches;
    private int gaps;
    private int shortfalls;
    private int met;

    Tally(ApplicableRules applicable) {
        this.applicable = applicable;
        outcomes = applicable.outcomesAtFirst();
        last = new Observations.Line[outcomes.length];
        several = new boolean[outcomes.length];
        gaps = applicable.gapsAtFirst;
    }

    /** With the line's outcome as the contract has it. */
    void add(Observations.Line line, Outcome outcome) {
        int index = line.index;
        ApplicableRules.Item item = applicable.items[index];
        several[index] = last[index] != null;
        spoken += last[index] == null && item.mustSpeak() ? 1 : 0;
        last[index] = line;
        Outcome before = outcomes[index];
        if (outcome.isGraverThan(before)) {
            outcomes[index] = outcome;
            count(before, item.acceptance(), -1);
            count(outcome, item.acceptance(), 1);
        }
    }

    FindingCounts counts(boolean lot) {
        return new FindingCounts(lot, breaches, gaps, shortfalls, met);
    }

    /** A gap between a rule's branches is a fault of the DRL, and must not pass for a rule that was met. */
    void requireEveryRuleDecided() {
        for (int index = 0; spoken < applicable.mustSpeak && index < last.length; index++) {
            if (last[index] == null && applicable.items[index].mustSpeak()) {
                throw new IllegalStateException(
                        "No branch of " + applicable.items[index].rule().id() + " decided");
            }
        }
    }

    private void count(Outcome outcome, boolean acceptance, int change) {
        if (outcome == Outcome.MISSING) {
            gaps += change;
        } else if (acceptance) {
            shortfalls += outcome == Outcome.FAIL ? change : 0;
            met += outcome == Outcome.PASS ? change : 0;
        } else if (outcome == Outcome.FAIL) {
            breaches += change;
        }
    }
}
