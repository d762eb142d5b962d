package org.soilcheck.engine.internal.method.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldDensity;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Voids;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.WaterReplacement;
import org.soilcheck.engine.internal.assess.DensityFacts;
import org.soilcheck.engine.internal.assess.ReadingFacts;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.readings.FieldMoisture;
import org.soilcheck.rules.internal.session.Evaluation;

/** Inserts what may cast doubt on a field test's result: its tins, its moisture and its gravities. */
record FieldReadingFacts(FieldTest test, RunContext context, Limits limits, Demanded demanded) {

    void insertFacts(@Nullable FieldDensity compared, @Nullable RelativeCompaction relative, Evaluation evaluation) {
        ReadingFacts.insertGravity("particleDensity", test.site().particleDensity(), evaluation);
        ReadingFacts.insertOversize(test.site().oversize(), evaluation);
        Moisture given = test.moisture();
        Amount moisture = compared == null || compared.moisture() == null
                ? null
                : compared.moisture().amount();
        if (given != null) {
            ReadingFacts.insertTins(
                    "moisture",
                    given,
                    other -> moisture == null ? null : atMoisture(other, moisture, relative),
                    evaluation);
        }
        if (given != null && moisture != null && (relative != null || demanded.minDryDensity() != null)) {
            insertMoisture(given, moisture, relative, evaluation);
        }
    }

    /** With no optimum, one is estimated from the peak, or else from the test's own density. */
    private void insertMoisture(
            Moisture given, Amount moisture, @Nullable RelativeCompaction relative, Evaluation evaluation) {
        Amount optimum = relative != null && relative.moistureDeviation() != null
                ? moisture.minus(relative.moistureDeviation())
                : Voids.moistureAt(
                        requireNonNull(limits.value("physics.decimal-point/at-optimum")),
                        relative != null ? relative.referenceDensity() : requireNonNull(demanded.dryDensity()),
                        DensityFacts.gravity(test.site().particleDensity(), limits));
        if (optimum.value().signum() > 0) {
            evaluation.insert(new FieldMoisture(
                    requireNonNullElse(given.percent(), moisture),
                    optimum,
                    given.percent() == null
                            ? FieldMoisture.Written.TINS
                            : context.isBare("moisture") ? FieldMoisture.Written.BARE : FieldMoisture.Written.WITH_UNIT,
                    test instanceof WaterReplacement));
        }
    }

    private FieldResult atMoisture(Amount other, Amount moisture, @Nullable RelativeCompaction relative) {
        Amount dry = demanded.dryDensity();
        return FieldResult.of(
                        relative == null
                                ? null
                                : context.contract()
                                        .comparedCompaction(RelativeCompaction.atMoisture(
                                                relative.degree().unrounded(), moisture, other)),
                        demanded.minCompaction(),
                        demanded.deviation() == null
                                ? null
                                : demanded.deviation().plus(other.minus(moisture)),
                        demanded.terms())
                .withDensity(
                        dry == null
                                ? null
                                : RelativeCompaction.atMoisture(dry, moisture, other)
                                        .rounded(dry.value().scale()),
                        demanded.minDryDensity());
    }
}
