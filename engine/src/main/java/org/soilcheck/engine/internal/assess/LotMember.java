package org.soilcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.engine.internal.bind.OwnLimits;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.lot.Warning;

/**
 * One of a lot's tests, with all that the lot's rules ask of it.
 *
 * @param cause why it is not sound, and what clears that
 * @param recordClass the class of its record; null if that is unreadable
 *
 */
public record LotMember(
        LotTest test,
        PlaceAndDate where,
        @Nullable Phrase cause,
        List<Warning> warnings,
        OwnLimits own,
        @Nullable Class<?> recordClass,
        @Nullable StatedReference reference,
        List<Setting> settings) {

    /** With the limits that the test states, which are wanted even if it is unreadable. */
    public static LotMember of(Result result, PlaceAndDate where, OwnLimits own) {
        LotTest test = LotTest.of(result);
        Phrase cause = result.verdict().isSound() ? null : cause(result);
        List<Warning> warnings = warnings(test.id(), result);
        if (result.worked() == null || !(result.detail() instanceof Detail.InField field)) {
            return new LotMember(test, where, cause, warnings, own, null, null, List.of());
        }

        return new LotMember(
                test,
                where,
                cause,
                warnings,
                own,
                result.worked().record().getClass(),
                field.reference(),
                field.settings());
    }

    /** The warnings of a test or of a reference: the first sentence of each, and all that a retest's say. */
    public static List<Warning> warnings(String name, Result result) {
        boolean fieldTest = result.type() != null && result.type().isFieldTest();
        List<Warning> warnings = new ArrayList<>(0);
        for (Finding finding : result.raisedByRule()) {
            boolean screen = finding.rule().id().startsWith("screen.");
            if (finding.outcome() == Outcome.WARN || (screen && result.supersededBy() == null)) {
                finding.observations().stream()
                        .limit(screen || finding.id().startsWith("retest.") ? Long.MAX_VALUE : 1)
                        .forEach(seen -> warnings.add(new Warning(
                                name,
                                fieldTest,
                                finding.id(),
                                seen.part(),
                                said(finding, seen),
                                Phrase.of(seen.remedy()))));
            }
        }
        return warnings;
    }

    /** Whether it gives its lot a result. */
    public boolean isUsable() {
        return test.counts() && test.verdict().isSound();
    }

    /** A waived hold is told with its waiver, which is the finding's last note. */
    private static Phrase said(Finding finding, Observation seen) {
        return finding.isWaived()
                ? Phrase.of("lot.warnings.waived")
                        .with("said", seen.sentence())
                        .with("waiver", finding.notes().get(finding.notes().size() - 1))
                : seen.sentence();
    }

    private static Phrase cause(Result result) {
        Finding gravest = result.raised().get(0);
        Observation first = gravest.observations().get(0);
        return Phrase.of(
                        gravest.outcome() == Outcome.MISSING && first.isWaivable()
                                ? "lot.tests-sound.cause-waivable"
                                : "lot.tests-sound.cause")
                .with("said", first.sentence())
                .with("remedy", Phrase.of(first.remedy()))
                .with("rule", gravest.id());
    }
}
