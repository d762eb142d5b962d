package org.soilcheck.engine.internal.method.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.comparison.Comparison;
import org.soilcheck.calc.comparison.Difference;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.method.compaction.MethodInEdition;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.comparison.ComparedTests;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.specs.Edition;

/** The facts of two tests that are held to their standard's precision. */
final class ComparisonAssessment implements Assessment {
    private final List<Result> tests;
    private final Limits limits;
    private final boolean precisionStated;

    ComparisonAssessment(Comparison comparison, RunContext context) {
        tests = comparison.tests().stream()
                .map(id -> context.result(id, SoilTest.class))
                .filter(Objects::nonNull)
                .toList();
        // Where the two tests follow different editions, one that states no precision has the last word.
        Optional<Result> governing = tests.stream()
                .min(Comparator.comparing(ComparisonAssessment::statesPrecision)
                        .thenComparing(test -> edition(test).id()));
        precisionStated =
                governing.filter(ComparisonAssessment::statesPrecision).isPresent();
        limits = Limits.of(
                governing.map(test -> edition(test).id()).stream().toList(),
                Set.of(comparison.kind().code()));
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        if (tests.size() < 2) {
            return Detail.NONE;
        }
        Result first = tests.get(0);
        Result second = tests.get(1);
        evaluation.insert(new ComparedTests(
                type(first).code(), type(second).code(), method(first), method(second), precisionStated));
        for (Derived quantity :
                type(first) == type(second) ? TypeDescriptor.of(type(first)).compared() : List.<Derived>of()) {
            Amount one = first.amount(quantity);
            Amount other = second.amount(quantity);
            if (one != null && other != null) {
                Difference difference = new Difference(quantity.name(), one, other.to(one.unit()));
                difference.writeTo(sheet);
                evaluation.insert(difference);
            }
        }
        return Detail.NONE;
    }

    private static boolean statesPrecision(Result test) {
        return edition(test).precisionFor().contains(type(test).code());
    }

    private static Edition edition(Result test) {
        return requireNonNull(test.worked()).provisions().main();
    }

    private static RecordType type(Result test) {
        return requireNonNull(test.type());
    }

    private static @Nullable String method(Result test) {
        return requireNonNull(test.worked()).record() instanceof Compaction compaction
                ? MethodInEdition.of(compaction.standard(), compaction.method()).commonName()
                : null;
    }
}
