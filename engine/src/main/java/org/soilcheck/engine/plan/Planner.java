package org.soilcheck.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kie.api.runtime.KieSession;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.plan.Candidate;
import org.soilcheck.rules.internal.session.RuleBases;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Ground;
import org.soilcheck.rules.plan.Purpose;
import org.soilcheck.rules.plan.Technique;

/** Asks the rules which tests suit a soil, and how big each must be. */
public final class Planner {
    private static final List<Technique> LABORATORY = List.of(Technique.COMPACTION_A, Technique.COMPACTION_D);

    private Planner() {}

    /** The advice on each technique that serves the purpose. */
    public static List<Advice> plan(Ground ground, Purpose purpose) {
        Advice.Fit reference = LABORATORY.stream()
                .map(technique ->
                        advise(new Candidate(technique, purpose, ground, null)).fit())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Boolean referenceFits = reference == Advice.Fit.DEPENDS ? null : reference != Advice.Fit.NO;
        return Arrays.stream(Technique.values())
                .filter(technique -> technique.serves(purpose))
                .map(technique -> advise(new Candidate(technique, purpose, ground, referenceFits)))
                .toList();
    }

    /** The sieves that define oversize, finer first. */
    public static List<Amount> sieves() {
        return LABORATORY.stream()
                .map(technique -> requireNonNull(technique.limits().value("oversize.correction/sieve")))
                .toList();
    }

    private static Advice advise(Candidate candidate) {
        Limits limits = candidate.technique().limits();
        Advice advice = new Advice(candidate.technique(), limits);
        KieSession session = RuleBases.of(List.of("plan")).newKieSession();
        try {
            session.setGlobal("limits", limits);
            session.setGlobal("advice", advice);
            session.insert(candidate);
            session.fireAllRules();
            return advice;
        } finally {
            session.dispose();
        }
    }
}
