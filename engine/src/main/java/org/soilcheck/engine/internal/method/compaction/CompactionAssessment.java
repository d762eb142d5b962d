package org.soilcheck.engine.internal.method.compaction;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionPoints;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.compaction.Peak;
import org.soilcheck.calc.compaction.WorkedPoint;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.DensityFacts;
import org.soilcheck.engine.internal.assess.OversizeFraction;
import org.soilcheck.engine.internal.assess.ReadingFacts;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.compaction.Mould;
import org.soilcheck.rules.internal.fact.compaction.NamedMethod;
import org.soilcheck.rules.internal.fact.compaction.WetSide;
import org.soilcheck.rules.internal.fact.oversize.OversizeCase;
import org.soilcheck.rules.internal.fact.physics.Density;
import org.soilcheck.rules.internal.session.Decisions;
import org.soilcheck.rules.internal.session.Evaluation;

/** The facts of a laboratory compaction test. */
final class CompactionAssessment implements Assessment {
    private final Compaction test;
    private final RunContext context;
    private final MethodInEdition method;
    private final Limits limits;

    CompactionAssessment(Compaction test, RunContext context) {
        this.test = test;
        this.context = context;
        method = MethodInEdition.of(test.standard(), test.method());
        Set<String> conditions = new HashSet<>(method.conditions());
        if (test.reused()) {
            conditions.add("reused");
        }
        if (Boolean.TRUE.equals(test.granular())) {
            conditions.add("granular");
        }
        limits = Limits.of(List.of(method.edition().id()), conditions);
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        CompactionPoints points = CompactionCalculator.points(test, sheet);
        evaluation.insert(test);
        evaluation.insert(points);
        for (WorkedPoint point : points.points()) {
            evaluation.insert(point);
            evaluation.insert(DensityFacts.of(
                            Density.Subject.POINT,
                            point.number(),
                            point.dryDensity(),
                            point.moisture(),
                            test.particleDensity(),
                            limits)
                    .assumedIf(Boolean.TRUE.equals(test.particleDensityAssumed())));
            ReadingFacts.insertTins(
                    "points[" + (point.number() - 1) + "].moisture",
                    test.points().get(point.number() - 1).moisture(),
                    evaluation);
        }
        ReadingFacts.insertGravity("particleDensity", test.particleDensity(), evaluation);
        ReadingFacts.insertOversize(test.oversize(), evaluation);
        CompactionMethod same = method.equivalent();
        if (same != null
                && same.effort() != null
                && (test.standard() == CompactionStandard.OTHER
                        || method.edition().inPart())) {
            insertNamedMethod(same, evaluation);
        }
        if (method.edition().inPart()) {
            evaluation.insert(new Mould(
                    "compaction.mould-kind/volume", "mouldVolume", test.mouldVolume(), test.method() != null));
            evaluation.insert(new Mould(
                    "compaction.mould-kind/diameter", "mouldDiameter", test.mouldDiameter(), test.method() != null));
        }
        if (Boolean.TRUE.equals(test.particleDensityAssumed())) {
            evaluation.note("physics.zero-air-voids", Phrase.of("physics.zero-air-voids.assumed-by-lab"));
        }
        if (points.points().isEmpty()) {
            evaluation.insert(DensityFacts.notComputed(Density.Subject.POINT));
        }
        Peak peak = evaluation.allows(Decisions.Step.FIND_PEAK) ? CompactionCalculator.peak(points, sheet) : null;
        if (peak != null) {
            evaluation.insert(peak);
            evaluation.insert(new WetSide(points.countWetterThan(peak.optimum())));
        }
        insertOversize(peak, evaluation, sheet);
        return new Detail.Curve(points);
    }

    /** Each figure that the test's own edition does not limit, beside the method that it counts as. */
    private void insertNamedMethod(CompactionMethod named, Evaluation evaluation) {
        record Figure(String field, @Nullable Amount given, String key) {}
        Limits own = Limits.of(List.of(MethodInEdition.defining(named).edition().id()), Set.copyOf(named.parts()));
        for (Figure figure : List.of(
                new Figure("layers", test.layers(), "compaction.effort/layers"),
                new Figure("blowsPerLayer", test.blowsPerLayer(), "compaction.effort/blows"),
                new Figure("rammerMass", test.rammerMass(), "compaction.rammer/mass"),
                new Figure("rammerDrop", test.rammerDrop(), "compaction.rammer/drop"))) {
            if (figure.given() != null && (!method.edition().inPart() || limits.limit(figure.key()) == null)) {
                evaluation.insert(new NamedMethod(
                        named.code(),
                        figure.field(),
                        figure.given(),
                        requireNonNull(own.min(figure.key())),
                        requireNonNull(own.max(figure.key()))));
            }
        }
    }

    private void insertOversize(@Nullable Peak peak, Evaluation evaluation, Worksheet sheet) {
        boolean other = test.standard() == CompactionStandard.OTHER;
        OversizeFraction fraction = OversizeFraction.of(test.oversize(), limits, context, sheet);
        evaluation.insert(fraction.asCase(
                other ? OversizeCase.Use.OTHER_PEAK : OversizeCase.Use.OWN_PEAK,
                true,
                test.maxParticleSize(),
                null,
                other));
        if (peak != null && evaluation.allows(Decisions.Step.CORRECT_FOR_OVERSIZE)) {
            CompactionCalculator.correct(peak, fraction.correction(), sheet);
        }
    }
}
