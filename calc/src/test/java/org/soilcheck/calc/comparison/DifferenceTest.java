package org.soilcheck.calc.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.printed;

import org.junit.jupiter.api.Test;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Worksheet;

class DifferenceTest {
    @Test
    void isUnsignedAndAShareOfTheMean() {
        Difference difference = new Difference("optimumMoisture", amount("11.4 %"), amount("12.6 %"));
        Worksheet sheet = new Worksheet(UnitSystem.SI);
        difference.writeTo(sheet);
        assertThat(difference.size()).isEqualTo(amount("1.2 %"));
        assertThat(difference.shareOfMean()).isEqualTo(amount("10 %"));
        assertThat(printed(sheet)).containsExactly("optimumMoistureDifference 1.2 %");
    }

    @Test
    void twoZerosDoNotDiffer() {
        assertThat(new Difference("strain", amount("0 %"), amount("0 %")).shareOfMean())
                .isEqualTo(amount("0 %"));
    }
}
