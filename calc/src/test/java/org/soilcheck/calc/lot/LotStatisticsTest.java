package org.soilcheck.calc.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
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

class LotStatisticsTest {
    private static final Terms K95 = build(Terms.class, "minCompaction", "95 %");

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @ParameterizedTest
    @CsvSource({
        "3, 1.1541 1.1524 1.1496 1.1456",
        "4, 1.4700 1.4400 1.4100 1.3800",
        "5, 1.6714 1.6016 1.5427 1.4897",
        "10, 2.0362 1.8630 1.7420 1.6454"
    })
    void meetsThePublishedQualityIndicesForPwl99To96(int count, String indices) {
        int pwl = 99;
        for (String index : indices.split(" ", -1)) {
            double quality = Double.parseDouble(index);
            assertThat(LotStatistics.percentWithinLimits(quality, count)).isCloseTo(pwl, within(0.05));
            assertThat(LotStatistics.percentWithinLimits(-quality, count)).isCloseTo(100 - pwl, within(0.05));
            pwl--;
        }
    }

    @Test
    void describesALot() {
        // s = sqrt(14 / 3); with four values PWL is 100 (1/2 + Q/3).
        LotStatistics lot = lot("97 95 100 96");
        assertThat(lot.percentWithinLimits(K95)).isEqualTo(amount("80.9 %"));
        assertThat(printed(sheet))
                .containsExactly(
                        "meanCompaction 97.0 %", "lowestCompaction 95.0 %", "standardDeviation 2.16 %", "pwl 80.9 %");
        assertThat(lot.characteristic(null)).isEqualTo(amount("97 %"));
        assertThat(lot.characteristic(amount("0.5"))).isEqualTo(amount("95.9 %"));
    }

    @ParameterizedTest
    @CsvSource({
        "95 95 95, EXACT, 100",
        "94.9 94.9 94.9, EXACT, 0",
        "99 100 101, EXACT, 100",
        "89 90 91, EXACT, 0",
        "94 95 96, TABLE, 50",
        "97 95 100 96, TABLE, 81",
        "96 97, EXACT,"
    })
    void pwlAtItsEdges(String degrees, Terms.PwlRule rule, String pwl) {
        assertThat(lot(degrees).percentWithinLimits(change(K95, "pwlRule", rule)))
                .isEqualTo(pwl == null ? null : amount(pwl + " %"));
    }

    @Test
    void aDeviationNeedsTwoValues() {
        assertThat(lot("96").characteristic(amount("1"))).isNull();
        assertThat(lot("96").characteristic(amount("0"))).isEqualTo(amount("96 %"));
        assertThat(lot("96 98").characteristic(amount("1"))).isEqualTo(amount("95.6 %"));
    }

    @ParameterizedTest
    @CsvSource({
        ",,,, EACH, 1",
        ",,,, PWL, 3",
        "4,,,, EACH, 4",
        "2, 3000 m2, 1000 m2,, EACH, 3",
        "2, 3001 m2, 1000 m2,, EACH, 4",
        ", 1000 m2, 1000 yd2,, EACH, 2",
        ", 3000 m2, 1000 m2, 1001 m3, EACH, 6",
        ", 3000 m2,,, EACH, 1"
    })
    void theStrictestFrequencyGoverns(
            String least, String area, String areaPerTest, String volume, AcceptanceMethod method, int required) {
        Terms terms =
                change(K95, "minTests", least, "areaPerTest", areaPerTest, "volumePerTest", "200 m3", "method", method);
        assertThat(LotStatistics.requiredTests(build(Lot.class, "area", area, "volume", volume), terms, sheet))
                .isEqualTo(Amount.count(required));
    }

    @ParameterizedTest
    @CsvSource({"90, payFactor 100.0 %", "89.9, payFactor 94.9 %", "60, payFactor 65.0 %", "59.9,"})
    void theHighestBandReachedPays(String pwl, String pay) {
        LotStatistics.payFactor(List.of(band("60", "5", "1"), band("90", "55", "0.5")), amount(pwl + " %"), sheet);
        assertThat(printed(sheet)).isEqualTo(pay == null ? List.of() : List.of(pay));
    }

    @Test
    void aMethodNeedsItsOwnFieldsAndNoOthers() {
        assertThat(contradictions(K95)).isEmpty();
        assertThat(contradictions(change(K95, "method", AcceptanceMethod.ALLOWANCE)))
                .containsExactly("maxShortfall: absent.method-field", "maxShortShare: absent.method-field");
        assertThat(contradictions(change(K95, "method", AcceptanceMethod.MEAN)))
                .containsExactly("minMean: absent.method-field");
        assertThat(contradictions(change(K95, "method", AcceptanceMethod.PWL)))
                .containsExactly("minPwl: absent.method-field");
        assertThat(contradictions(change(
                        K95,
                        "maxShortfall",
                        "1 %",
                        "maxShortShare",
                        "5 %",
                        "minMean",
                        "97 %",
                        "kFactor",
                        "1",
                        "minPwl",
                        "90 %",
                        "pwlRule",
                        Terms.PwlRule.TABLE,
                        "pay",
                        List.of(band("60", "5", "1")))))
                .hasSize(7)
                .allMatch(found -> found.endsWith(": other-method"));
        assertThat(contradictions(change(
                        K95,
                        "method",
                        AcceptanceMethod.PWL,
                        "minPwl",
                        "1 %",
                        "pay",
                        List.of(band("60", "5", "1"), band("60", "6", "1")))))
                .containsExactly("minPwl: ratio-for-percent", "pay: bands-overlap");
    }

    @Test
    void aMoistureWindowMayHaveOneSide() {
        assertThat(K95.hasWindow()).isFalse();
        assertThat(change(K95, "moistureAbove", "2 %").hasWindow()).isTrue();
        assertThat(change(K95, "moistureBelow", "2 %").hasWindow()).isTrue();
        assertThat(change(K95, "moistureBelow", "2 %").driest()).isEqualTo(amount("-2 %"));
    }

    private LotStatistics lot(String degrees) {
        return new LotStatistics(amounts(degrees, Unit.PERCENT), sheet);
    }

    private static PayBand band(String from, String base, String slope) {
        return new PayBand(amount(from + " %"), amount(base + " %"), amount(slope));
    }
}
