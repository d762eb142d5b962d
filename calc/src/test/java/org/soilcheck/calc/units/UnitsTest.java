package org.soilcheck.calc.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.calc.Readings.amount;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "1 lb, 453.59237 g",
        "1 t, 1000 kg",
        "1 ft3, 28.316846592 L",
        "1 yd3, 27 ft3",
        "1 m3, 1000000 cm3",
        "1 gal, 3.785411784 L",
        "1 ft, 12 in",
        "1000 mil, 2.54 cm",
        "1 m, 1000000 µm",
        "1 ha, 10000 m2",
        "1 yd2, 9 ft2",
        "1 ft2, 92903.04 mm2",
        "1 Mg/m3, 1000 kg/m3",
        "1 kN, 100 daN",
        "1 kgf, 9.80665 N",
        "1 lbf, 0.45359237 kgf",
        "1 MPa, 1000 kPa",
        "1 kgf/cm2, 98.0665 kPa",
        "9 ton/ft2, 125 psi",
        "110 °C, 230 °F",
        "-40 °C, -40 °F",
        "1 d, 24 h",
        "1 min, 60 s",
        "28.316846592 lb/ft3, 0.45359237 g/cm3"
    })
    void convertsBothWaysByTheDefinitions(String one, String other) {
        assertThat(amount(one)).isEqualTo(amount(other)).hasSameHashCodeAs(amount(other));
        assertThat(Decimals.settle(amount(one).in(amount(other).unit())))
                .isEqualByComparingTo(amount(other).value());
        assertThat(Decimals.settle(amount(other).in(amount(one).unit())))
                .isEqualByComparingTo(amount(one).value());
    }

    @Test
    void comparesAcrossUnitsButNotAcrossDimensions() {
        assertThat(amount("1 kg").isAbove(amount("999.9 g"))).isTrue();
        assertThat(amount("1 kg").isAbove(amount("1000 g"))).isFalse();
        assertThat(amount("1 kg").size()).isEqualTo(1000);
        assertThat(amount("1 kg").hashCode()).isNotEqualTo(amount("2 kg").hashCode());
        assertThat(amount("1 g")).isNotEqualTo(amount("1 cm3")).isNotEqualTo(amount("2 g"));
        assertThatThrownBy(() -> amount("1 g").in(Unit.CM3)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> amount("1 g").isAbove(amount("1 mm"))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void arithmeticKeepsTheFirstUnit() {
        assertThat(amount("2 kg").plus(amount("500 g"))).hasToString("2.5 kg");
        assertThat(amount("2 kg").minus(amount("2500 g")).abs()).hasToString("0.5 kg");
        assertThat(amount("200 cm3").share(amount("5 %")).negate()).hasToString("-10 cm³");
        assertThat(amount("3").dividedBy(Amount.count(4))).hasToString("0.75");
    }

    @ParameterizedTest
    @CsvSource({"94.95, 95.0", "94.85, 94.8", "94.8501, 94.9", "94.949, 94.9", "94.9499999999999999, 95.0"})
    void roundsTiesToEvenAndIgnoresDivisionNoise(BigDecimal value, String rounded) {
        assertThat(Decimals.round(value, 1)).hasToString(rounded);
    }

    @ParameterizedTest
    @CsvSource({"1.500, 1.500", "1.23456789, 1.23456789", "1.234567891, 1.234568", "2.0000000001, 2"})
    void showsReadingsAsTypedAndShortensLongResults(BigDecimal value, String shown) {
        assertThat(Decimals.show(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"G/CM³, G_CM3", "kg / m^3, KG_M3", "cu. ft., FT3", "tấn/m3, G_CM3", "℃, CELSIUS", "giờ, HOUR", "stone,"
    })
    void knowsUnitsAsPeopleTypeThem(String typed, Unit unit) {
        assertThat(Unit.named(typed).orElse(null)).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({
        "MASS, 5, , SI, 5 g",
        "MASS, 5, , US, 5 lb",
        "MASS, 6.49, KILOGRAM, SI, 6490 g",
        "GRAMS, 5, , US, 5 g",
        "MASS, 5, MM, SI,",
        "COMPACTION, 0.95, , SI, 95 %",
        "COMPACTION, 1.2, , SI, 120 %",
        "COMPACTION, 95, , SI, 95 %",
        "COMPACTION, 0.95, PERCENT, SI, 0.95 %",
        "PERCENTAGE, 0.95, , SI, 0.95 %",
        "GRAVITY, 2650, KG_M3, SI, 2.65",
        "GRAVITY, 2.65, , US, 2.65",
        "SIEVE, 0.75, , US, 19 mm",
        "SIEVE, 2, INCH, SI, 50 mm",
        "SIEVE, 0.6, , US, 15.24 mm",
        "SIEVE, 4, , US, 101.6 mm",
        "SIEVE, 2, , SI, 2 mm",
        "METRIC_SIEVE, 0.5, INCH, US, 12.5 mm",
        "LENGTH, 2, INCH, SI, 50.8 mm"
    })
    void readsANumberOnItsFieldsScale(Scale scale, BigDecimal number, Unit typed, UnitSystem system, String read) {
        assertThat(scale.read(number, typed, system).orElse(null)).isEqualTo(read == null ? null : amount(read));
    }

    @Test
    void knowsNumberedSieves() {
        assertThat(Sieves.numbered("4")).contains(amount("4.75 mm"));
        assertThat(Sieves.numbered("40")).contains(amount("0.425 mm"));
        assertThat(Sieves.numbered("41")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "007", "1.50", "0.001", "99999999999999999", "123456789012345678901.5"})
    void plainDigitsKeepTheirPlaces(String text) {
        assertThat(Decimals.plain(text)).isEqualTo(new BigDecimal(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1.", ".5", "1.2.3", "-1", "1,5", "1e3", "1 g", "٣"})
    void anythingElseIsNotPlain(String text) {
        assertThat(Decimals.plain(text)).isNull();
    }
}
