package org.soilcheck.calc.reported;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.units.Unit;

class DiscrepancyTest {
    @ParameterizedTest
    @CsvSource({"1.85, G_CM3, 11, 10", "1830,, 9, 1", "1.8E+3,, 39, 1"})
    void measuresTheGapAndTheLastDigitReported(BigDecimal number, Unit unit, String gap, String lastDigit) {
        Discrepancy discrepancy = Discrepancy.of("dryDensity", new ReportedValue(number, unit), amount("1839 kg/m3"));
        assertThat(discrepancy.gap()).isEqualTo(amount(gap + " kg/m3"));
        assertThat(discrepancy.lastDigit()).isEqualTo(amount(lastDigit + " kg/m3"));
        assertThat(discrepancy.step()).isEqualTo(amount("1 kg/m3"));
    }
}
