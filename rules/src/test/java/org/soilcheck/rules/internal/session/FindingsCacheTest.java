package org.soilcheck.rules.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.readings.SandDensity;
import org.soilcheck.specs.Catalogue;

class FindingsCacheTest {
    private static final String RULE = "physics.sand-density";
    private final FindingsCache cache = new FindingsCache();

    private static RuleSet upTo(String density) {
        return new RuleSet(
                List.of("readings"),
                List.of(Catalogue.BUILT_IN.get(RULE)),
                Limits.general().withMax(RULE, Amount.of(density, Unit.G_CM3)),
                Contract.DEFAULTS);
    }

    private boolean passes(RuleSet rules, BigDecimal density) {
        Evaluation evaluation = rules.newEvaluation(cache, Map.of());
        evaluation.insert(new SandDensity(null, new Amount(density, Unit.G_CM3)));
        return evaluation.soundness().isSound();
    }

    @Test
    void oneFactIsJudgedAnewUnderOtherLimits() {
        assertThat(passes(upTo("1.5"), new BigDecimal("1.45"))).isTrue();
        assertThat(passes(upTo("1.4"), new BigDecimal("1.45"))).isFalse();
    }

    @Test
    void moreFactsThanItHoldsEachKeepTheirOwnFindings() {
        RuleSet rules = upTo("1.425");
        for (int round = 0; round < 2; round++) {
            for (int millionths = 1_400_000; millionths < 1_450_000; millionths++) {
                assertThat(passes(rules, BigDecimal.valueOf(millionths, 6))).isEqualTo(millionths <= 1_425_000);
            }
        }
    }
}
