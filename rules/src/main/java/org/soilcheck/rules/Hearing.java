package org.soilcheck.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.general.Soundness;
import org.soilcheck.rules.general.Tally;
import org.soilcheck.rules.project.ProjectFindings;
import org.soilcheck.rules.project.ProjectRules;

/** One record's time before the rules. The engine presents facts in stages, as the rules allow each next sum. */
public final class Hearing {
    private final Court court;
    private final Minutes minutes = new Minutes();
    private final Ledger ledger;
    private final Precedents precedents;
    private @Nullable KieSession session;
    private boolean unheard;

    Hearing(Court court, Precedents precedents, Map<String, Waiver> waivers) {
        this.precedents = precedents;
        this.court = court;
        ledger = new Ledger(court.docket, minutes, waivers);
    }

    public void present(Record fact) {
        if (fact instanceof Recurring) {
            minutes.add(precedents.ruling(court, fact));
        } else {
            session = session == null ? court.session(minutes) : session;
            session.insert(fact);
            unheard = true;
        }
    }

    public void note(String rule, Phrase note) {
        minutes.notes.add(new Minutes.Note(rule, note));
    }

    /** Whether the rules, on the facts so far, allow a step. */
    public boolean allows(Decisions.Step step) {
        return decisions().allows(step);
    }

    /** What the rules have decided on the facts so far. */
    public Decisions decisions() {
        hear();
        return minutes.decisions;
    }

    /** How the findings stand on the facts so far. */
    public Soundness soundness() {
        hear();
        Tally tally = ledger.tally(false);
        return new Soundness(tally.breaches(), tally.gaps());
    }

    /** Lets a project's rules see the facts. They have a session of their own, so they can add findings but remove none. */
    public void consult(KieBase projectRules, List<? extends Record> facts) {
        KieSession own = projectRules.newKieSession();
        try {
            own.setGlobal("findings", new ProjectFindings(new Findings(court.docket, minutes)));
            facts.forEach(own::insert);
            if (own.fireAllRules(ProjectRules.MOST_FIRINGS) == ProjectRules.MOST_FIRINGS) {
                throw new IllegalStateException("The project's rules fire without end");
            }
        } finally {
            own.dispose();
        }
    }

    /** Ends the hearing. */
    public Verdict conclude(boolean lot) {
        hear();
        if (session != null) {
            court.sessions.giveBack(session);
            session = null;
        }
        present(ledger.tally(lot));
        return minutes.decisions.verdict();
    }

    /** The findings; those that rest on the contract cite the given clause of it. */
    public List<Finding> findings(@Nullable String contractClause) {
        return ledger.close(contractClause);
    }

    private void hear() {
        if (unheard) {
            requireNonNull(session).fireAllRules();
            unheard = false;
        }
    }
}
