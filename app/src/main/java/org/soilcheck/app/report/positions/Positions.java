package org.soilcheck.app.report.positions;

import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.app.report.html.Printable;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.app.report.plot.PositionPlot;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.lot.TestPosition;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The places at which to test one lot, with all that it takes to draw them again. */
public record Positions(String heading, List<Row> rows, Drawing plan, Wording wording) {
    public static final int LAST_SEED = 999_999_999;

    /** Ours. */
    public static final int MOST = 500;

    /** One position, in words that a test's record takes as they are. */
    public record Row(int number, String chainage, String offset) {}

    /** Short enough to say aloud on site. */
    public static int newSeed() {
        return new SecureRandom().nextInt(1_000_000);
    }

    /**
     * The lot's id goes into the draw, so that the layers over one stretch are not all tested at the same places.
     *
     * @throws BadLot if something is lacking, or cannot be read
     */
    public static Positions of(TypedLot typed, int seed, Wording wording) {
        LotReader reader = new LotReader(typed, wording);
        BigDecimal one = reader.chainage("field.chainageFrom", typed.from());
        BigDecimal other = reader.chainage("field.chainageTo", typed.to());
        BigDecimal from = one.min(other);
        BigDecimal to = one.max(other);
        BigDecimal width = reader.width();
        int count = reader.count(to.subtract(from));
        BigDecimal left = switch (reader.side()) {
            case LEFT -> width.negate();
            case CENTRE -> width.divide(BigDecimal.valueOf(-2));
            case RIGHT -> BigDecimal.ZERO;
        };
        List<TestPosition> drawn = TestPosition.draw(
                from, to, left, left.add(width), count, ((long) typed.id().hashCode() << Integer.SIZE) + seed);
        String heading = wording.say(Phrase.of(typed.id().isEmpty() ? "locate.unnamed" : "locate.heading")
                .with("id", typed.id())
                .with("from", chainage(from, wording))
                .with("to", chainage(to, wording))
                .with("left", offset(left, wording))
                .with("right", offset(left.add(width), wording))
                .with("seed", String.valueOf(seed)));
        List<Row> rows = IntStream.range(0, count)
                .mapToObj(i -> new Row(
                        i + 1,
                        chainage(drawn.get(i).chainage(), wording),
                        offset(drawn.get(i).offset(), wording)))
                .toList();
        return new Positions(
                heading,
                rows,
                PositionPlot.of(drawn, new TestPosition(from, left), new TestPosition(to, left.add(width)), wording),
                wording);
    }

    /** A page for each lot, with room to write each test's number. */
    public static String html(List<Positions> lots, Wording wording) {
        return Printable.forBrowser(wording.say("locate.title"), wording.language())
                        .start()
                + lots.stream()
                        .map(lot -> Templates.render("report/positions", lot))
                        .collect(Collectors.joining())
                + Printable.END;
    }

    public String text() {
        return TextReport.printable(heading) + "\n"
                + rows.stream()
                        .map(row -> "%4d  %-14s %s\n".formatted(row.number(), row.chainage(), row.offset()))
                        .collect(Collectors.joining());
    }

    private static String chainage(BigDecimal metres, Wording wording) {
        return "Km " + wording.numbers(Chainage.written(metres));
    }

    private static String offset(BigDecimal metres, Wording wording) {
        return wording.say(
                Phrase.of(metres.signum() == 0 ? "locate.centre" : metres.signum() < 0 ? "locate.left" : "locate.right")
                        .with("distance", new Amount(metres.abs(), Unit.METRE)));
    }
}
