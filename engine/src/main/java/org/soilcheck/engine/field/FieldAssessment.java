package org.soilcheck.engine.field;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Densities;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.assess.Stones;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Decisions;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Acceptance;
import org.soilcheck.rules.field.Dates;
import org.soilcheck.rules.field.Degree;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.field.FirstTest;
import org.soilcheck.rules.field.LabVerdict;
import org.soilcheck.rules.field.ReferenceMethod;
import org.soilcheck.rules.field.Retest;
import org.soilcheck.rules.general.Soundness;
import org.soilcheck.rules.physics.Density;
import org.soilcheck.rules.physics.QuotedPeak;
import org.soilcheck.specs.Editions;

/** What both kinds of field test share: the reference, the requirement, and the earlier test that one repeats. */
public abstract class FieldAssessment implements Assessment {
    private final FieldTest test;
    private final Site site;
    private final Dossier dossier;
    private final Yardstick reference;
    private final @Nullable Terms terms;
    private final Limits limits;

    protected FieldAssessment(FieldTest test, Dossier dossier, String edition, List<String> ownConditions) {
        this.test = test;
        this.dossier = dossier;
        site = test.site();
        reference = Yardstick.of(site.reference(), dossier);
        terms = dossier.termsOf(site.lot());
        Set<String> conditions = new HashSet<>(ownConditions);
        conditions.add(test.system().code());
        if (reference.method() != null) {
            conditions.addAll(reference.method().parts());
        }
        limits = Limits.of(List.of(edition, reference.edition(), Editions.TCN_333), conditions);
    }

    @Override
    public final Limits limits() {
        return limits;
    }

    @Override
    public final @Nullable String contractClause() {
        return terms == null ? null : terms.source();
    }

    @Override
    public final void presentSoundness(Soundness soundness, Detail detail, Hearing hearing) {
        Acceptance acceptance = Acceptance.of(((Detail.InField) detail).demanded(), soundness);
        hearing.present(acceptance);
        hearing.present(
                site.reportedPass() == null ? LabVerdict.NONE : new LabVerdict(site.reportedPass(), acceptance));
    }

    protected final Dossier dossier() {
        return dossier;
    }

    /** Null where the reference's method is not known. */
    protected final @Nullable Amount referenceSieve() {
        return reference.method() == null ? null : limits.value("oversize.correction/sieve");
    }

    /** Presents a test whose whole material is compared with the reference. */
    protected final Detail presentWhole(
            @Nullable FieldDensity whole, @Nullable LocalDate calibrated, Hearing hearing, Worksheet sheet) {
        presentDensity(Density.Subject.FIELD, whole, hearing);
        return compare(whole, false, Stones.of(site.oversize(), limits, dossier, sheet), calibrated, hearing, sheet);
    }

    /** Presents a test of which only the control fraction is compared. */
    protected final Detail presentControlFraction(
            @Nullable FieldDensity whole,
            @Nullable FieldDensity control,
            Stones stones,
            Hearing hearing,
            Worksheet sheet) {
        presentDensity(Density.Subject.FIELD, whole, hearing);
        presentDensity(Density.Subject.CONTROL_FRACTION, control, hearing);
        return compare(control, true, stones, null, hearing, sheet);
    }

    private void presentDensity(Density.Subject subject, @Nullable FieldDensity density, Hearing hearing) {
        hearing.present(
                density == null
                        ? Densities.notComputed(subject)
                        : Densities.of(
                                subject,
                                0,
                                density.dryDensity().amount(),
                                density.moisture().amount(),
                                site.particleDensity(),
                                limits));
    }

    private Detail compare(
            @Nullable FieldDensity density,
            boolean controlFraction,
            Stones stones,
            @Nullable LocalDate calibrated,
            Hearing hearing,
            Worksheet sheet) {
        if (site.reference() != null && site.reference().stated() != null) {
            hearing.present(new QuotedPeak(site.reference().stated().maxDryDensity()));
        }
        hearing.present(new ReferenceMethod(
                terms == null ? null : terms.compactionMethod(), reference.method(), reference.peak() != null));
        hearing.present(stones.asCase(
                reference.use(controlFraction),
                reference.method() != null,
                test.maxParticleSize(),
                reference.oversizePercent()));
        OversizeCorrection correction =
                hearing.allows(Decisions.Step.CORRECT_FOR_OVERSIZE) ? stones.correction() : null;
        boolean allowed = correction != null || hearing.allows(Decisions.Step.USE_REFERENCE_AS_IT_IS);
        // Where the rules withhold K it is worked out aside, since a retest needs to know if it would have been short.
        RelativeCompaction relative =
                against(reference.peak(), density, correction, allowed ? sheet : new Worksheet(sheet.system()));
        Demanded demanded = demanded(allowed ? relative : null);
        Result original = dossier.original();
        hearing.present(original == null ? new FirstTest() : retest(original, demanded, density, correction));
        hearing.present(new Degree(demanded.printedDegree()));
        LocalDate originalDate = original == null || original.worked() == null
                ? null
                : original.worked().record().header().date();
        hearing.present(new Dates(
                daysSince(calibrated),
                daysSince(originalDate),
                dossier.contract().calibrationDays()));
        return new Detail.InField(
                reference.peak(),
                demanded,
                compared(relative),
                original != null && hearing.allows(Decisions.Step.SUPERSEDE));
    }

    private static @Nullable RelativeCompaction against(
            @Nullable StatedReference peak,
            @Nullable FieldDensity density,
            @Nullable OversizeCorrection correction,
            Worksheet sheet) {
        return peak == null || density == null ? null : RelativeCompaction.of(density, peak, correction, sheet);
    }

    private @Nullable Amount compared(@Nullable RelativeCompaction relative) {
        return relative == null ? null : dossier.contract().comparedCompaction(relative.degree());
    }

    private Demanded demanded(@Nullable RelativeCompaction relative) {
        Amount own = site.requiredCompaction();
        Amount least =
                terms == null || (own != null && own.isAbove(terms.minCompaction())) ? own : terms.minCompaction();
        return new Demanded(
                site.lot() != null && terms == null,
                least,
                terms,
                compared(relative),
                relative == null ? null : relative.degree().amount(),
                relative == null ? null : relative.moistureDeviation());
    }

    private Retest retest(
            Result original,
            Demanded demanded,
            @Nullable FieldDensity density,
            @Nullable OversizeCorrection correction) {
        Detail.InField earlier = original.detail() instanceof Detail.InField field ? field : null;
        StatedReference oldPeak = earlier == null ? null : earlier.reference();
        boolean gentler = oldPeak != null
                && reference.peak() != null
                && oldPeak.maxDryDensity().isAbove(reference.peak().maxDryDensity());
        OversizeCorrection oldCorrection =
                oldPeak != null && Boolean.TRUE.equals(oldPeak.corrected()) ? null : correction;
        return new Retest(
                requireNonNull(original.id()),
                site.recordsRework(),
                original.verdict(),
                earlier == null ? null : earlier.bestDegree(),
                earlier == null ? demanded.minCompaction() : earlier.demanded().minCompaction(),
                dossier.copiesOriginal(),
                dossier.isCopy(),
                demanded.degree(),
                demanded.minCompaction(),
                gentler ? compared(against(oldPeak, density, oldCorrection, new Worksheet(test.system()))) : null);
    }

    private @Nullable Amount daysSince(@Nullable LocalDate earlier) {
        LocalDate date = test.header().date();
        return date == null || earlier == null
                ? null
                : new Amount(BigDecimal.valueOf(ChronoUnit.DAYS.between(earlier, date)), Unit.DAY);
    }
}
