package org.soilcheck.engine.internal.method.field;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.DensityFacts;
import org.soilcheck.engine.internal.assess.OversizeFraction;
import org.soilcheck.engine.internal.assess.RetestHistory;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TermsCitations;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.internal.fact.field.Acceptance;
import org.soilcheck.rules.internal.fact.field.Dates;
import org.soilcheck.rules.internal.fact.field.Degree;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.field.FirstTest;
import org.soilcheck.rules.internal.fact.field.LabVerdict;
import org.soilcheck.rules.internal.fact.field.Origin;
import org.soilcheck.rules.internal.fact.field.RaisedFinding;
import org.soilcheck.rules.internal.fact.field.Remark;
import org.soilcheck.rules.internal.fact.field.RequiredCompaction;
import org.soilcheck.rules.internal.fact.field.RequiredDensity;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.internal.fact.physics.Density;
import org.soilcheck.rules.internal.fact.physics.QuotedPeak;
import org.soilcheck.rules.internal.fact.readings.RequiredValue;
import org.soilcheck.rules.internal.session.Decisions;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.rules.internal.session.FindingList;
import org.soilcheck.specs.Objection;

/** What all kinds of field test share: the reference, the requirement, and the earlier tests that one repeats. */
public abstract class FieldAssessment implements Assessment {
    private final FieldTest test;
    private final Site site;
    private final RunContext context;
    private final ResolvedReference reference;
    private final @Nullable Terms terms;
    private final Limits limits;

    protected FieldAssessment(FieldTest test, RunContext context, String edition, List<String> ownConditions) {
        this.test = test;
        this.context = context;
        site = test.site();
        reference = ResolvedReference.of(site.reference(), context);
        terms = context.termsOf(site.lot());
        limits = FieldLimits.of(edition, ownConditions, test.system(), reference.method());
    }

    @Override
    public final Limits limits() {
        return limits;
    }

    @Override
    public final TermsCitations contractCitations(Detail detail) {
        return new TermsCitations(terms, ((Detail.InField) detail).demanded().minCompaction());
    }

    @Override
    public final void insertSoundness(Soundness soundness, Detail detail, Evaluation evaluation, Worksheet sheet) {
        Detail.InField field = (Detail.InField) detail;
        Acceptance acceptance = Acceptance.of(field.demanded(), field.bestDegree(), soundness);
        evaluation.insert(acceptance);
        evaluation.insert(
                site.reportedPass() == null ? LabVerdict.NONE : new LabVerdict(site.reportedPass(), acceptance));
        String remarks = test.header().remarks();
        if (remarks != null) {
            boolean repeated = site.retestOf() != null || site.recordsRework();
            Objection.in(remarks)
                    .forEach(objection ->
                            evaluation.insert(new Remark(objection, site.reportedPass(), repeated, acceptance)));
        }
    }

    @Override
    public final Detail conclude(Detail detail, List<Finding> findings, Evaluation evaluation) {
        // These facts recur, so they can be evaluated after the session has been given back.
        for (Finding finding : FindingList.raised(findings)) {
            for (Observation seen : finding.observations()) {
                evaluation.insert(RaisedFinding.of(finding, seen));
            }
        }
        Detail.InField field = (Detail.InField) detail;
        Decisions decided = evaluation.decisions();
        List<String> superseded = decided.superseded();
        return new Detail.InField(
                field.reference(),
                field.demanded(),
                field.bestDegree(),
                !superseded.isEmpty(),
                superseded,
                decided.flaws(),
                field.settings());
    }

    /** The values of the test's own method that its lot's other tests may share. Asked only of a test that has a density. */
    protected abstract List<Setting> ownSettings();

    protected final RunContext context() {
        return context;
    }

    /** Null where the reference's method is not known. */
    protected final @Nullable Amount referenceSieve() {
        return !reference.isMethodKnown() ? null : limits.value("oversize.correction/sieve");
    }

