package org.soilcheck.app.cli;

import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Phrase;

/** Reads a type of record from the command line. */
final class TypeNames {
    private TypeNames() {}

    static RecordType parse(String name) {
        return RecordType.of(name)
                .orElseThrow(() -> new BadCall(Phrase.of("call.no-type")
                        .with("value", name)
                        .with(
                                "choices",
                                RecordType.ALL.stream().map(RecordType::code).collect(Collectors.joining(", ")))));
    }
}
