package org.soilcheck.app.cli;

import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;

/** Reads a type of record from the command line. */
final class TypeNames {
    private TypeNames() {}

    static RecordType parse(String name) {
        return RecordType.of(name)
                .orElseThrow(() -> new BadCall("there is no type \"" + name + "\"; the types are "
                        + RecordType.ALL.stream().map(RecordType::code).collect(Collectors.joining(", "))));
    }
}
