package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.form.Binder;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.lot.Member;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;

/** Gives each entry's result, and keeps those that other records need. Safe for several threads: at worst one is worked out twice. */
final class Results {
    /** Shared results are worked out again past this many, so that a run full of retests stays small. */
    private static final int MOST_KEPT = 4096;

    /** A lot judges its tests again if more than this many are waiting for their lots. */
    private static final int MOST_WAITING = 200_000;

    final Rolls rolls;
    private final Register register;
    private final Examiner examiner;
    private final Map<Entry, Result> kept = new ConcurrentHashMap<>();
    private final Map<Entry, Member> forLots = new ConcurrentHashMap<>();

    Results(Register register, Examiner examiner) {
        this.register = register;
        this.examiner = examiner;
        rolls = new Rolls(register, this);
    }

    /** The result as the run reports it: marked if it is a repeat, or superseded. */
    Result reported(Entry entry) {
        Result result = marked(entry);
        Entry lot = register.find(entry.named("lot"), Lot.class);
        if (entry.repeatOf == null && lot != null && lot.place > entry.place && forLots.size() < MOST_WAITING) {
            forLots.put(entry, member(entry, result));
        }
        return result;
    }

    private Result marked(Entry entry) {
        Entry first = requireNonNullElse(entry.repeatOf, entry);
        Result own = own(first);
        String supersededBy = supersededBy(first);
        if (entry.repeatOf == null && supersededBy == null) {
            return own;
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
        return new Result(own.id(), own.type(), own.verdict(), entry.source, findings, own.worked(), supersededBy);
    }

    /** The result of the record by itself. */
    Result own(Entry entry) {
        Result result = entry.shared ? kept.get(entry) : null;
        if (result == null) {
            result = examiner.examine(new RunDossier(entry, entry.bound(), register, this, false));
            if (entry.shared) {
                if (kept.size() >= MOST_KEPT) {
                    kept.clear();
                }
                kept.put(entry, result);
            }
        }
        return result;
    }

    /** A lot's result with no regard to the lots that it overlaps. */
    Result alone(Entry lot) {
        return examiner.examine(new RunDossier(lot, lot.bound(), register, this, true));
    }

    /** A test as its lot sees it, which is kept until the lot has asked once. */
    Member takeForLot(Entry entry) {
        Member test = forLots.remove(entry);
        return test != null ? test : member(entry, marked(entry));
    }

    private static Member member(Entry entry, Result result) {
        if (result.worked() != null && result.worked().record() instanceof FieldTest test) {
            return Member.of(result, entry.where, test.site().requiredCompaction());
        }
        JsonNode json = entry.json();
        return Member.of(result, entry.where, json == null ? null : Binder.requiredCompaction(json));
    }

    /** The nearest of the later tests that supersede it. */
    private @Nullable String supersededBy(Entry test) {
        return test.retests.isEmpty()
                ? null
                : test.retests.stream()
                        .filter(retest -> own(retest).detail() instanceof Detail.InField field
                                && field.superseded().contains(test.name()))
                        .min(Comparator.comparing((Entry retest) ->
                                        requireNonNull(retest.order).earlier().size())
                                .thenComparing(Entry::name))
                        .map(Entry::name)
                        .orElse(null);
    }
}
