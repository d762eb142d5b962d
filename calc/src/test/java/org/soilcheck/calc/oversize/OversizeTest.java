package org.soilcheck.calc.oversize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

class OversizeTest {
    private static final Oversize WEIGHED =
            build(Oversize.class, "wetMass", "1020 g", "fineWetMass", "4400 g", "fineMoisture", percentMoisture("10"));

    @Test
    void theShareIsByDryMass() {
        assertThat(share(WEIGHED)).isEqualTo(amount("20 %"));
        // 1020 / 1.2 = 850 of 4850.
        assertThat(share(change(WEIGHED, "moisture", percentMoisture("20")))).isEqualTo(amount("17.5 %"));
        assertThat(share(build(Oversize.class, "percent", "12.34 %"))).isEqualTo(amount("12.3 %"));
    }

    @Test
    void theShareIsGivenOneWayAndWhole() {
        assertThat(contradictions(WEIGHED::checkShareIsKnown)).isEmpty();
        assertThat(contradictions(build(Oversize.class, "wetMass", "1 g")::checkShareIsKnown))
                .containsExactly(
                        "oversize.fineWetMass: absent.oversize-form", "oversize.fineMoisture: absent.oversize-form");
        assertThat(contradictions(change(WEIGHED, "percent", "20 %")::checkShareIsKnown))
                .containsExactly("oversize.wetMass: oversize-form", "oversize.fineWetMass: oversize-form");
    }

    @ParameterizedTest
    @CsvSource({"1.6, 5.1, 2.4, G_CM3", "1.85, 20, 2.65, G_CM3", "2.2, 50, 2.9, G_CM3", "115, 30, 2.65, LB_FT3"})
    void bothCorrectionsAgreeAtFullCompaction(String peak, String percent, String gravity, Unit unit) {
        OversizeCorrection correction =
                new OversizeCorrection(Term.constant(percent), Term.constant("2"), Term.constant(gravity));
        Term corrected = correction.peak(Term.constant(peak), unit);
        assertThat(corrected.value()).isGreaterThan(new BigDecimal(peak));
        assertThat(Decimals.settle(correction.fineDensity(corrected, unit).value()))
                .isEqualByComparingTo(peak);
    }

    @Test
    void stonesThatFillTheHoleLeaveNoFineDensity() {
        OversizeCorrection correction =
                new OversizeCorrection(Term.constant("50"), Term.constant("2"), Term.constant("1.1"));
        assertThat(correction.fineDensity(Term.constant("2.2"), Unit.G_CM3)).isNull();
    }

    private static Amount share(Oversize oversize) {
        return OversizeCorrection.share(oversize, amount("2 %"), new Worksheet(UnitSystem.SI))
                .amount();
    }
}
