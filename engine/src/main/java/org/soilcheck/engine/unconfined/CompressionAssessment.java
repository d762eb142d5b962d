package org.soilcheck.engine.unconfined;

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
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Densities;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.assess.Readings;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.physics.Density;
import org.soilcheck.rules.unconfined.Remoulding;
import org.soilcheck.rules.unconfined.StrainRate;
import org.soilcheck.specs.Editions;

/** An unconfined compression test before the rules. */
public record CompressionAssessment(UnconfinedCompression test, Dossier dossier) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.D2166), Set.of("specimen"));
    }

    @Override
    public Detail present(Hearing hearing, Worksheet sheet) {
        Compression figures = CompressionCalculator.calculate(
                test, requireNonNull(limits().min("unconfined-compression.failure-reached/strain")), sheet);
        Result undisturbed = dossier.result(test.remouldedFrom(), UnconfinedCompression.class);
        if (undisturbed != null) {
            CompressionCalculator.sensitivity(
                    requireNonNull(undisturbed.quantities().get(CompressionCalculator.STRENGTH.name()))
                            .unrounded(),
                    sheet);
        }
        hearing.present(test);
        hearing.present(figures);
        if (figures.strainRate() != null) {
            hearing.present(new StrainRate("", figures.strainRate()));
        }
        if (figures.timedRate() != null) {
            hearing.present(new StrainRate("/timed", figures.timedRate()));
        }
        presentState(undisturbed, hearing, sheet);
        return new Detail.Loading(figures.curve());
    }

    private void presentState(@Nullable Result undisturbed, Hearing hearing, Worksheet sheet) {
        Quantity moisture = sheet.quantities().get(Moisture.CONTENT.name());
        Quantity dry = sheet.quantities().get(CompressionCalculator.DRY_DENSITY.name());
        hearing.present(
                moisture == null || dry == null
                        ? Densities.notComputed(Density.Subject.SPECIMEN)
                        : Densities.of(
                                Density.Subject.SPECIMEN,
                                0,
                                dry.amount(),
                                moisture.amount(),
                                test.particleDensity(),
                                limits()));
        Readings.presentGravity("particleDensity", test.particleDensity(), hearing);
        if (test.moisture() != null) {
            Readings.presentTins("moisture", test.moisture(), hearing);
        }
        Amount original = undisturbed == null ? null : undisturbed.amount(Moisture.CONTENT);
        if (moisture != null && original != null) {
            hearing.present(new Remoulding(moisture.amount(), original));
        }
    }
}
