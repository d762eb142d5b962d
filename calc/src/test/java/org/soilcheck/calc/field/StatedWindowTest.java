package org.soilcheck.calc.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;

class StatedWindowTest {
    /** The optimum is 12, and the moisture 10. */
    @ParameterizedTest
    @CsvSource({
        "2, 0",
        "1.5, 0.5",
        "-1..3, 1",
        "..2, -4",
        "0.9..1.1 x, 0.8",
        "0.6..0.8 x, 0.4",
        "14..18 %, 4",
        "12.. %, 2",
        "..9 %, 1"
    })
    void givesHowFarAMoistureIsOutside(String code, BigDecimal excess) {
        StatedWindow window = StatedWindow.of(code);

        assertThat(window.excess(Amount.of("10", Unit.PERCENT), Amount.of("-2", Unit.PERCENT))
                        .value())
                .isEqualByComparingTo(excess);
        assertThat(window.code()).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "0.9..1.1 x", ".. %"})
    void tellsNothingWithoutTheOptimumOrTheEnds(String code) {
        assertThat(StatedWindow.of(code).excess(Amount.of("10", Unit.PERCENT), null))
                .isNull();
    }
}
