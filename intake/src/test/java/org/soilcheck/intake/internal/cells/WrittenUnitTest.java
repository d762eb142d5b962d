package org.soilcheck.intake.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (gam/cm3) | 1 g/cm3
        x 0,01 mm | 0.01 mm
        1/1000 in | 0.001 in
        10^-2 mm | 0.01 mm
        10⁻³ mm | 0.001 mm
        N/vạch | 1 N
        vạch | 1
        """)
    void readsAUnitWithItsFactor(String written, String meant) {
        assertThat(WrittenUnit.of(written))
                .map(unit -> (unit.factor().toPlainString() + " " + unit.unit().code()).strip())
                .contains(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "oz, true",
        "kg/mm, true",
        "N/mm, true",
        "kg, false",
        "m/m1, false",
        "vạch/lớp, false",
        "Đạt/Không, false"
    })
    void knowsAUnitThatItCannotConvert(String written, boolean foreign) {
        assertThat(WrittenUnit.isForeign(written)).isEqualTo(foreign);
    }
}