    protected final boolean referenceCorrected() {
        return reference.isCorrected();
    }

    /** Inserts the facts of a test whose whole material is compared with the reference. */
    protected final Detail insertWhole(
            @Nullable FieldDensity whole, @Nullable LocalDate calibrated, Evaluation evaluation, Worksheet sheet) {
        insertDensity(Density.Subject.FIELD, whole, evaluation);
        return insertComparison(
                whole,
                whole,
                false,
                OversizeFraction.of(site.oversize(), limits, context, sheet),
                calibrated,
                evaluation,
                sheet);
    }

    /** Inserts the facts of a test of which only the control fraction is compared. */
    protected final Detail insertControlFraction(
            @Nullable FieldDensity whole,
            @Nullable FieldDensity control,
            OversizeFraction fraction,
            Evaluation evaluation,
            Worksheet sheet) {
        insertDensity(Density.Subject.FIELD, whole, evaluation);
        insertDensity(Density.Subject.CONTROL_FRACTION, control, evaluation);
        return insertComparison(whole, control, true, fraction, null, evaluation, sheet);
    }

    /** Soil whose moisture is not known is taken as dry, which asks least of its voids. */
    private void insertDensity(Density.Subject subject, @Nullable FieldDensity density, Evaluation evaluation) {
        evaluation.insert(
                density == null
                        ? DensityFacts.notComputed(subject)
                        : DensityFacts.of(
                                subject,
                                0,
                                density.dryDensity().amount(),
                                density.moisture() == null
                                        ? Amount.percent(BigDecimal.ZERO)
                                        : density.moisture().amount(),
                                site.particleDensity(),
                                limits));
    }

    /** A dry density is required of the whole material, and K of the part that is compared with the reference. */
    private Detail insertComparison(
            @Nullable FieldDensity whole,
            @Nullable FieldDensity density,
            boolean controlFraction,
            OversizeFraction fraction,
            @Nullable LocalDate calibrated,
            Evaluation evaluation,
            Worksheet sheet) {
        insertReference(evaluation);
        insertRequirements(evaluation);
        evaluation.insert(fraction.asCase(
                reference.use(controlFraction),
                reference.isMethodKnown(),
                test.maxParticleSize(),
                reference.oversizePercent(),
                reference.borrowed()));
        Decisions decided = evaluation.decisions();
        OversizeCorrection correction =
                decided.allows(Decisions.Step.CORRECT_FOR_OVERSIZE) ? fraction.correction() : null;
        boolean allowed = correction != null || decided.allows(Decisions.Step.USE_REFERENCE_AS_IT_IS);
        // Where the rules withhold K it is worked out aside, to say whether it would have been short.
        RelativeCompaction relative = relativeCompaction(
                reference.peak(), density, correction, allowed ? sheet : new Worksheet(sheet.system()));
        Demanded demanded = demanded(allowed ? relative : null, whole, decided);

        evaluation.insert(new Degree(demanded.printedDegree()));
        new FieldReadingFacts(test, context, limits, demanded).insertFacts(density, relative, evaluation);
        RetestHistory history = context.history();
        RetestFacts retest = history == null
                ? null
                : new RetestFacts(
                        test,
                        history,
                        demanded,
                        old -> onReference(old, density, fraction, correction, demanded),
                        context.contract());
        if (retest == null) {
            evaluation.insert(new FirstTest());
        } else {
            retest.insertFacts(evaluation);
        }
        LocalDate date = test.header().date();
        evaluation.insert(new Dates(
                Dates.between(calibrated, date),
                Dates.between(retest == null ? null : retest.previousDate(), date),
                context.contract().calibrationDays()));
        return new Detail.InField(
                reference.peak(),
                demanded,
                roundedDegree(relative),
                false,
                List.of(),
                Set.of(),
                site.lot() == null || density == null ? List.of() : settings(relative, fraction));
    }

