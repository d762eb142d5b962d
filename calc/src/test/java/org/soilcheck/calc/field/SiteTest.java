package org.soilcheck.calc.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.build;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
    @ParameterizedTest
    @CsvSource({
        "Km 74+440, 74440",
        "km74 + 040.5, 74040.5",
        "'0+012,25', 12.25",
        "350 m, 350",
        "north abutment,",
        "Km 1+050 (trái), 1050",
        "Km76, 76000",
        "Km 19.1, 19100",
        "Ch. 18100, 18100",
        "250.170,",
        "Km1+000 - Km1+100,"
    })
    void readsAChainageInMetres(String text, BigDecimal metres) {
        assertThat(Chainage.of(text).metres()).isEqualTo(metres);
    }

    @ParameterizedTest
    @CsvSource({
        "Scarified and rolled again, true",
        "Lu lại 4 lượt, true",
        ", false",
        "-, false",
        "None., false",
        "N/A, false",
        "0, false",
        "Không, false",
        "chưa lu lại, false"
    })
    void aWordForNothingIsNotRework(String rework, boolean recorded) {
        assertThat(build(Site.class, "rework", rework).recordsRework()).isEqualTo(recorded);
    }
}
