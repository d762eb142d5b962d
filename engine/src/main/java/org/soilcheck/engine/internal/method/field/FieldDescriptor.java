package org.soilcheck.engine.internal.method.field;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.method.compaction.MethodInEdition;

/** What the descriptors of all field tests share: K, the oversize, and the rules of acceptance. */
public abstract class FieldDescriptor<T extends FieldTest> extends TypeDescriptor<T> {
    protected FieldDescriptor(
            Class<T> recordClass, List<Derived> quantities, List<Derived> headline, String rulePackage) {
        super(
                recordClass,
                Stream.concat(quantities.stream(), RelativeCompaction.QUANTITIES.stream())
                        .toList(),
                Stream.concat(Stream.of(RelativeCompaction.DEGREE), headline.stream())
                        .toList(),
                List.of(rulePackage, "field", "oversize", "physics"));
    }

    @Override
    public final List<Derived> compared() {
        return quantities().stream()
                .filter(quantity -> quantity.name().equals("dryDensity"))
                .toList();
    }

    @Override
    protected final List<Fault> faults(T record) {
        StatedReference stated = record.site().reference() == null
                ? null
                : record.site().reference().stated();
        if (stated == null) {
            return List.of();
        }
        MethodInEdition method =
                MethodInEdition.of(requireNonNullElse(stated.standard(), CompactionStandard.OTHER), stated.method());
        return method.faults("reference.method", method.edition().inPart());
    }
}
