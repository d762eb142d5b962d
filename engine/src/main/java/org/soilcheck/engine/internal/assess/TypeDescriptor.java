package org.soilcheck.engine.internal.assess;

import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.type.Descriptors;
import org.soilcheck.engine.internal.type.TypeQuantities;

/** All that the engine knows of one type of record: its quantities, its DRL packages, and the facts that it gives them. */
public abstract class TypeDescriptor<T extends Submission> implements TypeQuantities {
    private final Class<T> recordClass;
    private final List<Derived> quantities;
    private final List<Derived> headline;
    private final List<String> rulePackages;

    /** The packages that every test or every record has are added to those given. */
    protected TypeDescriptor(
            Class<T> recordClass, List<Derived> quantities, List<Derived> headline, List<String> rulePackages) {
        this.recordClass = recordClass;
        this.quantities = quantities;
        this.headline = headline;
        this.rulePackages = Stream.concat(
                        rulePackages.stream(),
                        SoilTest.class.isAssignableFrom(recordClass)
                                ? Stream.of("readings", "general")
                                : Stream.of("general"))
                .toList();
    }

    /** Only for a type that is judged. */
    public static TypeDescriptor<?> of(RecordType type) {
        return (TypeDescriptor<?>) Descriptors.of(type.recordClass());
    }

    @Override
    public final Class<T> recordClass() {
        return recordClass;
    }

    @Override
    public final List<Derived> quantities() {
        return quantities;
    }

    @Override
    public final List<Derived> headline() {
        return headline;
    }

    /** Folders of {@code org/soilcheck/drl}. */
    public final List<String> rulePackages() {
        return rulePackages;
    }

    public final Assessment assessmentOf(Submission record, RunContext context) {
        return assessment(recordClass.cast(record), context);
    }

    public final List<Fault> faultsOf(Submission record) {
        return faults(recordClass.cast(record));
    }

    /** The quantities in which a comparison sets two such tests side by side. */
    public List<Derived> compared() {
        return List.of();
    }

    protected abstract Assessment assessment(T record, RunContext context);

    /** What makes a record unreadable, and takes the specs to see. */
    protected List<Fault> faults(T record) {
        return List.of();
    }
}
