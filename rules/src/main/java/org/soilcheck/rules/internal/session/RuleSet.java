package org.soilcheck.rules.internal.session;

import java.util.List;
import java.util.Map;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.Recurring;
import org.soilcheck.specs.Rule;

/** The rules of one type of record, under one set of limits and one contract. Any number of threads may share it. */
public final class RuleSet {
    final ApplicableRules applicable;

    final SessionPool sessions;
    private final Limits limits;

    /** For the given DRL packages, which must decide each of the given rules. */
    public RuleSet(List<String> packages, List<Rule> rules, Limits limits, Contract contract) {
        this.sessions = SessionPool.of(packages);
        this.applicable = new ApplicableRules(rules, limits, contract);
        this.limits = limits;
    }

    /** With the waivers of the record in question, by rule. */
    public Evaluation newEvaluation(FindingsCache cache, Map<String, Waiver> waivers) {
        return new Evaluation(this, cache, waivers);
    }

    public Limits limits() {
        return limits;
    }

    /** A session whose rules write to the given observations.  */
    KieSession session(Observations recorded) {
        return writingTo(recorded, sessions.take());
    }

    private KieSession writingTo(Observations recorded, KieSession session) {
        session.setGlobal("limits", limits);
        session.setGlobal("findings", new Findings(applicable, recorded));
        session.setGlobal("decisions", recorded.decisions);
        return session;
    }

    Observations evaluateAlone(Recurring fact) {
        Observations recorded = new Observations();
        sessions.fireOn(fact, session -> writingTo(recorded, session));
        return recorded;
    }
}
