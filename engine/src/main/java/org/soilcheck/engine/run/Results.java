package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;

/** Gives each entry's result, and keeps those that other records need. Safe for several threads: at worst one is worked out twice. */
final class Results {
    /** Shared results are worked out again past this many, so that a run full of retests stays small. */
    private static final int MOST_KEPT = 4096;

    private final Register register;
    private final Examiner examiner;
    private final Map<Entry, Result> kept = new ConcurrentHashMap<>();
    private final Map<Entry, LotTest> forLots = new ConcurrentHashMap<>();

    Results(Register register, Examiner examiner) {
        this.register = register;
        this.examiner = examiner;
    }

    /** The result as the run reports it: marked if it is a repeat, or superseded. */
    Result reported(Entry entry) {
        Entry first = requireNonNullElse(entry.repeatOf, entry);
        Result own = own(first);
        String supersededBy = supersededBy(first);
        if (entry.repeatOf == null && supersededBy == null) {
            return remembered(entry, own);
        }
        List<Finding> findings = new ArrayList<>(own.findings());
        if (entry.repeatOf != null) {
            findings.add(Finding.ofInput(
                    "input.repeat",
                    Outcome.WARN,
                    null,
                    Fault.cause("repeat").with("other", first.source.toString()),
                    entry.source));
        }
        return remembered(
                entry,
                new Result(own.id(), own.type(), own.verdict(), entry.source, findings, own.worked(), supersededBy));
    }

    /** The result of the record by itself. */
    Result own(Entry entry) {
        Result result = entry.shared ? kept.get(entry) : null;
        if (result == null) {
            result = examiner.examine(new RunDossier(entry, register, this));
            if (entry.shared) {
                if (kept.size() >= MOST_KEPT) {
                    kept.clear();
                }
                kept.put(entry, result);
            }
        }
        return result;
    }

    /** A test as its lot sees it, which the lot asks for once. */
    LotTest takeForLot(Entry entry) {
        LotTest test = forLots.remove(entry);
        if (test == null) {
            test = LotTest.of(reported(entry));
            forLots.remove(entry);
        }
        return test;
    }

    private Result remembered(Entry entry, Result result) {
        Entry lot = register.find(entry.named("lot"), Lot.class);
        if (entry.repeatOf == null && lot != null && lot.place > entry.place) {
            forLots.put(entry, LotTest.of(result));
        }
        return result;
    }

    /** A retest that supersedes the test; or a later one after rework, since rework undoes all that went before it. */
    private @Nullable String supersededBy(Entry test) {
        return test.retests.isEmpty()
                ? null
                : test.retests.stream()
                        .flatMap(retest -> supersedes(retest) ? Stream.of(retest.name()) : laterRework(retest))
                        .min(Comparator.naturalOrder())
                        .orElse(null);
    }

    private Stream<String> laterRework(Entry test) {
        return test.retests.stream()
                .filter(retest -> test.isReadable())
                .flatMap(retest -> retest.submission() instanceof FieldTest field
                                && field.site().recordsRework()
                                && supersedes(retest)
                        ? Stream.of(retest.name())
                        : laterRework(retest));
    }

    private boolean supersedes(Entry retest) {
        return own(retest).detail() instanceof Detail.InField field && field.supersedes();
    }
}
