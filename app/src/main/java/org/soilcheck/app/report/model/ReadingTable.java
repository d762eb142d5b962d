package org.soilcheck.app.report.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows of readings under shared headings. A row may lack some of the columns. */
public record ReadingTable(String caption, List<String> headings, List<List<String>> rows) {
    public static ReadingTable of(String caption, List<List<Reading>> rows) {
        List<String> headings = rows.stream()
                .flatMap(List::stream)
                .map(Reading::heading)
                .distinct()
                .toList();
        return new ReadingTable(
                caption,
                headings,
                rows.stream().map(row -> cells(row, headings)).toList());
    }

    private static List<String> cells(List<Reading> row, List<String> headings) {
        Map<String, String> values = new HashMap<>();
        row.forEach(reading -> values.put(reading.heading(), reading.value()));
        return headings.stream()
                .map(heading -> values.getOrDefault(heading, ""))
                .toList();
    }
}
