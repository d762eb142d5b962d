package org.soilcheck.app.report.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.meanings.Column;

/** Finds what a record has for a column. */
final class ColumnValues {
    private ColumnValues() {}

    /** On one of the record's rows, from 0; a missing node where the cell is to be blank. */
    static JsonNode at(JsonNode record, Column column, int item) {
        JsonNode none = MissingNode.getInstance();
        JsonNode node = item == 0 || column.repeats() ? record : none;
        List<String> path = column.path();
        for (int i = 0; i < path.size(); i++) {
            String name = path.get(i);
            node = node.path(name.replace("[]", ""));
            if (name.equals("moisture") && column.term().startsWith("moisture")) {
                node = tin(node, column);
            } else if (name.endsWith("[]") && node.isObject()) {
                node = node.propertyStream()
                        .skip(item)
                        .findFirst()
                        .<JsonNode>map(entry -> ((ObjectNode) entry.getValue().deepCopy()).put("rule", entry.getKey()))
                        .orElse(none);
            } else if (node.isArray() && node.isEmpty() && item == 0) {
                return i == path.size() - 1 ? node : none;
            } else if (name.endsWith("[]") && (node.isArray() || item > 0)) {
                node = node.path(item);
            }
        }
        // What has no columns of its own, such as a third tin, goes in one cell as JSON.
        return node.isValueNode() || node.isArray() || column.shape() == Shape.Plain.EXTRA ? node : none;
    }

    private static JsonNode tin(JsonNode moisture, Column column) {
        if (moisture.isArray() && moisture.size() <= 2 && !moisture.isEmpty()) {
            return moisture.path(column.isOfSecondTin() ? 1 : 0);
        }
        return column.isOfSecondTin() ? MissingNode.getInstance() : moisture;
    }
}
