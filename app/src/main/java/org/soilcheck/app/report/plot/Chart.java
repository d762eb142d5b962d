package org.soilcheck.app.report.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing.Anchor;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Label;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.app.report.plot.Drawing.Stroke;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Lays out series of data between two axes, over a legend. A series with no data is left out. */
final class Chart {
    private static final int LEFT = 42;
    private static final int RIGHT = Drawing.WIDTH - 22;
    private static final int TOP = 24;
    private static final int BOTTOM = 214;
    private static final int LEGEND = BOTTOM + 52;
    private static final int LEGEND_ROW = 16;
    private static final int SAMPLES = 120;

    private record Series(
            String name, List<Dot> data, Pen pen, @Nullable Marker marker) {}

    private record Guide(String name, DoubleUnaryOperator height, Pen pen) {}

    private final Wording wording;
    private final List<Series> series = new ArrayList<>();
    private final List<Guide> guides = new ArrayList<>();
    private final List<Dot> shown = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private Function<BigDecimal, String> tickAcross = this::number;

    Chart(Wording wording) {
        this.wording = wording;
    }

    static Dot dot(Amount x, Amount y) {
        return new Dot(x.value().doubleValue(), y.value().doubleValue());
    }

    static List<Dot> sample(double from, double to, DoubleUnaryOperator height) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(step -> from + (to - from) * step / SAMPLES)
                .mapToObj(x -> new Dot(x, height.applyAsDouble(x)))
                .toList();
    }

    /** For an axis that counts. */
    static String wholeNumber(BigDecimal tick) {
        return tick.stripTrailingZeros().scale() > 0 ? "" : String.valueOf(tick.intValue());
    }

    Chart line(Phrase name, List<Dot> data, Pen pen) {
        return add(new Series(wording.say(name), data, pen, null));
    }

    Chart points(Phrase name, List<Dot> data, Marker marker) {
        return add(new Series(wording.say(name), data, Pen.PLAIN, marker));
    }

    /** A line across the chart, drawn where it falls inside the axes. It does not widen them. */
    Chart guide(Phrase name, DoubleUnaryOperator height, Pen pen) {
        guides.add(new Guide(wording.say(name), height, pen));
        return this;
    }

    /** Widens the axes to hold a place. */
    Chart showing(Dot place) {
        shown.add(place);
        return this;
    }

    Chart ticksAcross(Function<BigDecimal, String> text) {
        tickAcross = text;
        return this;
    }

    /** Draws the chart, once. The arguments are keys of texts. */
    Drawing draw(String title, String across, String up) {
        Axis x = axis(Dot::x);
        Axis y = axis(Dot::y);
        frame(x, y);
        labels.add(new Label(new Dot(4, 12), Anchor.START, wording.say(up)));
        labels.add(new Label(new Dot((LEFT + RIGHT) / 2.0, BOTTOM + 32), Anchor.MIDDLE, wording.say(across)));
        for (Guide guide : guides) {
            List<Dot> inside = sample(x.low(), x.high(), guide.height()).stream()
                    .filter(dot -> dot.y() >= y.low() && dot.y() <= y.high())
                    .toList();
            add(new Series(guide.name(), inside, guide.pen(), null));
        }
        int row = LEGEND;
        for (Series one : series) {
            paint(
                    one,
                    one.data().stream()
                            .map(dot -> new Dot(across(x, dot.x()), up(y, dot.y())))
                            .toList());
            paint(
                    one,
                    one.marker() == null
                            ? List.of(new Dot(8, row - 4), new Dot(34, row - 4))
                            : List.of(new Dot(21, row - 4)));
            labels.add(new Label(new Dot(LEFT, row), Anchor.START, one.name()));
            row += LEGEND_ROW;
        }
        return new Drawing(wording.say(title), row - LEGEND_ROW / 2, List.copyOf(strokes), List.copyOf(labels));
    }

    private Chart add(Series one) {
        if (!one.data().isEmpty()) {
            series.add(one);
            shown.addAll(one.data());
        }
        return this;
    }

    private Axis axis(ToDoubleFunction<Dot> coordinate) {
        return Axis.around(shown.stream().mapToDouble(coordinate).summaryStatistics());
    }

    private void frame(Axis x, Axis y) {
        for (BigDecimal tick : x.ticks()) {
            double at = across(x, tick.doubleValue());
            rule(Pen.GRID, new Dot(at, TOP), new Dot(at, BOTTOM));
            labels.add(new Label(new Dot(at, BOTTOM + 15), Anchor.MIDDLE, tickAcross.apply(tick)));
        }
        for (BigDecimal tick : y.ticks()) {
            double at = up(y, tick.doubleValue());
            rule(Pen.GRID, new Dot(LEFT, at), new Dot(RIGHT, at));
            labels.add(new Label(new Dot(LEFT - 6, at + 4), Anchor.END, number(tick)));
        }
        rule(Pen.PLAIN, new Dot(LEFT, TOP), new Dot(LEFT, BOTTOM), new Dot(RIGHT, BOTTOM));
    }

    private void paint(Series one, List<Dot> dots) {
        Marker marker = one.marker();
        if (marker == null) {
            strokes.add(new Stroke(dots, one.pen(), false));
        } else {
            dots.stream().distinct().forEach(dot -> strokes.add(marker.at(dot)));
        }
    }

    private void rule(Pen pen, Dot... dots) {
        strokes.add(new Stroke(List.of(dots), pen, false));
    }

    private String number(BigDecimal tick) {
        return wording.numbers(tick.toPlainString());
    }

    private static double across(Axis axis, double value) {
        return LEFT + axis.share(value) * (RIGHT - LEFT);
    }

    private static double up(Axis axis, double value) {
        return BOTTOM - axis.share(value) * (BOTTOM - TOP);
    }
}
