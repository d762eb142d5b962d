package org.soilcheck.app.report.plot;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.soilcheck.register.model.Trend;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Each day's mean and lowest K. */
public final class TrendPlot {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd/MM", Locale.ROOT);

    private TrendPlot() {}

    public static Drawing of(Trend trend, Wording wording) {
        LocalDate first = trend.days().get(0).date();
        Function<ToDoubleFunction<Trend.Day>, List<Drawing.Dot>> dots = degree -> trend.days().stream()
                .map(day ->
                        new Drawing.Dot((double) ChronoUnit.DAYS.between(first, day.date()), degree.applyAsDouble(day)))
                .toList();
        return new Chart(wording)
                .line(Phrase.of("plot.daily-mean"), dots.apply(Trend.Day::mean), Drawing.Pen.BOLD)
                .points(Phrase.of("plot.daily-lowest"), dots.apply(Trend.Day::lowest), Marker.RING)
                .ticksAcross(
                        tick -> Chart.wholeNumber(tick).isEmpty() ? "" : DAY.format(first.plusDays(tick.longValue())))
                .draw("plot.trend", "plot.day", "plot.degree");
    }
}
