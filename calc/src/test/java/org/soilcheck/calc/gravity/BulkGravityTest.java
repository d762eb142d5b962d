package org.soilcheck.calc.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.Readings.printed;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Worksheet;

class BulkGravityTest {
    private static final BulkGravity TEST =
            build(BulkGravity.class, "dryMass", "3000 g", "surfaceDryMass", "3045 g", "submergedMass", "1900 g");

    private final Worksheet sheet = new Worksheet(UnitSystem.SI);

    @Test
    void dividesByTheWaterDisplaced() {
        BulkGravityCalculator.calculate(TEST, sheet);
        assertThat(printed(sheet)).containsExactly("bulkGravity 2.620", "surfaceDryGravity 2.659");
        assertThat(TEST.weighings()).isEqualTo(amounts("3000 3045 1900", Unit.GRAM));
    }

    @Test
    void refusesImpossibleStone() {
        assertThat(contradictions(TEST)).isEmpty();
        assertThat(contradictions(change(TEST, "dryMass", "3046 g"))).containsExactly("dryMass: dry-above-wet");
        assertThat(contradictions(change(TEST, "submergedMass", "3000 g")))
                .containsExactly("submergedMass: submerged-not-lighter");
        assertThatThrownBy(() -> BulkGravityCalculator.calculate(change(TEST, "submergedMass", "45 g"), sheet))
                .isInstanceOfSatisfying(
                        ImpossibleReading.class,
                        refusal -> assertThat(List.of(refusal.field(), refusal.reason()))
                                .containsExactly("submergedMass", "stone-floats"));
    }
}
