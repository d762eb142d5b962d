package org.soilcheck.engine.internal.method.compaction;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;

/** The edition behind each value of a record's {@code standard}. */
public final class CompactionEditions {
    private CompactionEditions() {}

    public static String of(@Nullable CompactionStandard standard) {
        return switch (CompactionStandard.orDefault(standard)) {
            case TCN_333 -> Editions.TCN_333;
            case TCVN_12790 -> Editions.TCVN_12790;
            case OTHER -> Editions.OTHER_COMPACTION;
        };
    }

    /** The first edition that defines a method which is quoted without its standard. */
    public static String defining(@Nullable CompactionMethod method) {
        return method == null || Editions.named(Editions.TCN_333).methods().contains(method.code())
                ? Editions.TCN_333
                : Editions.TCVN_12790;
    }

    /** The fault of a test whose method its own standard does not have. */
    static Optional<Fault> checkMethod(Compaction test) {
        Edition edition = Editions.named(of(test.standard()));
        if (test.method() == null
                || edition.methods().isEmpty()
                || edition.methods().contains(test.method().code())) {
            return Optional.empty();
        }
        Phrase cause = Fault.cause("method-not-in-standard")
                .with("standard", edition.name())
                .with("method", test.method().code())
                .with("choices", String.join(", ", edition.methods()));
        return Optional.of(new Fault(Fault.INVALID, "method", cause));
    }
}