    private List<Setting> settings(@Nullable RelativeCompaction relative, OversizeFraction fraction) {
        List<Setting> settings = new ArrayList<>(ownSettings());
        for (Moisture moisture : test.moistures()) {
            Optional<Setting> tin = Setting.ofTins(moisture);
            if (tin.isPresent()) {
                settings.add(tin.get());
            }
        }
        if (relative == null) {
            return settings;
        }
        Amount peak = relative.referenceDensity();
        settings.add(new Setting(
                Setting.Kind.PEAK,
                requireNonNull(reference.peak()).maxDryDensity(),
                peak,
                requireNonNull(site.reference()).stated() != null));
        if (fraction.share() != null && fraction.share().amount().value().signum() > 0 && !reference.isCorrected()) {
            settings.add(new Setting(Setting.Kind.OVERSIZE, fraction.share().amount(), peak, true));
        }
        return settings;
    }

    private void insertReference(Evaluation evaluation) {
        if (site.reference() != null && site.reference().stated() != null) {
            evaluation.insert(new QuotedPeak(site.reference().stated().maxDryDensity()));
        }
        evaluation.insert(reference.against(terms));
        if (reference.origin() != null) {
            evaluation.insert(reference.origin());
        }
        Gravity gravity = site.oversize() == null ? null : site.oversize().bulkGravity();
        if (gravity != null && gravity.value() != null) {
            evaluation.insert(ValueOrigins.typed(Origin.Value.GRAVITY, context.contract()));
        }
    }

    private void insertRequirements(Evaluation evaluation) {
        evaluation.insert(
                new RequiredCompaction(site.requiredCompaction(), terms == null ? null : terms.minCompaction()));
        Amount own = site.requiredDryDensity();
        Amount ofLot = terms == null ? null : terms.minDryDensity();
        if (own != null || ofLot != null) {
            evaluation.insert(new RequiredDensity(own, ofLot));
        }
        if (own != null) {
            evaluation.insert(new RequiredValue("physics.requirement/dryDensity", "requiredDryDensity", own));
        }
        if (ofLot != null) {
            evaluation.insert(new RequiredValue("physics.requirement/dryDensity", "lot", ofLot));
        }
    }

    /** Null if that is this test's own reference. A plain peak is corrected for this hole's stones wherever it can be. */
    private @Nullable FieldResult onReference(
            StatedReference old,
            @Nullable FieldDensity density,
            OversizeFraction fraction,
            @Nullable OversizeCorrection own,
            Demanded demanded) {
        boolean plain = !Boolean.TRUE.equals(old.corrected());
        OversizeCorrection correction =
                reference.isCorrected() && fraction.share() != null && fraction.gravity() != null
                        ? fraction.correction()
                        : own;
        RelativeCompaction relative = old.equals(reference.peak())
                ? null
                : relativeCompaction(old, density, plain ? correction : null, new Worksheet(test.system()));
        return relative == null
                ? null
                : FieldResult.of(
                        roundedDegree(relative), demanded.minCompaction(), relative.moistureDeviation(), terms);
    }

    private @Nullable RelativeCompaction relativeCompaction(
            @Nullable StatedReference peak,
            @Nullable FieldDensity density,
            @Nullable OversizeCorrection correction,
            Worksheet sheet) {
        return peak == null || density == null
                ? null
                : RelativeCompaction.of(density, peak, correction, context.contract(), sheet);
    }

    private @Nullable Amount roundedDegree(@Nullable RelativeCompaction relative) {
        return relative == null ? null : context.contract().comparedCompaction(relative.degree());
    }

    private Demanded demanded(@Nullable RelativeCompaction relative, @Nullable FieldDensity whole, Decisions decided) {
        return new Demanded(
                site.lot() != null && terms == null,
                decided.minCompaction(),
                terms,
                roundedDegree(relative),
                relative == null ? null : relative.degree().amount(),
                relative == null ? null : relative.moistureDeviation(),
                whole == null ? null : whole.dryDensity().amount(),
                decided.minDryDensity());
    }
}
