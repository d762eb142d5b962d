package org.soilcheck.rules.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.rules.internal.fact.general.FindingCounts;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.project.ProjectFindings;
import org.soilcheck.specs.Citation;

/** One record's Drools session. The engine inserts facts in stages, as the rules allow each next sum. */
public final class Evaluation {
    /** Ours: far more than any honest rule file fires on one record. */
    private static final int MOST_PROJECT_FIRINGS = 100_000;

    private final RuleSet ruleSet;
    private final Observations recorded = new Observations();
    private final FindingsMerger merger;
    private final FindingsCache cache;
    private final FactKey key = new FactKey();
    private @Nullable KieSession session;
    private boolean factsWaiting;

    Evaluation(RuleSet ruleSet, FindingsCache cache, Map<String, Waiver> waivers) {
        this.cache = cache;
        this.ruleSet = ruleSet;
        merger = new FindingsMerger(ruleSet.applicable, recorded, waivers);
    }

    public void insert(Record fact) {
        if (fact instanceof Recurring recurring) {
            cache.observe(ruleSet, recurring, key, recorded);
        } else {
            session = session == null ? ruleSet.session(recorded) : session;
            session.insert(fact);
            factsWaiting = true;
        }
    }

    public void insertAll(List<? extends Record> facts) {
        for (int i = 0; i < facts.size(); i++) {
            insert(facts.get(i));
        }
    }

    public void note(String rule, Phrase note) {
        new Findings(ruleSet.applicable, recorded).note(rule, note);
    }

    /** Whether the rules, on the facts so far, allow a step. */
    public boolean allows(Decisions.Step step) {
        return decisions().allows(step);
    }

    /** Whether the rules on a recurring fact have asked what else a field could have given. */
    public boolean questions(String field) {
        return recorded.decisions.questions(field);
    }

    /** What the rules have decided on the facts so far. */
    public Decisions decisions() {
        fireAllRules();
        return recorded.decisions;
    }

    /** How the findings stand on the facts so far. */
    public Soundness soundness() {
        fireAllRules();
        FindingCounts counts = merger.count(false);
        return new Soundness(counts.breaches(), counts.gaps());
    }

    /** Lets a project's rules see the facts. They have a session of their own, so they can add findings but remove none. */
    public void applyProjectRules(KieBase projectRules, List<? extends Record> facts) {
        KieSession own = projectRules.newKieSession();
        try {
            own.setGlobal("findings", new ProjectFindings(new Findings(ruleSet.applicable, recorded)));
            facts.forEach(own::insert);
            if (own.fireAllRules(MOST_PROJECT_FIRINGS) == MOST_PROJECT_FIRINGS) {
                throw new IllegalStateException("The project's rules fire without end");
            }
        } finally {
            own.dispose();
        }
    }

    /** Gives the session back, and has {@code verdict.drl} weigh the findings. */
    public Verdict verdict(boolean lot) {
        fireAllRules();
        if (session != null) {
            ruleSet.sessions.giveBack(session);
            session = null;
        }
        // A recurring fact is evaluated as it is inserted, and needs no session.
        insert(merger.count(lot));
        return recorded.decisions.verdict();
    }

    /** The findings. The function gives, by its id, what a rule that rests on the contract cites. */
    public List<Finding> findings(Function<String, Citation> ofContract) {
        return merger.finish(ofContract);
    }

    private void fireAllRules() {
        if (factsWaiting) {
            requireNonNull(session).fireAllRules();
            factsWaiting = false;
        }
    }
}
