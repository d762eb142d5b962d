package org.soilcheck.calc.lot;

import java.math.BigDecimal;
import java.util.List;
import org.soilcheck.calc.units.Amount;

/**
 * How likely it is that honest readings equal those of some other test.
 *
 * @param spread the range over which a reading varies between honest tests, in % of its size
 * @param likeliest the most that the chance of one reading is taken to be, however round its figure
 */
public record ChanceMatch(Amount spread, Amount likeliest) {
    private static final BigDecimal FIVE = BigDecimal.valueOf(5);

    /**
     * In %, for any of a number of tests.
     *
     * @param weighings the first is left out: it is the jar's fill or the tin's tare, which the others already share
     * @param moistures how many moistures agree as well
     */
    public Amount of(List<Amount> weighings, int moistures, int others) {
        double most = likeliest.value().doubleValue() / 100;
        double step = step(weighings);
        double chance = others * Math.pow(most, moistures);
        for (Amount weighing : weighings.subList(1, weighings.size())) {
            chance *= Math.min(most, step / weighing.share(spread).value().doubleValue());
        }
        return Amount.percent(BigDecimal.valueOf(100 * Math.min(1, chance))).rounded(2);
    }

    /** The balance's step, as the figures show it: 1 or 5 in their last place. */
    private static double step(List<Amount> weighings) {
        int places = weighings.stream()
                .mapToInt(weighing -> weighing.value().stripTrailingZeros().scale())
                .max()
                .orElseThrow();
        boolean fives = weighings.stream()
                .allMatch(weighing -> weighing.value()
                                .scaleByPowerOfTen(places)
                                .remainder(FIVE)
                                .signum()
                        == 0);
        return (fives ? 5 : 1) * Math.pow(10, -places);
    }
}
