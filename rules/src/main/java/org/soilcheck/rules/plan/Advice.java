package org.soilcheck.rules.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Citation;

/** What the rules say of one technique for one soil. They fill it in. */
public final class Advice {
    /** How well a technique fits, best first. The worst reason decides. */
    public enum Fit implements Coded {
        APPLIES,
        CAUTION,
        DEPENDS,
        NO
    }

    /** A reason, or a least size, with its clause. */
    public record Line(Phrase text, Citation citation) {}

    private final Technique technique;
    private final Limits limits;
    private final List<Line> reasons = new ArrayList<>();
    private final List<Line> sizes = new ArrayList<>();
    private Fit fit = Fit.APPLIES;

    /** With nothing against the technique so far. */
    public Advice(Technique technique, Limits limits) {
        this.technique = technique;
        this.limits = limits;
    }

    /** The one that this is about. */
    public Technique technique() {
        return technique;
    }

    /** That of its worst reason. */
    public Fit fit() {
        return fit;
    }

    /** Why it fits, or does not. */
    public List<Line> reasons() {
        return List.copyOf(reasons);
    }

    /** How big the test must be; empty if the technique does not apply. */
    public List<Line> sizes() {
        return fit == Fit.NO ? List.of() : List.copyOf(sizes);
    }

    /** Gives the reason {@code plan.<text>}, under the clause of a rule. */
    public void because(Fit found, String text, String rule, Amount figure) {
        add(found, new Line(Phrase.of("plan." + text).with("figure", figure), cite(rule)));
    }

    /** Gives a reason that has no figure. */
    public void because(Fit found, String text, String rule) {
        add(found, new Line(Phrase.of("plan." + text), cite(rule)));
    }

    /** Gives a reason under a clause that no rule enforces. */
    public void underClause(Fit found, String text, String clause) {
        add(
                found,
                new Line(
                        Phrase.of("plan." + text),
                        new Citation(
                                Citation.Basis.STANDARD,
                                limits.provisions().main().name(),
                                clause)));
    }

    /** Gives a least size, under the clause of a rule. */
    public void needs(String text, String rule, Amount least) {
        sizes.add(new Line(Phrase.of("plan." + text).with("figure", least), cite(rule)));
    }

    private void add(Fit found, Line reason) {
        fit = found.compareTo(fit) > 0 ? found : fit;
        reasons.add(reason);
    }

    private Citation cite(String rule) {
        return requireNonNull(limits.provisions().citation(rule), rule);
    }
}
