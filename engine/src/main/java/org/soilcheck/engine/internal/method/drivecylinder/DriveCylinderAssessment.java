package org.soilcheck.engine.internal.method.drivecylinder;

import java.util.ArrayList;
import java.util.List;
import org.soilcheck.calc.drivecylinder.Core;
import org.soilcheck.calc.drivecylinder.DriveCylinder;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.field.FieldAssessment;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.internal.fact.drivecylinder.CoreSoil;
import org.soilcheck.rules.internal.fact.drivecylinder.CylinderMass;
import org.soilcheck.rules.internal.fact.drivecylinder.CylinderVolume;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Editions;

/** The facts of a drive cylinder test. */
final class DriveCylinderAssessment extends FieldAssessment {
    private final DriveCylinder test;

    DriveCylinderAssessment(DriveCylinder test, RunContext context) {
        super(test, context, Editions.D2937, List.of());
        this.test = test;
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        Core core = Core.of(test, sheet);
        evaluation.insert(
                new CylinderVolume(core.volume(), test.cylinderVolume() == null ? null : core.volumeBySize()));
        evaluation.insert(new CylinderMass(test.cylinderMass(), test.cylinderAndSoil()));
        Detail detail = insertWhole(core.density(), null, evaluation, sheet);
        Quantity oversize = sheet.quantities().get(OversizeCorrection.PERCENT.name());
        evaluation.insert(
                new CoreSoil(test.maxParticleSize(), oversize == null ? null : oversize.amount(), referenceSieve()));
        return detail;
    }

    @Override
    protected List<Setting> ownSettings() {
        List<Setting> settings = new ArrayList<>(Setting.ofTare(test.cylinderMass(), test.cylinderAndSoil()));
        settings.add(new Setting(
                Setting.Kind.VOLUME,
                Core.of(test, new Worksheet(test.system())).volume(),
                test.cylinderAndSoil(),
                true));
        return settings;
    }
}
