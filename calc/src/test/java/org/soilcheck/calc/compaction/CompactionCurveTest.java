package org.soilcheck.calc.compaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of SciPy's Akima1DInterpolator with method "makima". */
class CompactionCurveTest {
    @ParameterizedTest
    @CsvSource({
        "8 10.5 12 14.5 17, 1.70 1.80 1.84 1.81 1.72, 12.342617, 1.84126993",
        "8 10.5 13 14.5 17, 1.70 1.83 1.84 1.79 1.72, 12.130433, 1.84868878",
        "10 12 15, 1.70 1.80 1.72, 12.279948, 1.80120852",
        "15 12 10 12, 1.72 1.79 1.70 1.81, 12.279948, 1.80120852"
    })
    void findsThePeakOnEitherSideOfTheDensestPoint(String moistures, String densities, double optimum, double peak) {
        CompactionCurve.Spot top = CompactionCurve.through(spots(moistures, densities))
                .orElseThrow()
                .peak();
        assertThat(top.moisture()).isCloseTo(optimum, within(1e-5));
        assertThat(top.dryDensity()).isCloseTo(peak, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"8, 1.70", "9, 1.74367799", "11, 1.81673704", "13, 1.83730345", "16, 1.76239458", "17, 1.72"})
    void interpolatesEveryInterval(double moisture, double density) {
        CompactionCurve curve = CompactionCurve.through(spots("8 10.5 12 14.5 17", "1.70 1.80 1.84 1.81 1.72"))
                .orElseThrow();
        assertThat(curve.densityAt(moisture)).isCloseTo(density, within(1e-8));
    }

    @Test
    void levelPointsGiveALevelCurve() {
        CompactionCurve curve =
                CompactionCurve.through(spots("8 10 12 14", "1.8 1.8 1.8 1.8")).orElseThrow();
        assertThat(curve.densityAt(11)).isEqualTo(1.8);
        assertThat(curve.peak().dryDensity()).isEqualTo(1.8);
    }

    @Test
    void needsThreeDifferentMoistures() {
        assertThat(CompactionCurve.through(spots("10 12 12", "1.7 1.8 1.9"))).isEmpty();
    }

    private static List<CompactionCurve.Spot> spots(String moistures, String densities) {
        String[] x = moistures.split(" ", -1);
        String[] y = densities.split(" ", -1);
        List<CompactionCurve.Spot> spots = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            spots.add(new CompactionCurve.Spot(Double.parseDouble(x[i]), Double.parseDouble(y[i])));
        }
        return spots;
    }
}
