package org.soilcheck.intake.internal.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A value's path in a draft, as {@code points[2].moisture[0].dry}, taken apart.
 *
 * @param lone the path where its tin is the only one; null unless it is of a first tin
 * @param secondTin the paths of the weighings that a second tin would have
 */
record DraftPath(String text, Step first, @Nullable DraftPath lone, List<String> secondTin) {

    /** Ours: more than any form has, except in a long list of readings. */
    private static final int MOST_KEPT = 2000;

    /** Every row of a table has the same few paths, and its record keeps this one copy of each. */
    private static final Map<String, DraftPath> KNOWN = new ConcurrentHashMap<>();

    /** A key, with a place in its list; that is negative if it has none. */
    private record Step(String key, int index, @Nullable Step next) {

        static Step of(String path) {
            int dot = path.indexOf('.');
            String step = dot < 0 ? path : path.substring(0, dot);
            int bracket = step.indexOf('[');
            return new Step(
                    bracket < 0 ? step : step.substring(0, bracket),
                    bracket < 0 ? -1 : Integer.parseInt(step, bracket + 1, step.length() - 1, 10),
                    dot < 0 ? null : of(path.substring(dot + 1)));
        }

        boolean place(ObjectNode owner, JsonNode value) {
            JsonNode there = owner.get(key);
            if (index < 0) {
                if (there == null) {
                    there = next == null ? value : owner.objectNode();
                    owner.replace(key, there);
                }
                return next == null
                        ? there.equals(value)
                        : there instanceof ObjectNode inner && next.place(inner, value);
            }
            if (!((there == null ? owner.putArray(key) : there) instanceof ArrayNode list)) {
                return false;
            }
            if (next == null) {
                list.add(value);
                return true;
            }
            while (list.size() <= index) {
                list.addObject();
            }
            return next.place((ObjectNode) list.get(index), value);
        }
    }

    static DraftPath of(String text) {
        DraftPath path = KNOWN.get(text);
        if (path == null) {
            int tin = text.indexOf("oisture[0]");
            String moisture = tin < 0 ? "" : text.substring(0, tin + "oisture".length());
            path = tin < 0
                    ? new DraftPath(text, Step.of(text), null, List.of())
                    : new DraftPath(
                            text,
                            Step.of(text),
                            of(text.replace("oisture[0]", "oisture")),
                            List.of(moisture + "[1].wet", moisture + "[1].dry"));
            if (KNOWN.size() >= MOST_KEPT) {
                KNOWN.clear();
            }
            KNOWN.put(text, path);
        }
        return path;
    }

    /** As a record with these paths writes it: a lone tin is no list. */
    DraftPath among(Set<String> paths) {
        return lone == null || paths.contains(secondTin.get(0)) || paths.contains(secondTin.get(1)) ? this : lone;
    }

    /** False if the path runs through a value, or ends at something that is there. */
    boolean place(ObjectNode record, JsonNode value) {
        return first.place(record, value);
    }
}
