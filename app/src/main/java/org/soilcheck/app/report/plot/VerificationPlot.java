package org.soilcheck.app.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.verification.TwoSamples;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The two parties' K side by side, each with its mean. */
final class VerificationPlot {
    private VerificationPlot() {}

    static Optional<Drawing> of(Result result, Detail.OfVerification detail, Wording wording) {
        if (detail.tests().isEmpty()) {
            return Optional.empty();
        }
        Chart chart = new Chart(wording).ticksAcross(Chart::wholeNumber);
        int place = 0;
        for (Party party : Party.values()) {
            boolean contractor = party == Party.CONTRACTOR;
            List<Dot> dots = new ArrayList<>();
            for (Amount degree : detail.degreesOf(party)) {
                dots.add(Chart.dot(Amount.count(++place), degree));
            }
            chart.points(
                    Phrase.of("plot." + party.code()).with("count", dots.size()),
                    dots,
                    contractor ? Marker.DOT : Marker.OPEN_DIAMOND);
            Amount mean = result.amount(contractor ? TwoSamples.CONTRACTOR_MEAN : TwoSamples.ENGINEER_MEAN);
            if (mean != null) {
                chart.guide(
                        Phrase.of("plot." + party.code() + "-mean").with("mean", mean),
                        any -> mean.value().doubleValue(),
                        contractor ? Pen.PLAIN : Pen.DASHED);
            }
        }
        return Optional.of(chart.draw("plot.verification", "plot.by-party", "plot.degree"));
    }
}
