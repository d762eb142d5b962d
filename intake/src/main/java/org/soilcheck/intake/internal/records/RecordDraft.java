package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** A record being put together. Its values are kept by their paths, as {@code points[2].moisture.dry}. */
final class RecordDraft {

    private static final Set<String> JOINED = Set.of("remarks", "description", "location");
    private static final Set<String> FIRST_STANDS = Set.of(
            "project",
            "operator",
            "lab",
            "date",
            "layer",
            "side",
            "offset",
            "elevation",
            "chainage",
            "apparatus",
            "reference.standard",
            "standard");

    final RecordType type;
    final Source source;
    final Map<String, DraftValue> entries = new LinkedHashMap<>(32);
    final Set<Unread> unread = new LinkedHashSet<>();

    /** The slots of its group that it was made from. */
    final List<Integer> slots = new ArrayList<>(1);

    /** What was given and then not needed: the lab's working after all. */
    final List<DraftValue> dropped = new ArrayList<>(0);

    /** What the words of its row say, and what stands above its blank cells. */
    final List<DraftValue> stated = new ArrayList<>(0);

    private final Map<String, Integer> lengths = new HashMap<>();
    private final Map<String, Integer> items = new HashMap<>();
    private final Map<String, Integer> tins = new HashMap<>();
    private final Map<String, Integer> tinsOfSlot = new HashMap<>();

    RecordDraft(RecordType type, Source source) {
        this.type = type;
        this.source = source;
    }

    RecordDraft copy() {
        RecordDraft copy = new RecordDraft(type, source);
        copy.entries.putAll(entries);
        copy.lengths.putAll(lengths);
        copy.tins.putAll(tins);
        return copy;
    }

    /** Empty if it has none. */
    String id() {
        return text("id");
    }

    String text(String path) {
        DraftValue entry = entries.get(path);
        return entry == null ? "" : entry.text();
    }

    /** Whether it has a value at a path, or anything inside it. */
    boolean has(String path) {
        return entries.containsKey(path) || hasInside(path);
    }

    boolean hasInside(String path) {
        for (String key : entries.keySet()) {
            if (isInside(key, path)) {
                return true;
            }
        }
        return false;
    }

    boolean usesTitleBlock() {
        for (DraftValue entry : entries.values()) {
            if (entry.series().governs()) {
                return true;
            }
        }
        return false;
    }

    int length(String list) {
        return lengths.getOrDefault(list, 0);
    }

    void drop(String path) {
        entries.entrySet()
                .removeIf(entry -> (entry.getKey().equals(path) || isInside(entry.getKey(), path))
                        && dropped.add(entry.getValue()));
    }

    /** Copies a value, and all that is inside it. */
    void copy(String from, String to) {
        Map.copyOf(entries).forEach((key, entry) -> {
            if (key.equals(from) || isInside(key, from)) {
                entries.put(to + key.substring(from.length()), entry);
            }
        });
    }

    void move(String from, String to) {
        copy(from, to);
        entries.keySet().removeIf(key -> key.equals(from) || isInside(key, from));
    }

    /** What follows is on the next row: further tins, and a further point, trial or reading if one is started. */
    void nextSlot(boolean startsItem) {
        tinsOfSlot.clear();
        if (startsItem) {
            items.clear();
        }
    }

    /** The column is null for one of {@link OtherTerms}. */
    void put(@Nullable Column column, DraftValue entry) {
        put(entry, new Destination(column, entry.series()));
    }

    /** A value of the title block gives way to one that the record has. */
    void put(DraftValue entry, Destination to) {
        String term = to.term;
        String path = to.repeats ? listed(requireNonNull(to.column)) : term;
        Destination.TinWeighing weighing = to.weighingAt(path);
        if (weighing != null) {
            path = inTin(weighing);
        }
        if (to.list && !DraftJson.isJson(entry.text())) {
            append(requireNonNull(to.column), path, entry);
            return;
        }
        if (to.pour) {
            path += "[" + (lengths.merge(path, 1, Integer::sum) - 1) + "]";
        }
        DraftValue earlier = entries.putIfAbsent(path, entry);
        if (earlier == null || earlier.from().equals(entry.from())) {
            return;
        }
        if (earlier.series().rank < entry.series().rank
                || isSame(earlier, entry)
                || (FIRST_STANDS.contains(term) && earlier.series() != entry.series())) {
            dropped.add(entry);
        } else if (JOINED.contains(term)) {
            entries.put(path, earlier.saying(earlier.text() + "; " + entry.text()));
        } else if (earlier.fault() == null) {
            entries.put(path, entry.refused("intake.twice"));
        }
    }

    private static boolean isInside(String key, String path) {
        return key.length() > path.length() && key.startsWith(path) && ".[".indexOf(key.charAt(path.length())) >= 0;
    }

    private static boolean isSame(DraftValue one, DraftValue other) {
        return one.text().equals(other.text())
                || (one.series().is("requiredCompaction")
                        && one.percent() > 0
                        && Math.abs(one.percent() - other.percent()) < 1e-9)
                || (one.figure().isPresent()
                        && other.figure().isPresent()
                        && one.series() != other.series()
                        && (one.figure().get().shows(other.figure().get(), 0)
                                || other.figure().get().shows(one.figure().get(), 0)));
    }

    private String listed(Column column) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < column.path().size(); i++) {
            String name = column.path().get(i);
            path.append(i > 0 ? "." : "").append(name.replace("[]", ""));
            if (name.endsWith("[]") && i < column.path().size() - 1) {
                int index = items.computeIfAbsent(path.toString(), list -> lengths.merge(list, 1, Integer::sum) - 1);
                path.append('[').append(index).append(']');
            }
        }
        return path.toString();
    }

    private String inTin(Destination.TinWeighing weighing) {
        Integer nth = tinsOfSlot.get(weighing.tin());
        if (nth == null) {
            nth = tins.merge(weighing.moisture(), 1, Integer::sum) - 1;
            tinsOfSlot.put(weighing.tin(), nth);
        }
        return weighing.path(nth);
    }

    private void append(Column column, String list, DraftValue entry) {
        if (entry.series().governs()
                && entries.containsKey(list + "[0]")
                && requireNonNull(entries.get(list + "[0]")).series().rank < entry.series().rank) {
            dropped.add(entry);
            return;
        }
        for (String item : column.isNumeric()
                ? List.of(entry.text())
                : List.of(entry.text().split("\\s*[;,]\\s*", -1))) {
            entries.put(
                    list + "[" + (lengths.merge(list, 1, Integer::sum) - 1) + "]",
                    entry.saying(
                            column.shape() instanceof Shape.Choice
                                    ? CellConverter.choice(column, item).orElse(item)
                                    : item));
        }
    }
}
