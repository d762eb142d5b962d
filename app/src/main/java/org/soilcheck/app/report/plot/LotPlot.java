package org.soilcheck.app.report.plot;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** K, or the dry density where no K is required, along a lot's chainage; in the order of the input, if a test has no chainage that can be read. */
final class LotPlot {

    private LotPlot() {}

    static Optional<Drawing> of(Lot lot, Detail.OfLot detail, Wording wording) {
        Terms terms = detail.terms();
        boolean byDensity = terms != null && terms.minCompaction() == null;
        Function<LotTest, @Nullable Amount> result = byDensity ? LotTest::dryDensity : LotTest::degree;
        Amount limit = terms == null ? null : byDensity ? terms.minDryDensity() : terms.minCompaction();
        List<LotTest> tests = detail.tests().stream()
                .filter(test -> result.apply(test) != null)
                .toList();
        if (tests.isEmpty()) {
            return Optional.empty();
        }
        boolean along = tests.stream().allMatch(test -> metres(test.chainage()) != null);
        Map<Marker, List<Dot>> dots = new EnumMap<>(Marker.class);
        Chart chart = new Chart(wording);
        for (int i = 0; i < tests.size(); i++) {
            LotTest test = tests.get(i);
            Dot dot = new Dot(
                    along ? requireNonNull(metres(test.chainage())).doubleValue() : i + 1, height(result.apply(test)));
            dots.computeIfAbsent(marker(test), any -> new ArrayList<>()).add(dot);
            if (limit != null) {
                chart.showing(new Dot(dot.x(), height(limit)));
            }
        }
        dots.forEach((marker, own) ->
                chart.points(Phrase.of("plot.lot-" + marker.name().toLowerCase(Locale.ROOT)), own, marker));
        if (limit != null) {
            chart.guide(
                    Phrase.of(byDensity ? "plot.density-limit" : "plot.limit").with("limit", limit),
                    any -> height(limit),
                    Pen.DASHED);
        }
        if (along) {
            Stream.of(metres(lot.chainageFrom()), metres(lot.chainageTo()))
                    .filter(Objects::nonNull)
                    .forEach(end -> chart.showing(new Dot(end.doubleValue(), height(result.apply(tests.get(0))))));
            chart.ticksAcross(tick -> wording.numbers(Chainage.written(tick)));
        } else {
            chart.ticksAcross(Chart::wholeNumber);
        }
        return Optional.of(chart.draw(
                byDensity ? "plot.lot-density" : "plot.lot",
                along ? "plot.chainage" : "plot.order",
                byDensity ? "plot.density" : "plot.degree"));
    }

    private static double height(@Nullable Amount result) {
        return requireNonNull(result)
                .in(result.unit() == Unit.PERCENT ? Unit.PERCENT : Unit.G_CM3)
                .doubleValue();
    }

    private static Marker marker(LotTest test) {
        if (!test.counts()) {
            return Marker.RING;
        }
        return !test.verdict().isSound()
                ? Marker.SQUARE
                : test.verdict() == Verdict.REJECTED ? Marker.DOWN : Marker.DOT;
    }

    private static @Nullable BigDecimal metres(@Nullable Chainage chainage) {
        return chainage == null ? null : chainage.metres();
    }
}
