package org.soilcheck.app.report.plot;

import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.lot.TestPosition;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** A lot from above, with the chainage rising to the right, and so its left side on top. */
public final class PositionPlot {
    private PositionPlot() {}

    /** With two opposite corners of the lot. */
    public static Drawing of(List<TestPosition> positions, TestPosition start, TestPosition end, Wording wording) {
        List<Dot> edge = Stream.of(
                        start,
                        new TestPosition(end.chainage(), start.offset()),
                        end,
                        new TestPosition(start.chainage(), end.offset()),
                        start)
                .map(PositionPlot::dot)
                .toList();
        return new Chart(wording)
                .line(Phrase.of("plot.lot-edge"), edge, Pen.BOLD)
                .points(
                        Phrase.of("plot.positions"),
                        positions.stream().map(PositionPlot::dot).toList(),
                        Marker.DOT)
                .ticksAcross(tick -> wording.numbers(Chainage.written(tick)))
                .draw("locate.title", "plot.chainage", "plot.offset");
    }

    private static Dot dot(TestPosition position) {
        return new Dot(
                position.chainage().doubleValue(), position.offset().negate().doubleValue());
    }
}
