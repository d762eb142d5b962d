package org.soilcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.TypedGrids;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.records.FormReader;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;
import org.soilcheck.intake.testing.SheetCase;
import org.soilcheck.intake.testing.WhatWasRead;

/** Small sheets, each beside what a person reads in it. They stop short of the engine, so a wrong field cannot hide behind a right verdict. */
class SheetCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "headings",
                "rows",
                "across",
                "pairs",
                "titles",
                "masses",
                "oversize",
                "cells",
                "unread",
                "workbooks",
                "laboratory",
                "templates"
            })
    void sheetsAreReadAsAPersonReadsThem(String topic) throws IOException {
        Map<Map<String, String>, Meanings> meanings = new HashMap<>();
        List<SheetCase> cases = SheetCase.of(topic);

        assertThat(cases).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> cases.forEach(each -> {
            WhatWasRead read = read(each, meanings);
            softly.assertThat(differences(each, read))
                    .as(() -> each.title() + " " + read.messages)
                    .isEmpty();
        }));
    }

    private static WhatWasRead read(SheetCase each, Map<Map<String, String>, Meanings> meanings) {
        Answers answers = Answers.of(each.option("map"), each.option("ignore"), each.option("set"));
        WhatWasRead read = new WhatWasRead();
        FormReader reader = new FormReader(
                TypedGrids.of(each.option("file").stream().findFirst().orElse("a.csv"), each.sheets()).stream()
                        .map(grid -> new FormReader.Sheet(grid, answers))
                        .toList(),
                each.option("type").stream().findFirst().flatMap(RecordType::of).orElse(null),
                each.option("decimal").stream()
                        .findFirst()
                        .map(DecimalMark::valueOf)
                        .orElse(null),
                meanings,
                read);
        reader.read(new HashSet<>(each.option("earlier")));
        reader.accounts()
                .forEach(account ->
                        account.tally().forEach((fate, count) -> read.cells.merge(fate.code(), count, Integer::sum)));
        return read;
    }

    private static List<String> differences(SheetCase each, WhatWasRead read) {
        List<String> differences = new ArrayList<>();
        Set<String> said = new TreeSet<>();
        List<Map<String, String>> records = new ArrayList<>();
        for (String line : each.expected()) {
            if (line.startsWith("saying ")) {
                if (read.messages.stream().noneMatch(message -> message.contains(line.substring("saying ".length())))) {
                    differences.add("not " + line);
                }
            } else if (line.startsWith("cells ")) {
                if (!line.equals("cells " + read.cells)) {
                    differences.add("cells " + read.cells + ", not " + line);
                }
            } else if (line.contains("=")) {
                records.add(fields(line));
            } else {
                said.add(line);
            }
        }
        if (read.cells.containsKey("unread") && read.messages.isEmpty()) {
            differences.add("cells are unread, and nothing says so");
        }
        if (!said.equals(read.said)) {
            differences.add("the file is " + read.said + ", not " + said);
        }
        if (records.size() != read.records.size()) {
            differences.add(records.size() + " records were meant: " + read.records);
            return differences;
        }
        for (int i = 0; i < records.size(); i++) {
            Map<String, String> meant = records.get(i);
            Map<String, String> found = read.records.get(i);
            int number = i + 1;
            Stream.concat(meant.keySet().stream(), found.keySet().stream().filter(field -> !field.startsWith("words ")))
                    .distinct()
                    .filter(field -> !Objects.equals(meant.get(field), found.get(field)))
                    .forEach(field -> differences.add(
                            number + ": " + field + " is '" + found.get(field) + "', not '" + meant.get(field) + "'"));
        }
        return differences;
    }

    private static Map<String, String> fields(String line) {
        Map<String, String> fields = new TreeMap<>();
        for (String item : line.split(" \\| ", -1)) {
            if (item.startsWith("-")) {
                fields.keySet().removeIf(field -> field.startsWith(item.substring(1)));
            } else {
                String[] parts = item.split("=", 2);
                fields.put(parts[0], parts.length == 1 ? "" : parts[1]);
            }
        }
        return fields;
    }
}
