package org.soilcheck.engine.internal.bind;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.49 kg       | MASS        | 6.49 kg
            13,0          | PERCENTAGE  | 13.0
            0,425         | SIEVE       | 0.425
            1 486,5 g     | MASS        | 1486.5 g
            1.486,5       | MASS        | 1486.5
            1,486.5       | MASS        | 1486.5
            1,486,000     | MASS        | 1486000
            −0.5 %        | PERCENTAGE  | -0.5 %
            1.5e3         | MASS        | 1500
            K = 95        | COMPACTION  | 95
            No. 4         | SIEVE       | 4.75 mm
            số 40         | LENGTH      | 0.425 mm
            3/4           | SIEVE       | 0.75 in
            1 1/2 in      | LENGTH      | 1.5 in
            1/40          | VOLUME      | 0.025 ft³
            1/2 L         | VOLUME      | 0.5 L
            500000000000  | MASS        | 500000000000
            """)
    void readsNumbersAsPeopleTypeThem(String typed, Scale scale, String shown) throws BadValue {
        NumberText read = NumberText.parse(typed, scale);

        assertThat(new Amount(read.number(), requireNonNullElse(read.unit(), Unit.NONE)))
                .hasToString(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,486         | MASS   | decimal comma
            1.2.3         | MASS   | not a number
            K95           | MASS   | not a number
            No. 4         | MASS   | not a number
            No. 7         | SIEVE  | not a number
            3/4           | MASS   | unit
            5 stone       | MASS   | unit
            1000000000000 | MASS   | too large
            1e-41         | MASS   | too many digits
            """)
    void refusesWhatItCannotBeSureOf(String typed, Scale scale, String cause) {
        assertThatThrownBy(() -> NumberText.parse(typed, scale))
                .isInstanceOfSatisfying(
                        BadValue.class,
                        bad -> assertThat(new Wording(Language.EN)
                                        .say(bad.at("f", typed).cause()))
                                .contains(cause));
    }

    @ParameterizedTest
    @CsvSource({
        "wetsoil,wetSoil",
        "wtSoil,wetSoil",
        "lto,lot",
        "soil,wetSoil",
        "moistureMetod,moistureMethod",
        "weather,",
        "xy,",
        "'',"
    })
    void aMistypedNameFindsTheNearest(String typed, String meant) {
        assertThat(Spelling.near(typed, List.of("moisture", "moistureMethod", "lot", "wetSoil")).stream()
                        .findFirst())
                .isEqualTo(Optional.ofNullable(meant));
    }
}
