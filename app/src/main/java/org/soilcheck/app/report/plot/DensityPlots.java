package org.soilcheck.app.report.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.compaction.CompactionCurve;
import org.soilcheck.calc.compaction.CompactionPoints;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.soil.Voids;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.engine.internal.assess.DensityFacts;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Dry density against moisture: a compaction curve, or one field test beside what is asked of it. */
public final class DensityPlots {
    private DensityPlots() {}

    /** Where a field test lies: for method B of water replacement, its control fraction, which is what is compared. */
    public static Optional<Dot> fieldDot(Result test) {
        return dot(test, "controlMoisture", "controlDryDensity").or(() -> dot(test, "moisture", "dryDensity"));
    }

    static Optional<Drawing> compaction(
            Result result, Compaction test, CompactionPoints worked, List<Dot> field, Wording wording) {
        List<Dot> points = worked.points().stream()
                .map(point -> new Dot(point.spot().moisture(), point.spot().dryDensity()))
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Chart chart = new Chart(wording).points(Phrase.of("plot.points"), points, Marker.DOT);
        CompactionCurve curve = worked.curve();
        if (curve != null) {
            chart.line(
                    Phrase.of("plot.curve"),
                    Chart.sample(
                            points.get(0).x(), points.get(points.size() - 1).x(), curve::densityAt),
                    Pen.BOLD);
        }
        peak(
                chart,
                "plot.peak",
                result,
                CompactionCalculator.OPTIMUM_MOISTURE,
                CompactionCalculator.MAX_DRY_DENSITY,
                Marker.DIAMOND);
        peak(
                chart,
                "plot.corrected-peak",
                result,
                CompactionCalculator.CORRECTED_OPTIMUM_MOISTURE,
                CompactionCalculator.CORRECTED_MAX_DRY_DENSITY,
                Marker.OPEN_DIAMOND);
        chart.points(Phrase.of("plot.field-tests").with("count", field.size()), field, Marker.SQUARE);
        return Optional.of(finish(
                chart,
                "plot.compaction",
                test.particleDensity(),
                points.get(points.size() - 1).x()));
    }

    static Optional<Drawing> field(Result result, FieldTest test, Demanded demanded, Wording wording) {
        return fieldDot(result).map(own -> {
            Chart chart = new Chart(wording).points(Phrase.of("plot.this-test"), List.of(own), Marker.DOT);
            Amount reference = result.amount(RelativeCompaction.REFERENCE_DENSITY);
            if (reference != null) {
                demand(chart, own, reference.to(Unit.G_CM3), demanded);
            }
            if (demanded.minDryDensity() != null) {
                double least = demanded.minDryDensity().in(Unit.G_CM3).doubleValue();
                chart.showing(new Dot(own.x(), least))
                        .guide(
                                Phrase.of("plot.density-limit").with("limit", demanded.minDryDensity()),
                                any -> least,
                                Pen.BOLD);
            }
            chart.showing(new Dot(Math.max(0, own.x() - 3), own.y() * 0.98));
            return finish(chart, "plot.field", test.site().particleDensity(), own.x() + 3);
        });
    }

    private static void demand(Chart chart, Dot own, Amount reference, Demanded demanded) {
        double peak = reference.value().doubleValue();
        chart.showing(new Dot(own.x(), peak)).guide(Phrase.of("quantity.referenceDensity"), any -> peak, Pen.PLAIN);
        if (demanded.minCompaction() != null) {
            double least = reference.share(demanded.minCompaction()).value().doubleValue();
            chart.showing(new Dot(own.x(), least))
                    .guide(Phrase.of("plot.limit").with("limit", demanded.minCompaction()), any -> least, Pen.BOLD);
        }
        if (demanded.deviation() != null) {
            double optimum = own.x() - demanded.deviation().value().doubleValue();
            chart.points(Phrase.of("quantity.referenceMoisture"), List.of(new Dot(optimum, peak)), Marker.DIAMOND);
        }
    }

    private static void peak(
            Chart chart, String name, Result result, Derived moisture, Derived density, Marker marker) {
        Amount optimum = result.amount(moisture);
        Amount peak = result.amount(density);
        if (optimum != null && peak != null) {
            chart.points(
                    Phrase.of(name).with("density", peak).with("moisture", optimum),
                    List.of(Chart.dot(optimum, peak)),
                    marker);
        }
    }

    /** Adds the zero-air-voids line, and makes room for it at the wet end. */
    private static Drawing finish(Chart chart, String title, @Nullable Amount particleDensity, double wettest) {
        Amount gravity = DensityFacts.gravity(particleDensity, Limits.general());
        DoubleUnaryOperator saturated = moisture -> Voids.zeroAirDensity(
                        Term.constant(BigDecimal.valueOf(moisture)), Term.constant(gravity.value()))
                .value()
                .doubleValue();
        return chart.showing(new Dot(wettest, saturated.applyAsDouble(wettest)))
                .guide(
                        Phrase.of(particleDensity == null ? "plot.zero-air-assumed" : "plot.zero-air")
                                .with("gravity", gravity),
                        saturated,
                        Pen.DASHED)
                .draw(title, "plot.moisture", "plot.density");
    }

    private static Optional<Dot> dot(Result result, String moisture, String density) {
        Quantity water = result.quantities().get(moisture);
        Quantity dry = result.quantities().get(density);
        return water == null || dry == null
                ? Optional.empty()
                : Optional.of(Chart.dot(water.amount(), dry.amount().to(Unit.G_CM3)));
    }
}
