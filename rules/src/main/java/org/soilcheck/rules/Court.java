package org.soilcheck.rules;

import java.util.List;
import java.util.Map;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.specs.Rule;

/** The rules of one type of record, under one set of limits and one contract. Any number of threads may open hearings. */
public final class Court {
    final Docket docket;

    final Sessions sessions;
    private final Limits limits;

    /** For the given DRL packages, which must decide each of the given rules. */
    public Court(List<String> packages, List<Rule> rules, Limits limits, Contract contract) {
        this.sessions = Sessions.of(packages);
        this.docket = new Docket(rules, limits, contract);
        this.limits = limits;
    }

    /** With the waivers of the record in question, by rule. */
    public Hearing open(Precedents precedents, Map<String, Waiver> waivers) {
        return new Hearing(this, precedents, waivers);
    }

    public Limits limits() {
        return limits;
    }

    /** A session whose rules write to the given minutes.  */
    KieSession session(Minutes minutes) {
        KieSession session = sessions.take();
        session.setGlobal("limits", limits);
        session.setGlobal("findings", new Findings(docket, minutes));
        session.setGlobal("decisions", minutes.decisions);
        return session;
    }

    Minutes hearAlone(Record fact) {
        Minutes minutes = new Minutes();
        KieSession session = session(minutes);
        session.insert(fact);
        session.fireAllRules();
        sessions.giveBack(session);
        return minutes;
    }
}
