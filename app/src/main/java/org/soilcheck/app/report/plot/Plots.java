package org.soilcheck.app.report.plot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.unconfined.StressStrain;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The plot of a result, where its type has one. */
public final class Plots {
    private Plots() {}

    /** A compaction test's plot also shows the field tests that refer to it. */
    public static Optional<Drawing> of(Result result, List<Dot> field, Wording wording) {
        Submission record = result.worked() == null ? null : result.worked().record();
        if (record instanceof Compaction test && result.detail() instanceof Detail.Curve curve) {
            return DensityPlots.compaction(result, test, curve.points(), field, wording);
        }
        if (record instanceof FieldTest test && result.detail() instanceof Detail.InField inField) {
            return DensityPlots.field(result, test, inField.demanded(), wording);
        }
        if (record instanceof Lot lot && result.detail() instanceof Detail.OfLot tests) {
            return LotPlot.of(lot, tests, wording);
        }
        if (result.detail() instanceof Detail.OfVerification parties) {
            return VerificationPlot.of(result, parties, wording);
        }
        if (result.detail() instanceof Detail.Loading loading) {
            return Optional.of(loading(result, loading.curve(), wording));
        }
        return record instanceof Shrinkage ? Optional.of(shrinkage(result, wording)) : Optional.empty();
    }

    private static Drawing loading(Result result, StressStrain curve, Wording wording) {
        Quantity strength = step(result, CompressionCalculator.STRENGTH.name());
        Quantity strain = step(result, CompressionCalculator.STRAIN_AT_FAILURE.name());
        Unit unit = strength.amount().unit();
        List<Dot> readings = curve.stages().stream()
                .map(stage -> Chart.dot(
                        Amount.percent(stage.strain().value()),
                        new Amount(stage.stress().value(), Unit.KPA).to(unit)))
                .toList();
        return new Chart(wording)
                .showing(new Dot(0, 0))
                .line(Phrase.of("plot.stress-curve"), readings, Pen.PLAIN)
                .points(Phrase.of("field.readings"), readings, Marker.RING)
                .points(
                        Phrase.of("plot.failure")
                                .with("stress", strength.amount())
                                .with("strain", strain.amount()),
                        List.of(Chart.dot(strain.unrounded(), strength.unrounded())),
                        Marker.DIAMOND)
                .draw("plot.loading", "plot.strain", unit == Unit.KPA ? "plot.stress" : "plot.stress-us");
    }

    private static Drawing shrinkage(Result result, Wording wording) {
        Amount dryVolume = step(result, "dryVolume").amount();
        Amount limit = step(result, ShrinkageFactors.LIMIT.name()).amount();
        Dot dry = Chart.dot(Amount.count(0), dryVolume);
        Dot knee = Chart.dot(limit, dryVolume);
        Dot wet = Chart.dot(
                step(result, Moisture.CONTENT.name()).amount(),
                step(result, "wetVolume").amount());
        return new Chart(wording)
                .line(Phrase.of("plot.drying"), List.of(dry, knee, wet), Pen.BOLD)
                .points(Phrase.of("plot.pats"), List.of(dry, wet), Marker.DOT)
                .points(Phrase.of("plot.shrinkage-limit").with("limit", limit), List.of(knee), Marker.DIAMOND)
                .draw("plot.shrinkage", "plot.moisture", "plot.volume");
    }

    private static Quantity step(Result result, String name) {
        return requireNonNull(result.worked()).sheet().working().stream()
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
