package org.soilcheck.app.report.positions;

import java.math.BigDecimal;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.Side;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.bind.BadValue;
import org.soilcheck.engine.internal.bind.NumberText;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Reads the values of a typed lot, and names the first that is lacking or bad. */
record LotReader(TypedLot typed, Wording wording) {
    /** Ours, in metres: a wider lot is a width in another unit. */
    private static final BigDecimal WIDEST = BigDecimal.valueOf(1000);

    BigDecimal chainage(String label, String text) {
        BigDecimal metres = Chainage.of(given(label, text)).metres();
        if (metres == null) {
            throw bad(label, Phrase.of("locate.bad-chainage").with("value", text));
        }
        return metres;
    }

    /** In metres. */
    BigDecimal width() {
        try {
            NumberText number = NumberText.parse(given("locate.width", typed.width()), Scale.DISTANCE);
            return Scale.DISTANCE
                    .read(number.number(), number.unit(), UnitSystem.SI)
                    .map(width -> Decimals.round(width.value(), 2).stripTrailingZeros())
                    .filter(width -> width.signum() > 0 && width.compareTo(WIDEST) <= 0)
                    .orElseThrow(() -> bad(
                            "locate.width",
                            Phrase.of("locate.bad-width")
                                    .with("value", typed.width())
                                    .with("most", new Amount(WIDEST, Unit.METRE))));
        } catch (BadValue e) {
            throw bad("locate.width", e.at("width", typed.width()).cause());
        }
    }

    /** No band is shorter than a metre. */
    int count(BigDecimal length) {
        if (length.compareTo(BigDecimal.ONE) < 0) {
            throw bad("field.chainageTo", Phrase.of("locate.no-length"));
        }
        int most = length.min(BigDecimal.valueOf(Positions.MOST)).intValue();
        int count = given("locate.count", typed.count()).matches("\\d{1,4}") ? Integer.parseInt(typed.count()) : 0;
        if (count < 1 || count > most) {
            throw bad(
                    "locate.count",
                    Phrase.of("locate.bad-count").with("value", typed.count()).with("most", most));
        }
        return count;
    }

    /** A lot that names no side lies evenly about the centre line. */
    Side side() {
        Side side = typed.side().isEmpty() ? Side.CENTRE : Side.of(typed.side());
        if (side == null) {
            throw bad("field.side", Phrase.of("locate.bad-side").with("value", typed.side()));
        }
        return side;
    }

    private String given(String label, String text) {
        if (text.isEmpty()) {
            throw bad(label, Fault.cause("required"));
        }
        return text;
    }

    private BadLot bad(String label, Phrase cause) {
        return new BadLot(
                (typed.id().isEmpty() ? "" : typed.id() + ": ") + wording.say(label) + ": " + wording.say(cause));
    }
}
