package org.soilcheck.calc.sandcone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.Readings.tinMoisture;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;

class SandConeTest {
    private static final SandCone TEST = build(
            SandCone.class,
            "calibration",
            "C",
            "sandBefore",
            "7000 g",
            "sandAfter",
            "3200 g",
            "wetSoil",
            "3300 g",
            "soilTare",
            "200 g",
            "moisture",
            tinMoisture("350.4", "320.4", "50"),
            "site",
            build(Site.class));
    private static final SandCalibration CALIBRATION = build(
            SandCalibration.class,
            "coneBefore",
            "7000 g",
            "coneAfter",
            "5400 g",
            "containerVolume",
            "2 L",
            "trials",
            List.of(trial("2500"), trial("2490"), trial("2540")));

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void calibratesOnTheMeanAndTheFarthestTrial() {
        // 2900, 2910 and 2860 g fill the container: the mean is 2890, the farthest 30 from it, the range 50.
        CalibratedSand sand = CalibratedSand.of(CALIBRATION, sheet);
        assertThat(printed(sheet))
                .containsExactly("coneCorrection 1600 g", "sandDensity 1.4450 g/cm3", "sandVariation 1.0 %");
        assertThat(sand.spread()).isEqualTo(amount("1.7 %"));
        assertThat(sand.trialCount()).isEqualTo(Amount.count(3));
        assertThat(sheet.working()).extracting(Quantity::point).containsExactly(0, 1, 2, 3, 0, 0);
    }

    @Test
    void worksTheHoleFromPrintedValues() {
        Hole hole = Hole.of(TEST, amount("1.45 g/cm3"), amount("1600 g"), sheet);
        assertThat(printed(sheet))
                .containsExactly(
                        "holeVolume 1517 cm3",
                        "moisture 11.1 %",
                        "dryMass 2790 g",
                        "wetDensity 2044 kg/m3",
                        "dryDensity 1839 kg/m3");
        assertThat(hole.volume()).isEqualTo(amount("1517 cm3"));
        assertThat(TEST.moistureSample()).hasToString("300 g");
    }

    @Test
    void worksTheHoleInUsUnits() {
        Worksheet us = new Worksheet(UnitSystem.US);
        Hole.of(
                change(
                        TEST,
                        "sandBefore",
                        "15 lb",
                        "sandAfter",
                        "5 lb",
                        "wetSoil",
                        "9.2 lb",
                        "soilTare",
                        null,
                        "moisture",
                        percentMoisture("10")),
                amount("90 lb/ft3"),
                amount("3.5 lb"),
                us);
        assertThat(printed(us))
                .containsExactly(
                        "holeVolume 0.0722 ft3",
                        "moisture 10.0 %",
                        "dryMass 8.36 lb",
                        "wetDensity 127.4 lb/ft3",
                        "dryDensity 115.8 lb/ft3");
    }

    @Test
    void refusesNoMoreSandThanTheConeHolds() {
        assertThatThrownBy(() -> Hole.of(TEST, amount("1.45 g/cm3"), amount("3800 g"), sheet))
                .hasMessage("sandAfter: less-than-cone");
        assertThatThrownBy(() ->
                        CalibratedSand.of(change(CALIBRATION, "trials", List.of(trial("2500"), trial("5400"))), sheet))
                .hasMessage("trials[1].after: less-than-cone");
    }

    @Test
    void refusesContradictions() {
        assertThat(contradictions(TEST)).isEmpty();
        assertThat(contradictions(change(TEST, "calibration", null))).containsExactly("calibration: absent.sand-form");
        assertThat(contradictions(change(TEST, "calibration", null, "sandDensity", "1.45 g/cm3")))
                .containsExactly("coneCorrection: absent.sand-form");
        assertThat(contradictions(change(
                        TEST,
                        "coneCorrection",
                        "1600 g",
                        "sandAfter",
                        "7000 g",
                        "soilTare",
                        "3300 g",
                        "site",
                        build(Site.class, "oversize", build(Oversize.class)))))
                .containsExactly(
                        "coneCorrection: sand-form",
                        "sandAfter: after-not-lighter",
                        "soilTare: tare-not-lighter",
                        "oversize.percent: absent.oversize-form");
        assertThat(contradictions(CALIBRATION)).isEmpty();
        assertThat(contradictions(change(CALIBRATION, "coneAfter", "7000 g", "trials", List.of())))
                .containsExactly("coneAfter: after-not-lighter", "trials: absent.empty-list");
    }

    @Test
    void listsItsWeighings() {
        assertThat(TEST.weighings()).isEqualTo(amounts("7000 3200 3300", Unit.GRAM));
        assertThat(TEST.moistures()).containsExactly(TEST.moisture());
        assertThat(CALIBRATION.weighings()).isEqualTo(amounts("7000 5400 2490 2500 2540", Unit.GRAM));
    }

    private static SandTrial trial(String after) {
        return new SandTrial(amount("7000 g"), amount(after + " g"));
    }
}
