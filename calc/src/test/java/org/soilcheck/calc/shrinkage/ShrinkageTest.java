package org.soilcheck.calc.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Worksheet;

class ShrinkageTest {
    private static final Shrinkage TEST = build(
            Shrinkage.class,
            "dishMass",
            "20 g",
            "dishAndWetSoil",
            "52 g",
            "dishAndDrySoil",
            "40 g",
            "wetVolume",
            "19.5 cm3",
            "dryVolume",
            "10.8 cm3");

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void worksEveryFactor() {
        // S = 60 - 100 × 8.7 / 20; from the gravity, 100 × (0.54 - 1 / 2.7).
        ShrinkageFactors factors = ShrinkageFactors.of(change(TEST, "particleDensity", "2.7"), sheet);
        assertThat(printed(sheet))
                .containsExactly(
                        "moisture 60.0 %",
                        "shrinkageLimit 16.5 %",
                        "shrinkageRatio 1.85",
                        "volumetricChange 80.6 %",
                        "linearShrinkage 18 %",
                        "shrinkageLimitFromGravity 17.0 %");
        assertThat(factors.disagreement()).isEqualTo(amount("0.5 %"));
        assertThat(TEST.weighings()).isEqualTo(amounts("20 52 40", Unit.GRAM));
    }

    @Test
    void shrinksFromAGivenMoisture() {
        ShrinkageFactors.of(change(TEST, "givenMoisture", "40 %"), sheet);
        assertThat(printed(sheet)).contains("volumetricChange 43.5 %", "linearShrinkage 11 %");
    }

    @ParameterizedTest
    @CsvSource({"263.25 g, 145.8 g,", "265.2 g, 146.88 g, 13.6 g/cm3"})
    void mercuryStandsForTheVolumes(String wet, String dry, String density) {
        Shrinkage test = change(
                TEST,
                "wetVolume",
                null,
                "dryVolume",
                null,
                "wetMercuryMass",
                wet,
                "dryMercuryMass",
                dry,
                "mercuryDensity",
                density);
        assertThat(ShrinkageFactors.of(test, sheet).limit()).isEqualTo(amount("16.5 %"));
    }

    @Test
    void refusesContradictions() {
        assertThat(contradictions(change(TEST, "dryVolume", "19.5 cm3"))).isEmpty();
        assertThat(contradictions(change(TEST, "dryVolume", "19.6 cm3"))).containsExactly("dryVolume: pat-grew");
        assertThat(contradictions(change(TEST, "wetVolume", null))).containsExactly("wetVolume: absent.volume-form");
        assertThat(contradictions(
                        change(TEST, "dishAndWetSoil", "39 g", "dishMass", "40 g", "dryMercuryMass", "145 g")))
                .containsExactly(
                        "dishAndDrySoil: dry-above-wet", "dishMass: tare-not-lighter", "dryMercuryMass: volume-form");
    }
}
