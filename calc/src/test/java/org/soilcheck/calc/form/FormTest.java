package org.soilcheck.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amounts;
import static org.soilcheck.calc.Readings.build;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.comparison.Comparison;
import org.soilcheck.calc.field.MoistureMethod;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.unconfined.Measurements;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.waterreplacement.WaterReplacement;

class FormTest {
    @ParameterizedTest
    @CsvSource({
        "ANY, -5, true",
        "POSITIVE, 0, false",
        "POSITIVE, 0.001, true",
        "NOT_NEGATIVE, 0, true",
        "NOT_NEGATIVE, -0.001, false",
        "SHARE, 100, true",
        "SHARE, 100.1, false",
        "WHOLE, 0, false",
        "WHOLE, 1.0, true",
        "WHOLE, 10, true",
        "WHOLE, 2.5, false",
        "GRAVITY, 1, false",
        "GRAVITY, 5.5, true",
        "GRAVITY, 26.5, false",
        "COMPACTION, 49.9, false",
        "COMPACTION, 50, true",
        "COMPACTION, 120, true",
        "COMPACTION, 120.1, false"
    })
    void aRangeHoldsAtItsEnds(Range range, BigDecimal value, boolean admitted) {
        assertThat(range.admits(value)).isEqualTo(admitted);
    }

    @Test
    void everyMeasurementInAListMustBeInRange() throws NoSuchFieldException {
        Measured.Each validator = new Measured.Each();
        validator.initialize(Measurements.class.getDeclaredField("each").getAnnotation(Measured.class));
        assertThat(validator.isValid(amounts("50 50.1", Unit.MM), null)).isTrue();
        assertThat(validator.isValid(amounts("50 0", Unit.MM), null)).isFalse();
        assertThat(validator.isValid(null, null)).isTrue();
    }

    @Test
    void choicesAreSpelledAsInTheInputFormat() {
        assertThat(Stream.<Coded>of(
                                CompactionMethod.II_D,
                                CompactionStandard.TCVN_12790,
                                CompactionStandard.orDefault(null),
                                MoistureMethod.DIRECT_HEAT,
                                UnitSystem.US,
                                WaterReplacement.Method.B,
                                WaterReplacement.PitType.C)
                        .map(Coded::code))
                .containsExactly("II-D", "TCVN12790:2020", "22TCN333-06", "direct-heat", "US", "B", "C");
        assertThat(CompactionMethod.II_D.parts()).containsExactly("II", "D");
    }

    @Test
    void unitsAreSiUnlessStated() {
        Header header = build(Header.class, "id", "L-1");
        assertThat(build(Lot.class, "header", header).system()).isEqualTo(UnitSystem.SI);
        assertThat(build(Lot.class, "header", change(header, "units", UnitSystem.US))
                        .system())
                .isEqualTo(UnitSystem.US);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false", ", false"})
    void anAllowanceMustBeClaimed(Boolean stated, boolean claimed) {
        assertThat(build(Compaction.class, "reusedSample", stated).reused()).isEqualTo(claimed);
        assertThat(build(UnconfinedCompression.class, "sealed", stated).keptSealed())
                .isEqualTo(claimed);
        assertThat(build(WaterReplacement.class, "naturalGround", stated).inNaturalGround())
                .isEqualTo(claimed);
    }

    @ParameterizedTest
    @CsvSource({"A B, true", "A A, false", "A, false", "A B C, false"})
    void aComparisonIsOfTwoDifferentTests(String ids, boolean sound) {
        assertThat(contradictions(build(Comparison.class, "tests", List.of(ids.split(" ", -1)))))
                .isEqualTo(sound ? List.of() : List.of("tests: two-tests"));
    }
}
