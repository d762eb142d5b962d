package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;

/** A record being put together. Its values are kept by their paths, as {@code points[2].moisture.dry}. */
final class RecordDraft {
    private static final Pattern JSON = Pattern.compile("\\[\\s*[{\\]]|\\{");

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

    /** Made when first needed, since few sheets have JSON in a cell. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    final RecordType type;
    final Source source;
    final Map<String, DraftValue> entries = new LinkedHashMap<>();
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

    /** A value of the title block gives way to one that the record has. The column is null for one of {@link OtherTerms}. */
    void put(@Nullable Column column, DraftValue entry) {
        String term = entry.series().term();
        String path = column == null ? term : column.repeats() ? listed(column) : term;
        if (term.endsWith(".wet") || term.endsWith(".dry") || term.endsWith(".tare")) {
            path = inTin(path, entry.series());
        }
        if (column != null && column.isAList() && !JSON.matcher(entry.text()).lookingAt()) {
            append(column, path, entry);
            return;
        }
        if (term.equals("coneBefore") || term.equals("coneAfter")) {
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

    RawRecord finish(Answers answers, Consumer<String> filled) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("type", type.code());
        Map<String, DraftValue> places = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>(0);

        entries.forEach((key, entry) -> {
            String path = withoutLoneTin(key);
            places.put(path, entry);
            if (entry.fault() != null) {
                faults.add(new Fault(Fault.INVALID, path, entry.fault()));
            }
            try {
                boolean written = !entry.text().isEmpty()
                        && "[{".indexOf(entry.text().charAt(0)) >= 0
                        && JSON.matcher(entry.text()).lookingAt()
                        && Column.named(type, entry.series().term())
                                .filter(column -> column.shape() instanceof Shape.Words && !column.repeats())
                                .isEmpty();
                if (!place(
                        json,
                        path,
                        written ? Json.MAPPER.readTree(entry.text()) : TextNode.valueOf(asWritten(entry)))) {
                    faults.add(new Fault(
                            Fault.INVALID, path, Phrase.of("intake.twice").with("value", entry.text())));
                }
            } catch (JsonProcessingException e) {
                faults.add(new Fault(
                        Fault.INVALID, path, Phrase.of("intake.error-cell").with("value", entry.text())));
            }
        });
        if (!json.has("id")) {
            json.put("id", source.toString());
        }
        for (String size : List.of("heights", "diameters")) {
            if (json.path(size).size() == 1) {
                json.set(size, json.get(size).get(0));
            }
        }
        if (json.path("rules").isArray()) {
            JsonNode rows = json.get("rules");
            ObjectNode rules = json.putObject("rules");
            rows.forEach(row -> rules.set(row.path("rule").asText(), ((ObjectNode) row).without("rule")));
        }
        answers.fill(json).forEach(filled);
        if (type == RecordType.FIELD_DENSITY && !json.has("device")) {
            json.put("device", GivenDensity.Device.OTHER.code());
        }
        List<Unread> left = unread.isEmpty()
                ? List.of()
                : unread.stream()
                        .filter(each -> each.field() == null || !json.has(each.field()))
                        .toList();
        if (type == RecordType.COMPACTION
                && !json.has("method")
                && left.stream().anyMatch(each -> "method".equals(each.field()))) {
            // The curve needs no method for its peak.
            left = json.path("standard").asText().equals(CompactionStandard.OTHER.code())
                    ? left.stream()
                            .filter(each -> !"method".equals(each.field()))
                            .toList()
                    : left;
            json.put("standard", CompactionStandard.OTHER.code());
        }
        return new RawRecord(json, source, new FieldCells(source, places), faults, left);
    }

    /** A heading's (%) does not show that a figure under it is no fraction, so the rules are given the figure bare. */
    private String asWritten(DraftValue entry) {
        String text = entry.text();
        if (!text.endsWith(" %") || entry.from().text().indexOf('%') >= 0) {
            return text;
        }
        String bare = text.substring(0, text.length() - 2);
        return bare.equals(entry.from().text().replace(',', '.'))
                        && Column.named(type, entry.series().term())
                                .filter(column -> column.shape() instanceof Shape.Measure measure
                                        && measure.scale() == Scale.PERCENTAGE)
                                .isPresent()
                ? bare
                : text;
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

    private String inTin(String path, Series series) {
        int dot = path.lastIndexOf('.');
        String moisture = path.substring(0, dot);
        if (!moisture.endsWith("oisture")) {
            return path;
        }
        String key = moisture + " " + series.tin;
        if (!tinsOfSlot.containsKey(key)) {
            tinsOfSlot.put(key, tins.merge(moisture, 1, Integer::sum) - 1);
        }
        return moisture + "[" + tinsOfSlot.get(key) + "]" + path.substring(dot);
    }

    private String withoutLoneTin(String path) {
        int at = path.indexOf('[') < 0 ? -1 : path.indexOf("oisture[0]");
        String moisture = at < 0 ? "" : path.substring(0, at + "oisture".length());
        return at < 0 || entries.containsKey(moisture + "[1].wet") || entries.containsKey(moisture + "[1].dry")
                ? path
                : path.replace("oisture[0]", "oisture");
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

    /** False if the path runs through a value, or ends at something that is there. */
    private static boolean place(ObjectNode owner, String path, JsonNode value) {
        int dot = path.indexOf('.');
        String step = dot < 0 ? path : path.substring(0, dot);
        int bracket = step.indexOf('[');
        String name = bracket < 0 ? step : step.substring(0, bracket);
        JsonNode there = owner.get(name);
        if (bracket < 0) {
            if (there == null) {
                there = dot < 0 ? value : owner.objectNode();
                owner.set(name, there);
            }
            return dot < 0
                    ? there.equals(value)
                    : there instanceof ObjectNode inner && place(inner, path.substring(dot + 1), value);
        }
        if (!((there == null ? owner.putArray(name) : there) instanceof ArrayNode list)) {
            return false;
        }
        if (dot < 0) {
            list.add(value);
            return true;
        }
        int index = Integer.parseInt(step, bracket + 1, step.length() - 1, 10);
        while (list.size() <= index) {
            list.addObject();
        }
        return place((ObjectNode) list.get(index), path.substring(dot + 1), value);
    }
}
