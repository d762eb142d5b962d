package org.soilcheck.intake.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.rules.finding.Source;

/** Keeps tests apart whose numbers start again on each sheet, in each table, or in each day's file. */
final class TestNumbers {
    private TestNumbers() {}

    static void tellApart(List<TableGroup> groups, Set<String> ofEarlierFiles) {
        Map<String, List<TableGroup>> byFirstId = new LinkedHashMap<>();
        Map<Grid, List<TableGroup>> bySheet = new HashMap<>();
        for (TableGroup group : groups) {
            if (group.type.isTest()) {
                ids(group)
                        .ifPresent(ids -> byFirstId
                                .computeIfAbsent(
                                        group.type.code() + " "
                                                + ids.first().get(0).cell().shown(),
                                        any -> new ArrayList<>())
                                .add(group));
                bySheet.computeIfAbsent(group.sheet.grid(), any -> new ArrayList<>())
                        .add(group);
            }
        }
        Map<TableGroup, Integer> places = new HashMap<>();
        bySheet.values()
                .forEach(same -> IntStream.range(0, same.size())
                        .forEach(i -> places.put(same.get(i), same.size() > 1 ? i + 1 : 0)));
        byFirstId.forEach((first, same) -> {
            // A template's ids are the user's own, and a clash of them is a fault.
            boolean numbers = first.matches(".* \\d+")
                    || (same.stream().noneMatch(group -> group.plain) && first.matches("\\D*0*1"));
            boolean again = numbers && !ofEarlierFiles.add(first);
            for (TableGroup group : same) {
                Source place = group.sheet.grid().place();
                int table = places.getOrDefault(group, 0);
                boolean restarts = same.size() > 1 && (numbers || !group.plain || group.size > 1);
                group.prefix = (again ? place.file().replaceFirst(".*[/\\\\]", "") + "/" : "")
                        + (restarts ? (group.sheet.grid().name() + (table > 0 ? " #" + table : "")).strip() + "/" : "");
            }
        });
    }

    static void prefix(TableGroup group, RecordDraft draft) {
        if (!group.prefix.isEmpty()) {
            draft.entries.computeIfPresent("id", (any, id) -> id.saying(group.prefix + id.text()));
            draft.entries.computeIfPresent(
                    "retestOf",
                    (any, earlier) -> ids(group).stream()
                                    .flatMap(Series::filled)
                                    .anyMatch(id -> id.cell().shown().equals(earlier.text()))
                            ? earlier.saying(group.prefix + earlier.text())
                            : earlier);
        }
    }

    private static Optional<Series> ids(TableGroup group) {
        return group.series.stream()
                .filter(series -> series.is("id") && !series.first().isEmpty())
                .findFirst();
    }
}
