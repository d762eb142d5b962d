package org.soilcheck.calc.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.Readings.tinMoisture;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoistureAndVoidsTest {
    @Test
    void tinsAreAveragedAndTheirSamplesAdded() {
        Moisture two = new Moisture(null, List.of(tin("130", "120", "20"), tin("246", "222", "22")));
        assertThat(two.term().value()).isEqualByComparingTo("11");
        assertThat(two.sampleMass()).isEqualTo(amount("334 g"));
        assertThat(percentMoisture("11").sampleMass()).isNull();
    }

    @Test
    void soilCannotGainMassInTheOven() {
        assertThat(contradictions(tin("120", "120", "20"))).isEmpty();
        assertThat(contradictions(tin("120", "120.1", "20"))).containsExactly("dry: dry-above-wet");
        assertThat(contradictions(tin("120", "20", "20"))).containsExactly("tare: tare-not-lighter");
    }

    @Test
    void voidsFollowFromDensityMoistureAndGravity() {
        // e = 2.7 / 1.8 - 1 = 0.5; S = 15 × 2.7 / 0.5; with no air, 2.7 / 1.405.
        SoilState state = SoilState.of(0, amount("1800 kg/m3"), amount("15 %"), amount("2.7"));
        assertThat(state.saturation()).hasToString("81.0 %");
        assertThat(state.zeroAirDensity()).hasToString("1.922 g/cm³");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 g/cm3", "2.7 g/cm3", "2.8 g/cm3"})
    void thereIsNoSaturationWithoutBothSolidsAndVoids(String density) {
        assertThat(SoilState.of(0, amount(density), amount("15 %"), amount("2.7"))
                        .saturation())
                .isNull();
    }

    private static Tin tin(String wet, String dry, String tare) {
        return tinMoisture(wet, dry, tare).allTins().get(0);
    }
}
