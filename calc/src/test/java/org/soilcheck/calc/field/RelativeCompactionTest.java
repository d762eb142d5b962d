package org.soilcheck.calc.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.printed;

import org.junit.jupiter.api.Test;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

class RelativeCompactionTest {
    private static final StatedReference REFERENCE =
            build(StatedReference.class, "maxDryDensity", "1.85 g/cm3", "optimumMoisture", "12 %");
    private static final OversizeCorrection STONES =
            new OversizeCorrection(Term.constant("20"), Term.constant("2"), Term.constant("2.65"));

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void comparesWithThePeak() {
        RelativeCompaction.of(field("1760 kg/m3"), REFERENCE, null, sheet);
        assertThat(printed(sheet))
                .containsExactly(
                        "referenceDensity 1.850 g/cm3", "relativeCompaction 95.1 %", "moistureDeviation -1.5 %");
    }

    @Test
    void correctsForTheStonesInTheHoleByBothMethods() {
        // 100 / (80 / 1.85 + 20 / 2.65) = 1.9689; the fines are 0.8 × 1.9 / (1 - 0.2 × 1.9 / 2.65) = 1.7744.
        RelativeCompaction.of(field("1900 kg/m3"), REFERENCE, STONES, sheet);
        assertThat(printed(sheet))
                .containsExactly(
                        "referenceDensity 1.969 g/cm3",
                        "relativeCompaction 96.5 %",
                        "moistureDeviation 0.5 %",
                        "fineDryDensity 1.774 g/cm3",
                        "relativeCompactionOfFines 95.9 %");
    }

    @Test
    void correctsInUsUnitsWithNoOptimum() {
        // 100 / (80 / 115 + 20 / (2.65 × 62.43)) = 122.47.
        RelativeCompaction result = RelativeCompaction.of(
                field("118 lb/ft3"),
                build(StatedReference.class, "maxDryDensity", "115 lb/ft3"),
                STONES,
                new Worksheet(UnitSystem.US));
        assertThat(result.referenceDensity()).hasToString("122.5 lb/ft³");
        assertThat(result.degree().amount()).hasToString("96.3 %");
        assertThat(result.moistureDeviation()).isNull();
    }

    private static FieldDensity field(String density) {
        return new FieldDensity(quantity("dryDensity", amount(density)), quantity("moisture", amount("10.5 %")));
    }

    private static Quantity quantity(String name, Amount value) {
        return new Quantity(name, 0, value, Term.of(name, value));
    }
}
