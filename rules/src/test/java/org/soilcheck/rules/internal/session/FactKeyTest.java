package org.soilcheck.rules.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.internal.fact.field.Degree;

/** Two facts that a finding could tell apart must never share their findings. */
class FactKeyTest {
    private static final RuleSet RULE_SET =
            new RuleSet(List.of("general"), List.of(), Limits.general(), Contract.DEFAULTS);

    private static final FactKey REUSED = new FactKey();

    record Inner(Amount amount) {}

    record Fact(Amount first, Amount second, Outcome choice, Boolean flag, int count, String text, Inner inner) {}

    private static List<Fact> everyCombination() {
        List<Amount> amounts = Arrays.asList(
                null,
                Amount.of("95", Unit.PERCENT),
                Amount.of("95.0", Unit.PERCENT),
                Amount.of("9.5", Unit.PERCENT),
                Amount.of("95", Unit.GRAM),
                Amount.of("0", Unit.GRAM),
                Amount.of("-1", Unit.GRAM),
                Amount.of("0.095", Unit.KILOGRAM),
                Amount.of("18446744073709551711", Unit.GRAM),
                Amount.of("18446744073709551711.0", Unit.GRAM));
        List<Fact> facts = new ArrayList<>();
        for (Amount first : amounts) {
            for (Amount second : amounts) {
                for (int rest = 0; rest < 243; rest++) {
                    facts.add(new Fact(
                            first,
                            second,
                            Arrays.asList(null, Outcome.FAIL, Outcome.PASS).get(rest % 3),
                            Arrays.asList(null, true, false).get(rest / 3 % 3),
                            rest / 9 % 3 - 1,
                            Arrays.asList(null, "Aa", "BB").get(rest / 27 % 3),
                            Arrays.asList(null, new Inner(null), new Inner(amounts.get(1)))
                                    .get(rest / 81)));
                }
            }
        }
        return facts;
    }

    @Test
    void factsHaveOneKeyOnlyIfTheyAreTheSameToTheDigit() {
        Set<FactKey> keys = new HashSet<>();

        assertThat(everyCombination()).allMatch(fact -> keys.add(key(RULE_SET, fact)));
        assertThat(everyCombination()).noneMatch(fact -> keys.add(key(RULE_SET, fact)));
    }

    @Test
    void anotherRuleSetOrTypeIsAnotherKey() {
        RuleSet other = new RuleSet(List.of("general"), List.of(), RULE_SET.limits(), Contract.DEFAULTS);

        assertThat(key(RULE_SET, new Inner(null)))
                .isNotEqualTo(key(other, new Inner(null)))
                .isNotEqualTo(key(RULE_SET, new Degree(null)));
    }

    /** As the cache keeps it: from a key that has been filled before. */
    private static FactKey key(RuleSet ruleSet, Record fact) {
        return REUSED.fill(ruleSet, fact).copy();
    }
}
