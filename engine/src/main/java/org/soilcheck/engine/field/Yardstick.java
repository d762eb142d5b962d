package org.soilcheck.engine.field;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.field.Reference;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.compaction.CompactionEditions;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.oversize.OversizeCase;
import org.soilcheck.specs.Editions;

/**
 * A field test's reference, whether it is named or quoted.
 *
 * @param peak null if there is no reference, or it gives no peak
 * @param oversizePercent of the reference's own sample
 */
record Yardstick(
        boolean named,
        @Nullable StatedReference peak,
        @Nullable CompactionMethod method,
        String edition,
        @Nullable Amount oversizePercent) {

    static Yardstick of(@Nullable Reference reference, Dossier dossier) {
        if (reference != null && reference.stated() != null) {
            CompactionMethod method = reference.stated().method();
            return new Yardstick(true, reference.stated(), method, CompactionEditions.defining(method), null);
        }
        Result result = reference == null ? null : dossier.result(reference.id(), Compaction.class);
        if (result == null) {
            return new Yardstick(reference != null, null, null, Editions.TCN_333, null);
        }
        Compaction test = (Compaction) requireNonNull(result.worked()).record();
        Amount density = result.amount(CompactionCalculator.MAX_DRY_DENSITY);
        return new Yardstick(
                true,
                density == null
                        ? null
                        : new StatedReference(
                                density, result.amount(CompactionCalculator.OPTIMUM_MOISTURE), test.method(), false),
                test.method(),
                test.standard() == CompactionStandard.TCVN_12790
                        ? Editions.TCVN_12790
                        : CompactionEditions.defining(test.method()),
                result.amount(OversizeCorrection.PERCENT));
    }

    OversizeCase.Use use(boolean controlFraction) {
        if (peak == null) {
            return named ? OversizeCase.Use.UNUSABLE_REFERENCE : OversizeCase.Use.NO_REFERENCE;
        }
        if (controlFraction) {
            return OversizeCase.Use.CONTROL_FRACTION;
        }
        return Boolean.TRUE.equals(peak.corrected())
                ? OversizeCase.Use.CORRECTED_REFERENCE
                : OversizeCase.Use.PLAIN_REFERENCE;
    }
}
