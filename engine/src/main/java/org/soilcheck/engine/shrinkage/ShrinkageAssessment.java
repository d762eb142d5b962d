package org.soilcheck.engine.shrinkage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.assess.Assessment;
import org.soilcheck.engine.assess.Dossier;
import org.soilcheck.engine.assess.Readings;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.shrinkage.Ratio;
import org.soilcheck.specs.Editions;

/** A shrinkage test before the rules. */
public record ShrinkageAssessment(Shrinkage test, Dossier dossier) implements Assessment {
    @Override
    public Limits limits() {
        return Limits.of(List.of(Editions.T_92), Set.of());
    }

    @Override
    public Detail present(Hearing hearing, Worksheet sheet) {
        hearing.present(test);
        hearing.present(ShrinkageFactors.of(test, sheet));
        hearing.present(new Ratio(requireNonNull(sheet.quantities().get(ShrinkageFactors.RATIO.name()))
                .amount()));
        Readings.presentGravity("particleDensity", test.particleDensity(), hearing);
        return Detail.NONE;
    }
}
