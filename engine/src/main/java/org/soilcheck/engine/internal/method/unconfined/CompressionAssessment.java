package org.soilcheck.engine.internal.method.unconfined;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.unconfined.Compression;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.DensityFacts;
import org.soilcheck.engine.internal.assess.ReadingFacts;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.internal.fact.physics.Density;
import org.soilcheck.rules.internal.fact.readings.RequiredValue;
import org.soilcheck.rules.internal.fact.unconfined.Remoulding;
import org.soilcheck.rules.internal.fact.unconfined.RequiredStrength;
import org.soilcheck.rules.internal.fact.unconfined.StrainRate;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of an unconfined compression test. */
record CompressionAssessment(UnconfinedCompression test, RunContext context) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.D2166), Set.of("specimen"));
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        Compression figures = CompressionCalculator.calculate(
                test, requireNonNull(limits().min("unconfined-compression.failure-reached/strain")), sheet);
        Result undisturbed = context.result(test.remouldedFrom(), UnconfinedCompression.class);
        if (undisturbed != null) {
            CompressionCalculator.sensitivity(
                    requireNonNull(undisturbed.quantities().get(CompressionCalculator.STRENGTH.name()))
                            .unrounded(),
                    sheet);
        }
        evaluation.insert(test);
        evaluation.insert(figures);
        if (figures.strainRate() != null) {
            evaluation.insert(new StrainRate("", figures.strainRate()));
        }
        if (figures.timedRate() != null) {
            evaluation.insert(new StrainRate("/timed", figures.timedRate()));
        }
        insertState(undisturbed, evaluation, sheet);
        if (test.requiredStrength() != null) {
            evaluation.insert(
                    new RequiredValue("physics.requirement/strength", "requiredStrength", test.requiredStrength()));
        }
        return new Detail.Loading(figures.curve());
    }

    @Override
    public void insertSoundness(Soundness soundness, Detail detail, Evaluation evaluation, Worksheet sheet) {

        evaluation.insert(new RequiredStrength(
                soundness.isSound(), sheet.get(CompressionCalculator.STRENGTH).amount(), test.requiredStrength()));
    }

    private void insertState(@Nullable Result undisturbed, Evaluation evaluation, Worksheet sheet) {
        Quantity moisture = sheet.quantities().get(Moisture.CONTENT.name());
        Quantity dry = sheet.quantities().get(CompressionCalculator.DRY_DENSITY.name());
        evaluation.insert(
                moisture == null || dry == null
                        ? DensityFacts.notComputed(Density.Subject.SPECIMEN)
                        : DensityFacts.of(
                                Density.Subject.SPECIMEN,
                                0,
                                dry.amount(),
                                moisture.amount(),
                                test.particleDensity(),
                                limits()));
        ReadingFacts.insertGravity("particleDensity", test.particleDensity(), evaluation);
        if (test.moisture() != null) {
            ReadingFacts.insertTins("moisture", test.moisture(), evaluation);
        }
        Amount original = undisturbed == null ? null : undisturbed.amount(Moisture.CONTENT);
        if (moisture != null && original != null) {
            evaluation.insert(new Remoulding(moisture.amount(), original));
        }
    }
}
