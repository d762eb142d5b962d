package org.soilcheck.engine;

import java.util.List;
import java.util.Optional;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.comparison.Comparison;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.drivecylinder.DriveCylinder;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.gravity.BulkGravity;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Requirement;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.verification.Verification;
import org.soilcheck.calc.waterreplacement.WaterReplacement;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.internal.type.Descriptors;
import org.soilcheck.engine.internal.type.Shapes;
import org.soilcheck.rules.finding.Phrase;

/** The types of record. A new test method takes one line here, and a descriptor in a package of its own. */
public enum RecordType implements Coded {
    COMPACTION(Compaction.class),
    BULK_GRAVITY(BulkGravity.class),
    SAND_CALIBRATION(SandCalibration.class),
    SAND_CONE(SandCone.class),
    WATER_REPLACEMENT(WaterReplacement.class),
    DRIVE_CYLINDER(DriveCylinder.class),
    FIELD_DENSITY(GivenDensity.class),
    UNCONFINED_COMPRESSION(UnconfinedCompression.class),
    SHRINKAGE(Shrinkage.class),
    COMPARISON(Comparison.class),
    LOT(Lot.class),
    VERIFICATION(Verification.class),
    REQUIREMENT(Requirement.class),
    CONTRACT(Contract.class);

    /** Every type, in the order in which templates and schemas have them. */
    public static final List<RecordType> ALL = List.of(values());

    private final Class<? extends Submission> recordClass;
    private final String code = Coded.super.code();
    private final boolean test;
    private final boolean fieldTest;

    RecordType(Class<? extends Submission> recordClass) {
        this.recordClass = recordClass;
        test = SoilTest.class.isAssignableFrom(recordClass);
        fieldTest = FieldTest.class.isAssignableFrom(recordClass);
    }

    /** The type whose code this is, such as {@code sand-cone}. */
    public static Optional<RecordType> of(String code) {
        return ALL.stream().filter(type -> type.code.equals(code)).findFirst();
    }

    @Override
    public String code() {
        return code;
    }

    /** Its name for people. */
    public Phrase label() {
        return Phrase.of("type." + code);
    }

    /** The Java record that holds its fields. */
    public Class<? extends Submission> recordClass() {
        return recordClass;
    }

    /** Its fields, with their units and choices. */
    public Shape.Group shape() {
        return Shapes.of(recordClass);
    }

    /** The quantities that a result of this type may have, and that its record may report. */
    public List<Derived> quantities() {
        return isJudged() ? Descriptors.of(recordClass).quantities() : List.of();
    }

    /** The quantities that a one-line summary shows. */
    public List<Derived> headline() {
        return isJudged() ? Descriptors.of(recordClass).headline() : List.of();
    }

    /** Whether its records are readings, and not lots, comparisons, verifications or terms. */
    public boolean isTest() {
        return test;
    }

    /** Whether it is a test of density in place, which a lot can count. */
    public boolean isFieldTest() {
        return fieldTest;
    }

    /** Whether a readable record of this type gets a result. Requirements and the contract do not. */
    public boolean isJudged() {
        return this != REQUIREMENT && this != CONTRACT;
    }
}
