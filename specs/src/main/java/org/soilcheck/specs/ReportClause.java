package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a standard says that the report of a test holds, from {@code guidance/reports.json}. */
public record ReportClause(String type, String edition, String clause, List<Item> items) {
    private static final List<ReportClause> ALL = load();

    /**
     * One thing to report. With neither fields nor quantities, the input format has no place for it.
     *
     * @param places the decimal places that the clause asks for; null for the quantity's own
     */
    public record Item(
            String name,
            List<String> fields,
            List<String> quantities,
            @Nullable Integer places) {}

    public static Optional<ReportClause> of(String type, Edition edition) {
        return ALL.stream()
                .filter(known -> known.type.equals(type) && known.edition.equals(edition.id()))
                .findFirst();
    }

    public Citation citation() {
        return new Citation(Citation.Basis.STANDARD, Editions.named(edition).name(), clause);
    }

    private static List<ReportClause> load() {
        return Guidance.tree("reports")
                .valueStream()
                .map(clause -> new ReportClause(
                        clause.required("type").asText(),
                        clause.required("edition").asText(),
                        clause.required("clause").asText(),
                        clause.required("items")
                                .valueStream()
                                .map(ReportClause::item)
                                .toList()))
                .toList();
    }

    private static Item item(JsonNode item) {
        return new Item(
                item.required("name").asText(),
                item.path("fields").valueStream().map(JsonNode::asText).toList(),
                item.path("quantities").valueStream().map(JsonNode::asText).toList(),
                item.has("places") ? item.required("places").asInt() : null);
    }
}
