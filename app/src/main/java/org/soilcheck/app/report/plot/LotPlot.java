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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.report.plot.Drawing.Pen;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** K along a lot's chainage; in the order of the input, if a test has no chainage that can be read. */
final class LotPlot {
    private static final BigDecimal KILOMETRE = BigDecimal.valueOf(1000);

    private LotPlot() {}

    static Optional<Drawing> of(Lot lot, Detail.OfLot detail, Wording wording) {
        List<LotTest> tests =
                detail.tests().stream().filter(test -> test.degree() != null).toList();
        if (tests.isEmpty()) {
            return Optional.empty();
        }
        boolean along = tests.stream().allMatch(test -> metres(test.chainage()) != null);
        Map<Marker, List<Dot>> dots = new EnumMap<>(Marker.class);
        Chart chart = new Chart(wording);
        for (int i = 0; i < tests.size(); i++) {
            LotTest test = tests.get(i);
            Dot dot = new Dot(
                    along ? requireNonNull(metres(test.chainage())).doubleValue() : i + 1,
                    requireNonNull(test.degree()).value().doubleValue());
            dots.computeIfAbsent(marker(test), any -> new ArrayList<>()).add(dot);
            if (detail.terms() != null) {
                chart.showing(
                        new Dot(dot.x(), detail.terms().minCompaction().value().doubleValue()));
            }
        }
        dots.forEach((marker, own) ->
                chart.points(Phrase.of("plot.lot-" + marker.name().toLowerCase(Locale.ROOT)), own, marker));
        if (detail.terms() != null) {
            Amount limit = detail.terms().minCompaction();
            chart.guide(
                    Phrase.of("plot.limit").with("limit", limit),
                    any -> limit.value().doubleValue(),
                    Pen.DASHED);
        }
        if (along) {
            Stream.of(metres(lot.chainageFrom()), metres(lot.chainageTo()))
                    .filter(Objects::nonNull)
                    .forEach(end -> chart.showing(new Dot(
                            end.doubleValue(),
                            requireNonNull(tests.get(0).degree()).value().doubleValue())));
            chart.ticksAcross(tick -> wording.numbers(chainage(tick)));
        } else {
            chart.ticksAcross(tick -> tick.stripTrailingZeros().scale() > 0 ? "" : String.valueOf(tick.intValue()));
        }
        return Optional.of(chart.draw("plot.lot", along ? "plot.chainage" : "plot.order", "plot.degree"));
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

    private static String chainage(BigDecimal metres) {
        BigDecimal rest = metres.remainder(KILOMETRE).add(KILOMETRE);
        return metres.longValue() / 1000 + "+" + rest.toPlainString().substring(1);
    }
}
