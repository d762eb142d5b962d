package org.soilcheck.app.report.positions;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;

/** What is needed of a lot to draw its positions, as it was typed. What was not given is empty. */
public record TypedLot(String id, String from, String to, String width, String side, String count) {

    /** From a lot's result. Its width is its area over its length, and its count the tests that it needs. */
    public static TypedLot of(Result result) {
        if (result.worked() == null || !(result.worked().record() instanceof Lot lot)) {
            return new TypedLot(result.name(), "", "", "", "", "");
        }
        Stretch stretch = Stretch.of(lot);
        BigDecimal length = stretch.from() == null || stretch.to() == null
                ? BigDecimal.ZERO
                : stretch.to().subtract(stretch.from());
        Terms terms = ((Detail.OfLot) result.detail()).terms();
        Amount needed = result.amount(LotStatistics.REQUIRED_TESTS);
        boolean sized = terms != null
                && (terms.minTests() != null || terms.areaPerTest() != null || terms.volumePerTest() != null)
                && (terms.areaPerTest() == null || lot.area() != null)
                && (terms.volumePerTest() == null || lot.volume() != null);
        return new TypedLot(
                lot.id(),
                lot.chainageFrom() == null ? "" : lot.chainageFrom().text(),
                lot.chainageTo() == null ? "" : lot.chainageTo().text(),
                lot.area() == null || length.signum() == 0
                        ? ""
                        : Decimals.round(Decimals.divide(lot.area().in(Unit.M2), length), 1)
                                .toPlainString(),
                stretch.side() == null ? "" : stretch.side().name().toLowerCase(Locale.ROOT),
                needed == null || !sized ? "" : needed.value().toPlainString());
    }

    /** With another's values wherever that has them. */
    public TypedLot with(TypedLot typed) {
        BinaryOperator<String> either = (given, own) -> given.isEmpty() ? own : given;
        return new TypedLot(
                id,
                either.apply(typed.from, from),
                either.apply(typed.to, to),
                either.apply(typed.width, width),
                either.apply(typed.side, side),
                either.apply(typed.count, count));
    }
}
