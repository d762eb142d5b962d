package org.soilcheck.intake.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0.0%            | 0.125   | 12.5 %
    0.0"%"          | 12.5    | 12.5 %
    0.0\\%            | 12.5    | 12.5 %
    0.000" kg"      | 5.94    | 5.94 kg
    0.0_%           | 12.5    | 12.5
    [Red]0.00       | 1.5     | 1.5
    0" days dried"  | 3       | 3
    dd/mm/yyyy      | 46023   | 2026-01-01
    mm:ss           | 0.00625 | 540.0 s
    [h]:mm          | 1.5     | 129600.0 s
    """)
    void aFormatSaysWhatItsNumberIs(String pattern, double stored, String meant) {
        assertThat(NumberFormat.of(164, pattern).cell(stored, false).text()).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 27, 31, 36, 57, 71, 81})
    void theLocalesBuiltInDatesAreDates(int index) {
        assertThat(NumberFormat.of(index, null).cell(46023, false).text()).isEqualTo("2026-01-01");
    }

    @Test
    void anIdIsWhatItsCellShows() {
        assertThat(NumberFormat.of(164, "\"SC-\"000").cell(3, false).shown()).isEqualTo("SC-003");
    }

    @ParameterizedTest
    @CsvSource({
        "218.99000000000001, 218.99",
        "1.7549999999999999, 1.755",
        "7000, 7000",
        "12.50, 12.5",
        "0, 0",
        "0.33333333333333331, 0.333333333333333",
        "1.5E-3, 0.0015"
    })
    void aStoredNumberHasExcelsFifteenDigits(String stored, String meant) {
        assertThat(NumberFormat.GENERAL.cell(stored, false).text()).isEqualTo(meant);
    }
}
