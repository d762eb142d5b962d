package org.soilcheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.comparison.Comparison;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.gravity.BulkGravity;
import org.soilcheck.calc.gravity.BulkGravityCalculator;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Requirement;
import org.soilcheck.calc.sandcone.CalibratedSand;
import org.soilcheck.calc.sandcone.Hole;
import org.soilcheck.calc.sandcone.SandCalibration;
import org.soilcheck.calc.sandcone.SandCone;
import org.soilcheck.calc.shrinkage.Shrinkage;
import org.soilcheck.calc.shrinkage.ShrinkageFactors;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.unconfined.CompressionCalculator;
import org.soilcheck.calc.unconfined.UnconfinedCompression;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.waterreplacement.WaterReplacement;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.method.compaction.BulkGravityAssessment;
import org.soilcheck.engine.internal.method.compaction.CompactionAssessment;
import org.soilcheck.engine.internal.method.comparison.ComparisonAssessment;
import org.soilcheck.engine.internal.method.lot.LotAssessment;
import org.soilcheck.engine.internal.method.sandcone.SandCalibrationAssessment;
import org.soilcheck.engine.internal.method.sandcone.SandConeAssessment;
import org.soilcheck.engine.internal.method.shrinkage.ShrinkageAssessment;
import org.soilcheck.engine.internal.method.unconfined.CompressionAssessment;
import org.soilcheck.engine.internal.method.waterreplacement.WaterReplacementAssessment;
import org.soilcheck.engine.internal.type.Shapes;
import org.soilcheck.rules.finding.Phrase;

/** The types of record. This is the one list that a new standard is added to. */
public enum RecordType implements Coded {
    COMPACTION(Compaction.class, CompactionAssessment::new, "compaction oversize physics"),
    BULK_GRAVITY(BulkGravity.class, BulkGravityAssessment::new, "gravity"),
    SAND_CALIBRATION(SandCalibration.class, SandCalibrationAssessment::new, "sandcalibration"),
    SAND_CONE(SandCone.class, SandConeAssessment::new, "sandcone field oversize physics"),
    WATER_REPLACEMENT(
            WaterReplacement.class, WaterReplacementAssessment::new, "waterreplacement field oversize physics"),
    UNCONFINED_COMPRESSION(UnconfinedCompression.class, CompressionAssessment::new, "unconfined physics"),
    SHRINKAGE(Shrinkage.class, ShrinkageAssessment::new, "shrinkage"),
    COMPARISON(Comparison.class, ComparisonAssessment::new, "comparison"),
    LOT(Lot.class, LotAssessment::new, "lot"),
    REQUIREMENT(Requirement.class),
    CONTRACT(Contract.class);

    public static final List<RecordType> ALL = List.of(values());

    private static final List<Derived> OF_A_HOLE = inTheField(Hole.QUANTITIES);
    private static final List<Derived> OF_A_PIT = inTheField(PitCalculator.QUANTITIES);

    private final Class<? extends Submission> recordClass;
    private final String code = Coded.super.code();

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference.
    private final @Nullable BiFunction<Submission, RunContext, Assessment> assessor;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> rulePackages;

    <T extends Submission> RecordType(
            Class<T> recordClass, BiFunction<T, RunContext, Assessment> assessor, String rulePackages) {
        this.recordClass = recordClass;
        this.assessor = (record, context) -> assessor.apply(recordClass.cast(record), context);
        this.rulePackages = List.of(
                (rulePackages + (SoilTest.class.isAssignableFrom(recordClass) ? " readings general" : " general"))
                        .split(" ", -1));
    }

    RecordType(Class<? extends Submission> recordClass) {
        this.recordClass = recordClass;
        this.assessor = null;
        this.rulePackages = List.of();
    }

    public static Optional<RecordType> of(String code) {
        return ALL.stream().filter(type -> type.code.equals(code)).findFirst();
    }

    @Override
    public String code() {
        return code;
    }

    public Phrase label() {
        return Phrase.of("type." + code);
    }

    public Class<? extends Submission> recordClass() {
        return recordClass;
    }

    public Shape.Group shape() {
        return Shapes.of(recordClass);
    }

    /** The quantities that a result of this type may have, and that its record may report. */
    public List<Derived> quantities() {
        return switch (this) {
            case COMPACTION -> CompactionCalculator.QUANTITIES;
            case BULK_GRAVITY -> BulkGravityCalculator.QUANTITIES;
            case SAND_CALIBRATION -> CalibratedSand.QUANTITIES;
            case SAND_CONE -> OF_A_HOLE;
            case WATER_REPLACEMENT -> OF_A_PIT;
            case UNCONFINED_COMPRESSION -> CompressionCalculator.QUANTITIES;
            case SHRINKAGE -> ShrinkageFactors.QUANTITIES;
            case LOT -> LotStatistics.QUANTITIES;
            case COMPARISON, REQUIREMENT, CONTRACT -> List.of();
        };
    }

    /** The quantities that a one-line summary shows. */
    public List<Derived> headline() {
        return switch (this) {
            case COMPACTION ->
                List.of(
                        CompactionCalculator.MAX_DRY_DENSITY,
                        CompactionCalculator.OPTIMUM_MOISTURE,
                        CompactionCalculator.CORRECTED_MAX_DRY_DENSITY,
                        CompactionCalculator.CORRECTED_OPTIMUM_MOISTURE);
            case BULK_GRAVITY -> List.of(BulkGravityCalculator.BULK_GRAVITY);
            case SAND_CALIBRATION -> List.of(CalibratedSand.SAND_DENSITY, CalibratedSand.SAND_VARIATION);
            case SAND_CONE -> List.of(RelativeCompaction.DEGREE, Hole.DRY_DENSITY, Moisture.CONTENT, Hole.VOLUME);
            case WATER_REPLACEMENT ->
                List.of(
                        RelativeCompaction.DEGREE,
                        PitCalculator.DRY_DENSITY,
                        Moisture.CONTENT,
                        PitCalculator.PIT_VOLUME);
            case UNCONFINED_COMPRESSION ->
                List.of(
                        CompressionCalculator.STRENGTH,
                        CompressionCalculator.STRAIN_AT_FAILURE,
                        CompressionCalculator.SENSITIVITY);
            case SHRINKAGE -> List.of(ShrinkageFactors.LIMIT, ShrinkageFactors.RATIO);
            case LOT ->
                List.of(
                        LotStatistics.TEST_COUNT,
                        LotStatistics.MEAN,
                        LotStatistics.LOWEST,
                        LotStatistics.PWL,
                        LotStatistics.PAY_FACTOR);
            case COMPARISON, REQUIREMENT, CONTRACT -> List.of();
        };
    }

    public boolean isFieldTest() {
        return FieldTest.class.isAssignableFrom(recordClass);
    }

    /** Whether a readable record of this type gets a result. Requirements and the contract do not. */
    public boolean isJudged() {
        return assessor != null;
    }

    /** For the engine's own use: how a record of this type is put before the rules. */
    public Assessment assessment(Submission record, RunContext context) {
        return requireNonNull(assessor).apply(record, context);
    }

    /** For the engine's own use: the DRL packages that judge this type. */
    public List<String> rulePackages() {
        return rulePackages;
    }

    private static List<Derived> inTheField(List<Derived> own) {
        return Stream.concat(own.stream(), RelativeCompaction.QUANTITIES.stream())
                .toList();
    }

    /** Whether its records are readings, and not lots, comparisons or terms. */
    public boolean isTest() {
        return SoilTest.class.isAssignableFrom(recordClass());
    }
}
