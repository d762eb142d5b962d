package org.soilcheck.register.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.model.Trend;

/** K over time. */
public record Trends(Index index) {
    /** Ours: the days before the latest test that are shown, and the groups, the busiest first. */
    private static final int DAYS = 180;

    private static final int MOST_GROUPS = 12;

    /** Tests that name no curve or laboratory are under an empty name. */
    public List<Trend> by(Trend.By by) {
        String tested =
                " FROM record WHERE withdrawn = 0 AND degree IS NOT NULL AND type || '' IN " + Index.FIELD_TESTS;
        Optional<String> last = index.handle()
                .createQuery("SELECT test_date" + tested + " AND test_date IS NOT NULL ORDER BY test_date DESC LIMIT 1")
                .mapTo(String.class)
                .findOne();
        if (last.isEmpty()) {
            return List.of();
        }
        Map<String, List<Trend.Day>> groups = new TreeMap<>();
        index.handle()
                .select(
                        "SELECT coalesce(" + (by == Trend.By.LAB ? "lab" : "reference")
                                + ", ''), test_date, count(*), avg(degree), min(degree)" + tested
                                + " AND test_date >= ? GROUP BY 1, 2 ORDER BY 2",
                        LocalDate.parse(last.get()).minusDays(DAYS).toString())
                .map((row, context) -> Map.entry(
                        row.getString(1),
                        new Trend.Day(
                                LocalDate.parse(row.getString(2)),
                                row.getInt(3),
                                Math.round(10 * row.getDouble(4)) / 10.0,
                                row.getDouble(5))))
                .forEach(day -> groups.computeIfAbsent(day.getKey(), any -> new ArrayList<>())
                        .add(day.getValue()));
        return groups.entrySet().stream()
                .map(group -> new Trend(group.getKey(), List.copyOf(group.getValue())))
                .sorted(Comparator.comparingInt(trend ->
                        -trend.days().stream().mapToInt(Trend.Day::tests).sum()))
                .limit(MOST_GROUPS)
                .toList();
    }
}
