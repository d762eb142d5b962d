package org.soilcheck.app.report.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.soilcheck.app.report.plot.DensityPlots;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.gravity.Gravity;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.internal.method.compaction.MethodInEdition;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.Limits;

/** What the other records of a run add to a test's sheet. */
final class RelatedResults {
    private final Map<String, List<Drawing.Dot>> fieldTests = new HashMap<>();
    private final Map<String, Set<Amount>> sieves = new HashMap<>();

    void add(Result result) {
        Worked worked = result.worked();
        if (worked == null) {
            return;
        }
        if (worked.record() instanceof FieldTest test
                && test.site().reference() != null
                && test.site().reference().id() != null) {
            String reference = test.site().reference().id();
            DensityPlots.fieldDot(result)
                    .ifPresent(fieldTests.computeIfAbsent(reference, any -> new ArrayList<>())::add);
        }
        if (worked.record() instanceof Compaction test && test.oversize() != null) {
            Gravity gravity = test.oversize().bulkGravity();
            Amount sieve = Limits.of(
                            List.of(worked.provisions().main().id()),
                            Set.copyOf(MethodInEdition.of(test.standard(), test.method())
                                    .conditions()))
                    .value("oversize.correction/sieve");
            if (gravity != null
                    && gravity.id() != null
                    && sieve != null
                    && (test.method() != null || worked.provisions().main().inPart())) {
                sieves.computeIfAbsent(gravity.id(), any -> new TreeSet<>()).add(sieve);
            }
        }
    }

    /** The field tests that take a compaction test as their reference. */
    List<Drawing.Dot> fieldTestsOf(String compaction) {
        return fieldTests.getOrDefault(compaction, List.of());
    }

    /** The sieve that retained the oversize of a gravity test, by the compaction tests that name it. */
    Set<Amount> sievesOf(String gravity) {
        return sieves.getOrDefault(gravity, Set.of());
    }
}
