package org.soilcheck.calc.compaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.Readings.tinMoisture;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

class CompactionCalculatorTest {
    private static final Compaction TEST = build(
            Compaction.class,
            "method",
            CompactionMethod.I_A,
            "mouldMass",
            "4 kg",
            "mouldVolume",
            "943 cm3",
            "points",
            List.of(
                    weighed("5950", "12"),
                    weighed("5740", "8"),
                    weighed("5900", "16"),
                    weighed("5860", "10"),
                    weighed("5955", "14")));

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void worksThePointsInMoistureOrder() {
        CompactionPoints worked = CompactionCalculator.points(TEST, sheet);
        assertThat(worked.points()).extracting(WorkedPoint::number).containsExactly(2, 4, 1, 5, 3);
        assertThat(worked.points())
                .extracting(WorkedPoint::dryDensity)
                .isEqualTo(amounts("1.708 1.793 1.846 1.819 1.737", Unit.G_CM3));
        assertThat(worked.count()).isEqualTo(Amount.count(5));
        assertThat(worked.lastWetDensity()).isEqualTo(amount("2.015 g/cm3"));
        assertThat(worked.previousWetDensity()).isEqualTo(amount("2.073 g/cm3"));
        assertThat(Stream.of(worked.driest(), worked.densestInner(), worked.wettest())
                        .map(density -> density.rounded(3)))
                .isEqualTo(amounts("1.708 1.846 1.737", Unit.G_CM3));
        assertThat(worked.countWetterThan(amount("12 %"))).isEqualTo(Amount.count(2));
        assertThat(worked.everySampleWeighed()).isFalse();
    }

    @Test
    void correctsThePrintedPeakForOversize() {
        Peak peak = CompactionCalculator.peak(CompactionCalculator.points(TEST, sheet), sheet);
        CompactionCalculator.correct(
                peak, new OversizeCorrection(Term.constant("20"), Term.constant("2"), Term.constant("2.65")), sheet);
        // 100 / (80 / 1.847 + 20 / 2.65) = 1.9662; 0.8 × 12.2 + 0.2 × 2 = 10.16.
        assertThat(printed(sheet))
                .containsExactly(
                        "maxDryDensity 1.847 g/cm3",
                        "optimumMoisture 12.2 %",
                        "correctedMaxDryDensity 1.966 g/cm3",
                        "correctedOptimumMoisture 10.2 %");
        assertThat(peak.optimum()).isEqualTo(amount("12.2 %"));
    }

    @Test
    void aLoneStatedPointHasAWetDensityAndNoCurve() {
        CompactionPoint point =
                build(CompactionPoint.class, "dryDensity", "1800 kg/m3", "moisture", tinMoisture("130", "120", "20"));
        CompactionPoints worked = CompactionCalculator.points(change(TEST, "points", List.of(point)), sheet);
        assertThat(worked.lastWetDensity()).isEqualTo(amount("1.98 g/cm3"));
        assertThat(worked.smallestSample()).isEqualTo(amount("110 g"));
        assertThat(worked.everySampleWeighed()).isTrue();
        assertThat(Arrays.asList(worked.previousWetDensity(), worked.driest(), worked.densestInner(), worked.wettest()))
                .containsOnlyNulls();
    }

    @Test
    void refusesContradictions() {
        assertThat(contradictions(TEST)).isEmpty();

        assertThat(contradictions(change(TEST, "method", null, "standard", CompactionStandard.OTHER)))
                .isEmpty();
        assertThat(contradictions(change(TEST, "mouldMass", null, "mouldVolume", null)))
                .containsExactly("mouldMass: absent.mould-needed", "mouldVolume: absent.mould-needed");
        assertThat(contradictions(change(TEST, "mouldMass", "5740 g")))
                .containsExactly("points[1].mouldAndSoil: mould-not-lighter");
        assertThat(contradictions(change(TEST, "oversize", build(Oversize.class))))
                .containsExactly("oversize.percent: absent.oversize-form");
        assertThat(contradictions(change(weighed("5950", "12"), "dryDensity", "1.8 g/cm3")))
                .containsExactly("dryDensity: point-form");
    }

    @Test
    void listsItsWeighingsWhateverTheirOrder() {
        assertThat(TEST.weighings()).isEqualTo(amounts("5740 5860 5900 5950 5955", Unit.GRAM));
        assertThat(TEST.moistures()).hasSize(5);
    }

    private static CompactionPoint weighed(String grams, String moisture) {
        return new CompactionPoint(amount(grams + " g"), null, percentMoisture(moisture));
    }
}
