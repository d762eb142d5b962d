package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The least K that a standard for roads asks of one layer, from {@code guidance/presets.json}.
 *
 * @param code such as {@code TCVN4054:2005/fill-top/major}
 * @param rank {@code major} or {@code minor}, and {@code roads} the classes that have it
 * @param minCompaction in %
 * @param effort that of the compaction method, of any letter, on whose peak K is taken
 */
public record PresetRow(
        String code,
        Citation citation,
        String layer,
        String rank,
        List<String> roads,
        BigDecimal minCompaction,
        String effort,
        List<Note> notes) {
    /** Another K that the standard gives the same layer in a special case, which a preset does not apply. */
    public record Note(String name, BigDecimal minCompaction) {}

    /** By standard, and then from the top layer down. */
    public static final List<PresetRow> ALL = load();

    private static List<PresetRow> load() {
        JsonNode data = Guidance.tree("presets");
        List<PresetRow> rows = new ArrayList<>();
        for (JsonNode standard : data.required("standards")) {
            Citation citation = new Citation(
                    Citation.Basis.STANDARD,
                    standard.required("name").asText(),
                    standard.required("clause").asText());
            for (JsonNode layer : data.required("layers")) {
                String name = layer.required("code").asText();
                for (String rank : List.of("major", "minor")) {
                    rows.add(new PresetRow(
                            String.join("/", standard.required("code").asText(), name, rank),
                            citation,
                            name,
                            rank,
                            standard.required(rank)
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .toList(),
                            layer.required(rank).decimalValue(),
                            data.required("effort").asText(),
                            notes(standard, name, layer.required(rank).decimalValue())));
                }
            }
        }
        return List.copyOf(rows);
    }

    private static List<Note> notes(JsonNode standard, String layer, BigDecimal own) {
        return standard.path("notes")
                .valueStream()
                .filter(note -> note.required("layer").asText().equals(layer))
                .map(note -> new Note(
                        note.required("name").asText(),
                        note.required("minCompaction").decimalValue()))
                .filter(note -> note.minCompaction().compareTo(own) != 0)
                .toList();
    }
}
