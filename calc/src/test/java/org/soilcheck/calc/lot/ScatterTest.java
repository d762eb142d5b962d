package org.soilcheck.calc.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;

class ScatterTest {
    /** The chances are from SciPy's chi-squared and t distributions. */
    @ParameterizedTest
    @CsvSource({"96 97 96.5 97.5 92, 92", "96 95 95.5 94.5 100, 100"})
    void weighsScatterAndAnOutlierOnEitherSide(String degrees, String extreme) {
        Scatter scatter = scatter(degrees);
        assertThat(scatter.deviation()).isEqualTo(amount("2.20 %"));
        assertThat(scatter.chanceOfUniformity(amount("2 %"))).isEqualTo(amount("69.43 %"));
        assertThat(scatter.extreme()).isEqualTo(amount(extreme + " %"));
        assertThat(scatter.chanceOfOutlier()).isEqualTo(amount("3.57 %"));
    }

    @Test
    void equalValuesHaveNoOutlierButOneApartFromThemIsOne() {
        assertThat(scatter("96 96 96 96").chanceOfOutlier()).isEqualTo(amount("100 %"));
        assertThat(scatter("96 96 96 92").chanceOfOutlier()).isEqualTo(amount("0 %"));
    }

    @Test
    void aPileUpIsACoinTossBetweenJustAboveAndJustBelow() {
        // Four of the five near the limit are above it: (1 + 5) / 32.
        Scatter scatter = scatter("94.4 94.5 95 95.1 95.2 95.4 95.5");
        assertThat(scatter.countJustAbove(amount("95 %"), amount("0.5 %"))).isEqualTo(Amount.count(4));
        assertThat(scatter.chanceOfPileUp(amount("95 %"), amount("0.5 %"))).isEqualTo(amount("18.75 %"));
        assertThat(scatter.chanceOfPileUp(amount("98 %"), amount("0.5 %"))).isEqualTo(amount("100 %"));
    }

    private static Scatter scatter(String degrees) {
        return new Scatter(amounts(degrees, Unit.PERCENT));
    }
}
