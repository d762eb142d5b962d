package org.soilcheck.intake.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.soilcheck.intake.internal.meanings.RequiredFields;

/** The same test on an input sheet and on a report sheet is one test. */
final class DuplicateTests {
    private record Held(TableGroup group, RecordDraft draft) {}

    private final List<Held> held = new ArrayList<>();
    private final Map<List<String>, Held> byReadings = new HashMap<>();
    private final Set<TableGroup> copied = new HashSet<>();

    void add(TableGroup group, RecordDraft draft) {
        List<String> readings = draft.entries.values().stream()
                .filter(entry -> RequiredFields.isOwn(draft.type, entry.series().term())
                        && !entry.series().term().endsWith("Density"))
                .map(entry -> entry.series().term()
                        + entry.figure().map(RoughNumber::size).orElse(Double.NaN))
                .sorted()
                .toList();
        Held first = readings.size() < 2 ? null : byReadings.putIfAbsent(readings, new Held(group, draft));
        if (first == null || first.group().sheet.grid() == group.sheet.grid() || !agree(first.draft(), draft)) {
            held.add(new Held(group, draft));
            return;
        }
        copied.add(group);
        first.draft().unread.addAll(draft.unread);
        draft.entries.forEach((path, entry) -> {
            if (!path.contains("[") && !first.draft().has(path)) {
                first.draft().entries.put(path, entry);
            }
        });
    }

    void forEach(BiConsumer<TableGroup, RecordDraft> sink) {
        // Ids that only a copy repeats do not start again.
        Set<String> onlyCopies = copied.stream()
                .filter(group -> held.stream().noneMatch(each -> each.group() == group))
                .map(group -> group.type.code())
                .collect(Collectors.toSet());
        for (String type : onlyCopies) {
            List<TableGroup> left = held.stream()
                    .map(Held::group)
                    .filter(group -> group.type.code().equals(type))
                    .distinct()
                    .toList();
            if (left.size() == 1) {
                left.get(0).prefix =
                        left.get(0).prefix.replace(left.get(0).sheet.grid().name() + "/", "");
            }
        }
        held.forEach(each -> sink.accept(each.group(), each.draft()));
    }

    /** In their names, their lots and every figure that both give. */
    private static boolean agree(RecordDraft one, RecordDraft other) {
        return other.entries.entrySet().stream().allMatch(given -> {
            DraftValue theirs = given.getValue();
            DraftValue ours = one.entries.get(given.getKey());
            if (ours == null
                    || given.getKey().startsWith("reported.")
                    || ours.text().equals(theirs.text())) {
                return true;
            }
            if (given.getKey().matches("id|lot|retestOf")) {
                return false;
            }
            return ours.figure().isEmpty()
                    || theirs.figure().isEmpty()
                    || theirs.figure().get().shows(ours.figure().get(), 0)
                    || ours.figure().get().shows(theirs.figure().get(), 0);
        });
    }
}
