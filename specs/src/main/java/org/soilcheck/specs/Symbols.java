package org.soilcheck.specs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The symbols in which formulas are shown, from {@code guidance/symbols.json}. */
public final class Symbols {
    private static final JsonNode BY_TYPE = Guidance.tree("symbols");

    private Symbols() {}

    /** The symbol of a field or a quantity in a type of record; empty if it has none. */
    public static Optional<String> of(String type, String name) {
        return Stream.of(type, "any")
                .map(scope -> BY_TYPE.path(scope).path(name).textValue())
                .filter(Objects::nonNull)
                .findFirst();
    }
}
