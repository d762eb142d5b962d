package org.soilcheck.calc.unconfined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Worksheet;

/** The specimen is 100 by 50 mm: a millimetre is 1 % of strain, and the area starts at 1963.5 mm2. */
class CompressionCalculatorTest {
    private static final UnconfinedCompression TEST = build(
            UnconfinedCompression.class,
            "specimen",
            UnconfinedCompression.Specimen.UNDISTURBED,
            "heights",
            new Measurements(null, amounts("99.9 100 100.1", Unit.MM)),
            "diameters",
            build(Measurements.class, "mean", "5 cm"),
            "readings",
            List.of(
                    reading("4", "95", "2.5"),
                    reading("1", "50", "0.5"),
                    reading("3", "100", "2"),
                    reading("2", "90", "1")));

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void strengthIsTheHighestStressOnTheCorrectedArea() {
        Compression result =
                calculate(change(TEST, "mass", "380 g", "moisture", percentMoisture("25"), "particleDensity", "2.7"));
        assertThat(printed(sheet))
                .containsExactly(
                        "height 100.00 mm",
                        "diameter 50.00 mm",
                        "heightToDiameter 2.00",
                        "strainAtFailure 3.0 %",
                        "strength 49.4 kPa",
                        "shearStrength 24.7 kPa",
                        "strainRate 1.50 %/min",
                        "moisture 25.0 %",
                        "dryDensity 1.548 g/cm3",
                        "saturation 90.7 %");
        assertThat(List.of(
                        result.highestLoad(),
                        result.finalLoad(),
                        result.finalStrain(),
                        result.timeToFailure(),
                        result.strainRate(),
                        result.saturation(),
                        result.readingCount()))
                .containsExactly(
                        amount("100 N"),
                        amount("95 N"),
                        amount("4 %"),
                        amount("2 min"),
                        amount("1.5 %/min"),
                        amount("90.7 %"),
                        amount("4"));
        assertThat(TEST.heights().count()).isEqualTo(Amount.count(3));
        assertThat(TEST.diameters().count()).isNull();
        assertThat(TEST.weighings()).isEqualTo(amounts("50 90 95 100", Unit.NEWTON));
    }

    @Test
    void aRisingCurveIsCutAtTheStrainLimit() {
        Compression result =
                calculate(change(TEST, "readings", List.of(reading("10", "100", "8"), reading("20", "160", "12"))));
        assertThat(printed(sheet)).contains("strainAtFailure 15.0 %", "strength 56.3 kPa");
        assertThat(result.timeToFailure()).isEqualTo(amount("10 min"));
    }

    @Test
    void aReadingAtTheStrainLimitCounts() {
        calculate(change(TEST, "readings", List.of(reading("15", "130", "10"))));
        assertThat(printed(sheet)).contains("strength 56.3 kPa");
    }

    @ParameterizedTest
    @CsvSource({
        "SI, 1, 0.49 kPa",
        "SI, 10, 4.94 kPa",
        "SI, 202.4, 100 kPa",
        "SI, 10000, 4940 kPa",
        "US, 100, 0.516 ton/ft2",
        "US, 1000, 5.16 ton/ft2"
    })
    void theStepGrowsWithTheStrength(UnitSystem system, String load, String strength) {
        Worksheet own = new Worksheet(system);
        CompressionCalculator.calculate(
                change(TEST, "readings", List.of(reading("3", load, "2"))), amount("15 %"), own);
        assertThat(printed(own)).contains("strength " + strength);
    }

    @Test
    void aDialAndAStatedRateStandForLoadAndTime() {
        UnconfinedCompression test = change(
                TEST,
                "ringFactor",
                "2.5 N",
                "readings",
                List.of(build(LoadReading.class, "deformation", "3 mm", "loadDial", "40")));
        assertThat(calculate(test).timeToFailure()).isNull();
        Compression result = calculate(change(test, "strainRate", "0.5 %/min"));
        assertThat(result.timeToFailure()).isEqualTo(amount("6 min"));
        assertThat(result.strainRate()).isEqualTo(amount("0.5 %/min"));
        assertThat(printed(sheet)).contains("strength 49.4 kPa");
        assertThat(contradictions(test)).isEmpty();
        assertThat(contradictions(change(test, "ringFactor", null))).containsExactly("ringFactor: absent.load-form");
    }

    @Test
    void sensitivityIsUndisturbedOverRemoulded() {
        calculate(TEST);
        CompressionCalculator.sensitivity(amount("158 kPa"), sheet);
        assertThat(printed(sheet)).contains("sensitivity 3.2");
    }

    @Test
    void refusesImpossibleReadings() {
        assertThatThrownBy(() -> calculate(change(TEST, "readings", List.of(reading("100", "50", "1")))))
                .hasMessage("readings[0].deformation: deformation-beyond-height");
        assertThatThrownBy(() -> calculate(change(TEST, "readings", List.of(reading("1", "0", "1")))))
                .hasMessage("readings: no-load");
        assertThat(contradictions(change(TEST, "readings", List.of(), "remouldedFrom", "U")))
                .containsExactly("readings: absent.empty-list", "remouldedFrom: not-remoulded");
        assertThat(contradictions(build(LoadReading.class))).containsExactly("load: absent.load-form");
    }

    private Compression calculate(UnconfinedCompression test) {
        return CompressionCalculator.calculate(test, amount("15 %"), sheet);
    }

    private static LoadReading reading(String millimetres, String newtons, String minutes) {
        return new LoadReading(amount(millimetres + " mm"), amount(newtons + " N"), null, amount(minutes + " min"));
    }
}
