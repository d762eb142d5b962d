package org.soilcheck.engine.unconfined;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.unconfined.Compression;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.specs.Editions;

/** An unconfined compression test before the rules. */
public record CompressionAssessment(UnconfinedCompression test, Dossier dossier) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.D2166), Set.of());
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
        return new Detail.Loading(figures.curve());
    }
}
