package org.soilcheck.calc.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.change;
import static org.soilcheck.calc.form.CrossChecks.contradictions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

class ContractTest {
    @ParameterizedTest
    @CsvSource({
        "94.85,,, 94.8",
        "94.85,, UP, 94.9",
        "94.5, 1 %,, 94",
        "94.5, 1 %, UP, 95",
        "94.46, 1 %, UP, 94",
        "94.96, 0.1 %,, 95",
        "94.96, 0 %,, 94.96"
    })
    void roundsOnceFromTheUnroundedValue(String exact, String step, Contract.Ties ties, String compared) {
        Contract contract = change(Contract.DEFAULTS, "roundCompactionTo", step, "ties", ties);
        assertThat(contract.comparedCompaction(percent(exact))).isEqualTo(amount(compared + " %"));
        assertThat(contradictions(contract)).isEmpty();
    }

    @Test
    void sandVariationHasItsOwnStep() {
        assertThat(change(Contract.DEFAULTS, "roundCompactionTo", "1 %").comparedVariation(percent("1.44")))
                .isEqualTo(amount("1.4 %"));
        assertThat(change(Contract.DEFAULTS, "roundSandVariationTo", "1 %").comparedVariation(percent("1.44")))
                .isEqualTo(amount("1 %"));
    }

    @Test
    void refusesOtherSteps() {
        assertThat(contradictions(
                        change(Contract.DEFAULTS, "roundCompactionTo", "0.5 %", "roundSandVariationTo", "0 %")))
                .containsExactly("roundCompactionTo: compaction-step", "roundSandVariationTo: variation-step");
    }

    @Test
    void onlyALoweringNeedsAReason() {
        assertThat(contradictions(new Relevel(Relevel.Level.WARN, null)))
                .containsExactly("reason: absent.reason-needed");
        assertThat(contradictions(new Relevel(Relevel.Level.WARN, "Clause 7"))).isEmpty();
        assertThat(contradictions(new Relevel(Relevel.Level.FAIL, null))).isEmpty();
    }

    private static Quantity percent(String exact) {
        return new Worksheet(UnitSystem.SI).derive(Derived.percent("value"), Term.constant(exact));
    }
}
