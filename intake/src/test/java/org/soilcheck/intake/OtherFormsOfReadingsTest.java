package org.soilcheck.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.testing.Checks;

/** The fields that forms need, as JSON gives them. */
class OtherFormsOfReadingsTest {
    private static double quantity(String json, String name) {
        Report report = Checks.file("a.json", json.replace('`', '"').getBytes(UTF_8), ReadingOptions.NONE);
        assertThat(report.results().get(0).quantities())
                .as(Checks.raised(report))
                .containsKey(name);
        return report.results().get(0).quantities().get(name).amount().value().doubleValue();
    }

    /** Each is 1000 g of dry stones in 5000 g of dry soil. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   `dryMass`:1000,`totalDryMass`:5000
   `wetMass`:1020,`moisture`:2,`totalWetMass`:5420,`fineMoisture`:10
   `wetMass`:1020,`moisture`:2,`totalWetMass`:5420,`totalMoisture`:8.4
   """)
    void theOversizeMayBeAPartOfAWholeSample(String oversize) {
        assertThat(quantity(
                        "{`type`:`sand-cone`,`id`:`A`,`sandDensity`:1.25,`coneCorrection`:1000,`sandBefore`:9750,`sandAfter`:5000,`wetSoil`:5940,`moisture`:8.4,`maxParticleSize`:19,`reference`:{`maxDryDensity`:1.75},`oversize`:{`bulkGravity`:2.65,"
                                + oversize + "}}",
                        "oversizePercent"))
                .isEqualTo(20);
    }

    /** Dry densities of 1.7, 1.8 and 1.7 in a mould of 1000 cm3. */
    @ParameterizedTest
    @CsvSource({"wetSoil,1870,2016,1938", "wetDensity,1.870,2.016,1.938"})
    void aPointMayBeWeighedWithoutItsMould(String field, String first, String second, String third) {
        String points = "{`F`:%s,`moisture`:10},{`F`:%s,`moisture`:12},{`F`:%s,`moisture`:14}"
                .formatted(first, second, third)
                .replace("F", field);
        assertThat(quantity(
                        "{`type`:`compaction`,`id`:`A`,`standard`:`other`,`mouldVolume`:1000,`points`:[" + points
                                + "]}",
                        "maxDryDensity"))
                .isEqualTo(1.8);
    }
}
