package org.soilcheck.engine.internal.method.field;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.field.Reference;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.compaction.MethodInEdition;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.internal.fact.field.Origin;
import org.soilcheck.rules.internal.fact.field.ReferenceMethod;
import org.soilcheck.rules.internal.fact.oversize.OversizeCase;

/**
 * A field test's reference, whether it is named or quoted.
 *
 * @param peak null if there is no reference, or it gives no peak
 * @param method the one that it names, even if it is {@code contradicted} by its own apparatus
 * @param borrowed it is not known to be under the edition whose oversize correction is used
 * @param oversizePercent of the reference's own sample, or that for which its peak is corrected
 * @param origin null if there is no reference, or its record is not to be had
 */
record ResolvedReference(
        boolean named,
        @Nullable StatedReference peak,
        MethodInEdition method,
        boolean contradicted,
        boolean borrowed,
        @Nullable Amount oversizePercent,
        @Nullable Origin origin) {

    static ResolvedReference of(@Nullable Reference reference, RunContext context) {
        StatedReference stated = reference == null ? null : reference.stated();
        if (stated != null) {
            MethodInEdition method = readIn(stated.standard(), stated.method());
            return new ResolvedReference(
                    true,
                    stated,
                    method,
                    false,
                    method.method() == null,
                    stated.oversizePercent(),
                    ValueOrigins.typed(Origin.Value.REFERENCE, context.contract()));
        }
        Result result = reference == null ? null : context.result(reference.id(), Compaction.class);
        if (result == null) {
            return new ResolvedReference(
                    reference != null, null, MethodInEdition.defining(null), false, false, null, null);
        }
        Compaction test = (Compaction) requireNonNull(result.worked()).record();
        // A coarser step is taken from the curve itself, or the peak would be rounded twice.
        Quantity top = result.quantities().get(CompactionCalculator.MAX_DRY_DENSITY.name());
        Amount density = top == null ? null : context.contract().roundsPeak() ? top.unrounded() : top.amount();
        MethodInEdition method = readIn(CompactionStandard.orDefault(test.standard()), test.method());
        return new ResolvedReference(
                true,
                density == null
                        ? null
                        : new StatedReference(
                                density,
                                result.amount(CompactionCalculator.OPTIMUM_MOISTURE),
                                method.equivalent(),
                                false),
                method,
                isContradicted(result),
                test.standard() == CompactionStandard.OTHER,
                result.amount(OversizeCorrection.PERCENT),
                ValueOrigins.recorded(Origin.Value.REFERENCE, result, context.contract()));
    }

    /** With no standard that we hold, the oversize is treated as under the one that has the method. */
    static MethodInEdition readIn(@Nullable CompactionStandard standard, @Nullable CompactionMethod method) {
        boolean unheld = standard == null
                || standard == CompactionStandard.OTHER
                || (method == null && standard == CompactionStandard.TCVN_12790);
        return unheld ? MethodInEdition.defining(method) : MethodInEdition.of(standard, method);
    }

    boolean isMethodKnown() {
        return method.method() != null;
    }

    boolean isCorrected() {
        return peak != null && Boolean.TRUE.equals(peak.corrected());
    }

    ReferenceMethod against(@Nullable Terms terms) {
        CompactionMethod required = terms == null ? null : terms.compactionMethod();
        return new ReferenceMethod(
                required == null ? null : required.code(),
                terms == null || terms.preset() == null ? null : terms.preset().effort(),
                method.commonName(),
                method.effort(),
                method.name(),
                contradicted,
                peak != null);
    }

    OversizeCase.Use use(boolean controlFraction) {
        if (peak == null) {
            return named ? OversizeCase.Use.UNUSABLE_REFERENCE : OversizeCase.Use.NO_REFERENCE;
        }
        if (controlFraction) {
            return OversizeCase.Use.CONTROL_FRACTION;
        }
        return isCorrected() ? OversizeCase.Use.CORRECTED_REFERENCE : OversizeCase.Use.PLAIN_REFERENCE;
    }

    private static boolean isContradicted(Result curve) {
        for (Finding finding : curve.raisedByRule()) {
            if (finding.id().equals("compaction.named-method")) {
                return true;
            }
        }
        return false;
    }
}
