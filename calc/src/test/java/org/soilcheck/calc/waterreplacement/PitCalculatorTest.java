package org.soilcheck.calc.waterreplacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.percentMoisture;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import org.junit.jupiter.api.Test;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Worksheet;

class PitCalculatorTest {
    /** 110 L of water and 2 L of mortar stand for 250 kg of soil. */
    private static final WaterReplacement TEST = build(
            WaterReplacement.class,
            "method",
            WaterReplacement.Method.A,
            "templateWater",
            water("40 L"),
            "totalWater",
            new WaterUsed(null, new WaterUsed.Readings(amount("1000 L"), amount("1150 L"))),
            "mortarMass",
            "4 kg",
            "mortarDensity",
            "2 g/cm3",
            "wetSoil",
            "260 kg",
            "soilTare",
            "10 kg",
            "moisture",
            percentMoisture("8"),
            "site",
            build(Site.class));

    private static final Oversize OVERSIZE =
            build(Oversize.class, "wetMass", "51 kg", "bulkGravity", build(Gravity.class, "value", "2.55"));
    private static final WaterReplacement METHOD_B =
            change(TEST, "method", WaterReplacement.Method.B, "site", build(Site.class, "oversize", OVERSIZE));
    private static final PitCalculator.Gravities STONES =
            new PitCalculator.Gravities(amount("2.5"), amount("2.55"), amount("2 %"));

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void methodA() {
        Pit pit = PitCalculator.calculate(TEST, STONES, sheet);
        assertThat(printed(sheet))
                .containsExactly(
                        "pitVolume 0.1120 m3",
                        "wetDensity 2.232 Mg/m3",
                        "moisture 8.0 %",
                        "dryDensity 2.067 Mg/m3",
                        "dryUnitWeight 20.27 kN/m3");
        assertThat(pit.usVolume()).hasToString("3.96 ft³");
        assertThat(pit.control()).isNull();
        assertThat(TEST.weighings()).containsExactly(amount("40 L"), amount("150 L"), amount("260 kg"));
    }

    @Test
    void methodBTakesTheOversizeOffMassAndVolume() {
        // The control fraction is 199 kg in 92 L; the dry masses are 184.26 and 50 kg.
        PitCalculator.calculate(METHOD_B, STONES, sheet);
        assertThat(printed(sheet))
                .contains(
                        "controlDryDensity 2.003 Mg/m3",
                        "oversizePercent 21.3 %",
                        "moisture 6.7 %",
                        "dryDensity 2.092 Mg/m3");
    }

    @Test
    void bouldersComeOffTheDensityButNotThePitVolume() {
        Pit pit = PitCalculator.calculate(change(TEST, "boulders", boulders("10 kg")), STONES, sheet);
        assertThat(printed(sheet)).contains("pitVolume 0.1120 m3", "wetDensity 2.222 Mg/m3");
        assertThat(pit.boulderShare()).isEqualTo(amount("4 %"));
    }

    @Test
    void weighedWaterIsLighterThanAKilogramALitre() {
        Pit pit = PitCalculator.calculate(weighed(TEST, "40 kg", "149.78 kg"), STONES, sheet);
        assertThat(pit.volume()).hasToString("0.1120 m³");
    }

    @Test
    void usUnits() {
        WaterReplacement test = change(
                TEST,
                "templateWater",
                water("10 gal"),
                "totalWater",
                water("40 gal"),
                "mortarMass",
                null,
                "wetSoil",
                "530 lb",
                "soilTare",
                null);
        Worksheet metered = new Worksheet(UnitSystem.US);
        PitCalculator.calculate(test, STONES, metered);
        assertThat(printed(metered))
                .containsExactly(
                        "pitVolume 4.01 ft3",
                        "wetDensity 132.2 lb/ft3",
                        "moisture 8.0 %",
                        "dryDensity 122.4 lb/ft3",
                        "dryUnitWeight 122.4 lbf/ft3");

        // 249.2 lb of water is 4 ft3, and the boulders take 0.1 ft3 of it.
        Worksheet byMass = new Worksheet(UnitSystem.US);
        PitCalculator.calculate(
                change(weighed(test, "50 lb", "299.2 lb"), "boulders", boulders("15.6 lb")), STONES, byMass);
        assertThat(printed(byMass)).contains("pitVolume 4.00 ft3", "wetDensity 131.9 lb/ft3");
    }

    @Test
    void refusesAPitWithNoWaterOrNoSoil() {
        assertThatThrownBy(() -> PitCalculator.calculate(change(TEST, "totalWater", water("40 L")), STONES, sheet))
                .hasMessage("totalWater: no-water-in-pit");
        assertThatThrownBy(() -> PitCalculator.calculate(change(TEST, "boulders", boulders("250 kg")), STONES, sheet))
                .hasMessage("boulders.wetMass: stones-fill-pit");
    }

    @Test
    void refusesContradictions() {
        assertThat(contradictions(TEST)).isEmpty();
        assertThat(contradictions(change(TEST, "mortarMass", "0 kg", "mortarDensity", null)))
                .isEmpty();
        assertThat(contradictions(change(
                        TEST, "templateWater", null, "soilTare", "260 kg", "mortarDensity", null, "controlOnly", true)))
                .containsExactly(
                        "templateWater: absent.water-form",
                        "soilTare: tare-not-lighter",
                        "mortarDensity: absent.mortar-form",
                        "controlOnly: method-b-only",
                        "controlSieve: absent.control-sieve-needed");
        assertThat(contradictions(change(TEST, "totalWaterMass", water("150 kg"))))
                .containsExactly("totalWaterMass: water-form", "templateWaterMass: absent.water-form");
        assertThat(contradictions(change(TEST, "templateWaterMass", water("40 kg"))))
                .containsExactly("templateWaterMass: water-form");
        assertThat(contradictions(change(TEST, "site", build(Site.class, "oversize", build(Oversize.class)))))
                .containsExactly("oversize.percent: absent.oversize-form");
    }

    @Test
    void methodBNeedsTheOversizeWeighed() {
        assertThat(contradictions(METHOD_B)).isEmpty();
        assertThat(contradictions(change(METHOD_B, "site", build(Site.class))))
                .containsExactly(
                        "oversize.wetMass: absent.method-b-oversize", "oversize.bulkGravity: absent.method-b-oversize");
        assertThat(contradictions(
                        change(METHOD_B, "site", build(Site.class, "oversize", change(OVERSIZE, "percent", "20 %")))))
                .containsExactly("oversize: method-b-oversize");
    }

    private static WaterReplacement weighed(WaterReplacement test, String template, String total) {
        return change(
                test,
                "templateWater",
                null,
                "totalWater",
                null,
                "templateWaterMass",
                water(template),
                "totalWaterMass",
                water(total));
    }

    private static WaterUsed water(String used) {
        return new WaterUsed(amount(used), null);
    }

    private static Boulders boulders(String mass) {
        return build(Boulders.class, "wetMass", mass);
    }
}
