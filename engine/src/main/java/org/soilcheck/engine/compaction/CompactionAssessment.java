package org.soilcheck.engine.compaction;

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
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Densities;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.assess.Readings;
import org.soilcheck.engine.assess.Stones;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Decisions;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.compaction.NamedMethod;
import org.soilcheck.rules.compaction.WetSide;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.oversize.OversizeCase;
import org.soilcheck.rules.physics.Density;

/** A laboratory compaction test before the rules. */
public final class CompactionAssessment implements Assessment {
    private final Compaction test;
    private final Dossier dossier;
    private final Limits limits;

    public CompactionAssessment(Compaction test, Dossier dossier) {
        this.test = test;
        this.dossier = dossier;
        Set<String> conditions =
                new HashSet<>(test.method() == null ? List.of() : test.method().parts());
        if (test.reused()) {
            conditions.add("reused");
        }
        if (Boolean.TRUE.equals(test.granular())) {
            conditions.add("granular");
        }
        limits = Limits.of(List.of(CompactionEditions.of(test.standard())), conditions);
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public Detail present(Hearing hearing, Worksheet sheet) {
        CompactionPoints points = CompactionCalculator.points(test, sheet);
        hearing.present(test);
        hearing.present(points);
        for (WorkedPoint point : points.points()) {
            hearing.present(point);
            hearing.present(Densities.of(
                            Density.Subject.POINT,
                            point.number(),
                            point.dryDensity(),
                            point.moisture(),
                            test.particleDensity(),
                            limits)
                    .assumedIf(Boolean.TRUE.equals(test.particleDensityAssumed())));
            Readings.presentTins(
                    "points[" + (point.number() - 1) + "].moisture",
                    test.points().get(point.number() - 1).moisture(),
                    hearing);
        }
        Readings.presentGravity("particleDensity", test.particleDensity(), hearing);
        Readings.presentOversize(test.oversize(), hearing);
        if (test.standard() == CompactionStandard.OTHER && test.method() != null) {
            presentNamedMethod(test.method(), hearing);
        }
        if (Boolean.TRUE.equals(test.particleDensityAssumed())) {
            hearing.note("physics.zero-air-voids", Phrase.of("physics.zero-air-voids.assumed-by-lab"));
        }
        if (points.points().isEmpty()) {
            hearing.present(Densities.notComputed(Density.Subject.POINT));
        }
        Peak peak = hearing.allows(Decisions.Step.FIND_PEAK) ? CompactionCalculator.peak(points, sheet) : null;
        if (peak != null) {
            hearing.present(peak);
            hearing.present(new WetSide(points.countWetterThan(peak.optimum())));
        }
        presentOversize(peak, hearing, sheet);
        return new Detail.Curve(points);
    }

    private void presentNamedMethod(CompactionMethod method, Hearing hearing) {
        record Figure(String field, @Nullable Amount given, String key) {}
        Limits own = Limits.of(List.of(CompactionEditions.defining(method)), Set.copyOf(method.parts()));
        for (Figure figure : List.of(
                new Figure("layers", test.layers(), "compaction.effort/layers"),
                new Figure("blowsPerLayer", test.blowsPerLayer(), "compaction.effort/blows"),
                new Figure("rammerMass", test.rammerMass(), "compaction.rammer/mass"),
                new Figure("rammerDrop", test.rammerDrop(), "compaction.rammer/drop"))) {
            if (figure.given() != null) {
                hearing.present(new NamedMethod(
                        method.code(),
                        figure.field(),
                        figure.given(),
                        requireNonNull(own.min(figure.key())),
                        requireNonNull(own.max(figure.key()))));
            }
        }
    }

    private void presentOversize(@Nullable Peak peak, Hearing hearing, Worksheet sheet) {
        boolean other = test.standard() == CompactionStandard.OTHER;
        Stones stones = Stones.of(test.oversize(), limits, dossier, sheet);
        hearing.present(stones.asCase(
                other ? OversizeCase.Use.OTHER_PEAK : OversizeCase.Use.OWN_PEAK,
                true,
                test.maxParticleSize(),
                null,
                other));
        if (peak != null && hearing.allows(Decisions.Step.CORRECT_FOR_OVERSIZE)) {
            CompactionCalculator.correct(peak, stones.correction(), sheet);
        }
    }
}
