package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;

/** Refuses records whose references loop or run too deep, so that following references always ends. */
final class ReferenceLoops {
    private final Map<IndexEntry, List<IndexEntry>> names = new LinkedHashMap<>();
    private final Map<IndexEntry, List<IndexEntry>> namedBy = new HashMap<>();

    /** Only a record that both names and is named can be on a loop, and those are few. */
    private ReferenceLoops(List<IndexEntry> entries, Map<String, IndexEntry> byId) {
        Set<IndexEntry> inner = new LinkedHashSet<>();
        entries.stream()
                .filter(entry -> entry.shared && entry.isReadable() && !entry.namedIds.isEmpty())
                .forEach(inner::add);
        inner.forEach(entry -> namedBy.put(entry, new ArrayList<>()));
        for (IndexEntry entry : inner) {
            List<IndexEntry> targets = entry.namedIds.stream()
                    .filter(namedId -> namedId.expected() != Lot.class)
                    .map(namedId -> byId.get(namedId.id()))
                    .filter(inner::contains)
                    .toList();
            names.put(entry, targets);
            targets.forEach(target -> requireNonNull(namedBy.get(target)).add(entry));
        }
    }

    static void refuse(List<IndexEntry> entries, Map<String, IndexEntry> byId) {
        ReferenceLoops all = new ReferenceLoops(entries, byId);
        ReferenceLoops rest = all.refuseLoops() ? new ReferenceLoops(entries, byId) : all;
        peel(rest.names, rest.namedBy).forEach((entry, depth) -> {
            if (depth > InputLimits.REFERENCE_DEPTH) {
                entry.refuse(new Fault(
                        Fault.LIMIT,
                        fieldNaming(entry, requireNonNull(rest.names.get(entry)).get(0)),
                        Fault.cause("too-deep").with("limit", InputLimits.REFERENCE_DEPTH)));
            }
        });
    }

    /** What can be peeled off neither from the records that name nothing, nor from those that nothing names, is a loop. False if there is none. */
    private boolean refuseLoops() {
        Set<IndexEntry> looped = new LinkedHashSet<>(names.keySet());
        peel(names, namedBy).keySet().forEach(looped::remove);
        if (looped.isEmpty()) {
            return false;
        }
        peel(namedBy, names).keySet().forEach(looped::remove);
        for (IndexEntry entry : looped) {
            IndexEntry next = requireNonNull(names.get(entry)).stream()
                    .filter(looped::contains)
                    .findFirst()
                    .orElseThrow();
            entry.refuse(new Fault(
                    Fault.LOOP, fieldNaming(entry, next), Fault.cause("loop").with("id", next.name())));
        }
        return true;
    }

    /** Kahn's algorithm: the entries from which every path ends, each with the length of its longest. */
    private static Map<IndexEntry, Integer> peel(
            Map<IndexEntry, List<IndexEntry>> out, Map<IndexEntry, List<IndexEntry>> in) {
        Map<IndexEntry, Integer> waiting = new HashMap<>();
        Map<IndexEntry, Integer> depths = new HashMap<>();
        Deque<IndexEntry> ready = new ArrayDeque<>();
        out.forEach((entry, targets) -> {
            waiting.put(entry, targets.size());
            if (targets.isEmpty()) {
                depths.put(entry, 1);
                ready.add(entry);
            }
        });
        while (!ready.isEmpty()) {
            IndexEntry done = ready.remove();
            for (IndexEntry next : requireNonNull(in.get(done))) {
                if (waiting.merge(next, -1, Integer::sum) == 0) {
                    depths.put(next, requireNonNull(depths.get(done)) + 1);
                    ready.add(next);
                }
            }
        }
        return depths;
    }

    private static String fieldNaming(IndexEntry entry, IndexEntry target) {
        return entry.namedIds.stream()
                .filter(namedId -> namedId.id().equals(target.id))
                .findFirst()
                .orElseThrow()
                .field();
    }
}
