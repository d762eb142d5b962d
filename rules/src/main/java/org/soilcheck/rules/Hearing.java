package org.soilcheck.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.general.Soundness;
import org.soilcheck.rules.general.Tally;
import org.soilcheck.rules.project.ProjectFindings;
import org.soilcheck.rules.project.ProjectRules;
import org.soilcheck.specs.Rule;

/** One record's time before the rules. The engine presents facts in stages, as the rules allow each next sum. */
public final class Hearing implements AutoCloseable {
    private final KieSession session;
    private final Ledger ledger;
    private final Findings findings;
    private final Decisions decisions = new Decisions();

    public Hearing(KieBase base, List<Rule> rules, Limits limits, Contract contract) {
        ledger = new Ledger(rules, limits.provisions(), contract);
        findings = new Findings(ledger, limits);
        session = base.newKieSession();
        session.setGlobal("limits", limits);
        session.setGlobal("findings", findings);
        session.setGlobal("decisions", decisions);
    }

    public void present(Record fact) {
        session.insert(fact);
    }

    public void note(String rule, Phrase note) {
        findings.note(rule, note);
    }

    /** Whether the rules, on the facts so far, allow a step. */
    public boolean allows(Decisions.Step step) {
        session.fireAllRules();
        return decisions.allows(step);
    }

    /** How the findings stand on the facts so far. */
    public Soundness soundness() {
        session.fireAllRules();
        Tally tally = ledger.tally(false);
        return new Soundness(tally.breaches(), tally.gaps());
    }

    /** Lets a project's rules see the facts. They have a session of their own, so they can add findings but remove none. */
    public void consult(KieBase projectRules, List<? extends Record> facts) {
        KieSession own = projectRules.newKieSession();
        try {
            own.setGlobal("findings", new ProjectFindings(findings));
            facts.forEach(own::insert);
            if (own.fireAllRules(ProjectRules.MOST_FIRINGS) == ProjectRules.MOST_FIRINGS) {
                throw new IllegalStateException("The project's rules fire without end");
            }
        } finally {
            own.dispose();
        }
    }

    public Verdict conclude(boolean lot) {
        session.fireAllRules();
        session.insert(ledger.tally(lot));
        session.fireAllRules();
        return decisions.verdict();
    }

    /** The findings; those that rest on the contract cite the given clause of it. */
    public List<Finding> findings(@Nullable String contractClause) {
        return ledger.close(contractClause);
    }

    @Override
    public void close() {
        session.dispose();
    }
}
