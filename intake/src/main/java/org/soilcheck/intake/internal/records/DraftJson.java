package org.soilcheck.intake.internal.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Unread;

/** Writes a finished draft as a record, with the cell of each field. */
final class DraftJson {

    private static final Pattern JSON = Pattern.compile("\\[\\s*[{\\]]|\\{");

    /** Made when first needed, since few sheets have JSON in a cell. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    private final RecordDraft draft;
    private final ObjectNode json;
    private final List<Fault> faults = new ArrayList<>(0);

    private DraftJson(RecordDraft draft) {
        this.draft = draft;
        json = new ObjectNode(JsonNodeFactory.instance, new LinkedHashMap<>(2 * draft.entries.size()))
                .put("type", draft.type.code());
    }

    /** The last is told of each field that the answers fill. */
    static RawRecord write(RecordDraft draft, Answers answers, Consumer<String> filled) {
        return new DraftJson(draft).write(answers, filled);
    }

    static boolean isJson(String text) {
        return !text.isEmpty()
                && (text.charAt(0) == '[' || text.charAt(0) == '{')
                && JSON.matcher(text).lookingAt();
    }

    private RawRecord write(Answers answers, Consumer<String> filled) {
        FieldCells cells = new FieldCells(draft.source, draft.entries.size());
        for (Map.Entry<String, DraftValue> entry : draft.entries.entrySet()) {
            DraftPath path = DraftPath.of(entry.getKey()).among(draft.entries.keySet());
            cells.add(path.text(), entry.getValue());
            place(path, entry.getValue());
        }
        if (!json.has("id")) {
            json.put("id", draft.source.toString());
        }
        unlistLone("heights");
        unlistLone("diameters");
        if (json.get("rules") instanceof ArrayNode rows) {
            ObjectNode rules = json.putObject("rules");
            rows.forEach(row -> rules.set(row.path("rule").asText(), ((ObjectNode) row).without("rule")));
        }
        if (!answers.values().isEmpty()) {
            answers.fill(json).forEach(filled);
        }
        if (draft.type == RecordType.FIELD_DENSITY && !json.has("device")) {
            json.put("device", GivenDensity.Device.OTHER.code());
        }
        return new RawRecord(json, draft.source, cells, faults, draft.unread.isEmpty() ? List.of() : stillUnread());
    }

    private void place(DraftPath path, DraftValue entry) {
        if (entry.fault() != null) {
            faults.add(new Fault(Fault.INVALID, path.text(), entry.fault()));
        }
        try {
            boolean written = isJson(entry.text())
                    && Column.named(draft.type, entry.series().term())
                            .filter(column -> column.shape() instanceof Shape.Words && !column.repeats())
                            .isEmpty();
            if (!path.place(json, written ? Json.MAPPER.readTree(entry.text()) : TextNode.valueOf(asWritten(entry)))) {
                refuse(path, "intake.twice", entry);
            }
        } catch (JsonProcessingException e) {
            refuse(path, "intake.error-cell", entry);
        }
    }

    private void refuse(DraftPath path, String cause, DraftValue entry) {
        faults.add(new Fault(Fault.INVALID, path.text(), Phrase.of(cause).with("value", entry.text())));
    }

    private void unlistLone(String field) {
        if (json.path(field).size() == 1) {
            json.set(field, json.get(field).get(0));
        }
    }

    /** What the record lacks once it is whole. A curve with no method is taken as under another standard, since its peak needs none. */
    private List<Unread> stillUnread() {
        List<Unread> left = draft.unread.stream()
                .filter(each -> each.field() == null || !json.has(each.field()))
                .toList();
        if (draft.type == RecordType.COMPACTION
                && !json.has("method")
                && left.stream().anyMatch(each -> "method".equals(each.field()))) {
            left = json.path("standard").asText().equals(CompactionStandard.OTHER.code())
                    ? left.stream()
                            .filter(each -> !"method".equals(each.field()))
                            .toList()
                    : left;
            json.put("standard", CompactionStandard.OTHER.code());
        }
        return left;
    }

    /** A heading's (%) does not show that a figure under it is no fraction, so the rules are given the figure bare. */
    private String asWritten(DraftValue entry) {
        String text = entry.text();
        if (!text.endsWith(" %") || entry.from().text().indexOf('%') >= 0) {
            return text;
        }
        String bare = text.substring(0, text.length() - 2);
        return bare.equals(entry.from().text().replace(',', '.'))
                        && Column.named(draft.type, entry.series().term())
                                .filter(column -> column.shape() instanceof Shape.Measure measure
                                        && measure.scale() == Scale.PERCENTAGE)
                                .isPresent()
                ? bare
                : text;
    }
}
