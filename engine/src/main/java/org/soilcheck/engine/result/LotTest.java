package org.soilcheck.engine.result;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;

/**
 * One test as its lot sees it.
 *
 * @param degree K as the contract has it compared
 * @param limit the least K for this test
 * @param warnings the screens and retest rules that it raised
 * @param dryDensity that of the whole material, and {@code minDryDensity} the least for this test
 */
public record LotTest(
        String id,
        Verdict verdict,
        @Nullable Amount degree,
        @Nullable Amount limit,
        @Nullable Amount deviation,
        @Nullable Chainage chainage,
        @Nullable String retestOf,
        @Nullable String supersededBy,
        List<String> warnings,
        @Nullable Amount dryDensity,
        @Nullable Amount minDryDensity,
        Party party) {

    /** A contractor's test, with no dry density. */
    public LotTest(
            String id,
            Verdict verdict,
            @Nullable Amount degree,
            @Nullable Amount limit,
            @Nullable Amount deviation,
            @Nullable Chainage chainage,
            @Nullable String retestOf,
            @Nullable String supersededBy,
            List<String> warnings) {
        this(
                id,
                verdict,
                degree,
                limit,
                deviation,
                chainage,
                retestOf,
                supersededBy,
                warnings,
                null,
                null,
                Party.CONTRACTOR);
    }

    /** From a field test's result, readable or not. */
    public static LotTest of(Result result) {
        String name = result.name();
        if (result.worked() == null || !(result.detail() instanceof Detail.InField field)) {
            return new LotTest(name, result.verdict(), null, null, null, null, null, result.supersededBy(), List.of());
        }
        Site site = ((FieldTest) result.worked().record()).site();
        List<String> warnings = new ArrayList<>();
        for (Finding finding : result.raisedByRule()) {
            if (finding.id().startsWith("screen.") || finding.id().startsWith("retest.")) {
                warnings.add(finding.id());
            }
        }
        Demanded demanded = field.demanded();
        return new LotTest(
                name,
                result.verdict(),
                demanded.degree(),
                demanded.minCompaction(),
                demanded.deviation(),
                site.chainage(),
                site.retestOf(),
                result.supersededBy(),
                List.copyOf(warnings),
                demanded.dryDensity(),
                demanded.minDryDensity(),
                requireNonNullElse(site.party(), Party.CONTRACTOR));
    }

    /** Its dry density where one is required; null where K alone is. */
    public @Nullable Amount judgedDryDensity() {
        return minDryDensity == null ? null : dryDensity;
    }

    /** Whether no retest has replaced it. */
    public boolean counts() {
        return supersededBy == null;
    }
}
