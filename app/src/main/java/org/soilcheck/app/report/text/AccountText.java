package org.soilcheck.app.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.rules.finding.Wording;

/** A sheet's account as text: a map of its cells, its headings' meanings, and the cells that were not read. */
public final class AccountText {
    /** A larger sheet's map shows only its start. */
    private static final int MOST_ROWS = 100;

    private static final Map<Fate, String> SIGNS =
            Map.of(Fate.READ, "R", Fate.WORKING, "w", Fate.FURNITURE, ".", Fate.SET_ASIDE, "x", Fate.UNREAD, "?");

    private AccountText() {}

    public static String of(Account account, ReportOptions options) {
        Wording wording = options.wording();
        Grid grid = account.grid();
        List<String> lines = new ArrayList<>(List.of(grid.place().toString()));
        lines.add("  "
                + account.tally().entrySet().stream()
                        .sorted(Map.Entry.<Fate, Integer>comparingByKey().reversed())
                        .map(count -> SIGNS.get(count.getKey()) + " "
                                + wording.say(count.getKey().label()) + ": " + count.getValue())
                        .collect(Collectors.joining("   ")));
        lines.add("");
        lines.addAll(map(account));
        lines.add("");
        account.labels()
                .forEach((spot, label) -> lines.add("  %-6s %s  %s → %s"
                        .formatted(
                                Grid.address(spot), SIGNS.get(label.fate()), label.name(), meaning(label, wording))));
        lines.add("");
        IntStream listed = options.all()
                ? grid.filled()
                : grid.filled()
                        .filter(spot -> account.fate(spot) == Fate.UNREAD)
                        .limit(MOST_ROWS);
        listed.forEach(spot -> lines.add("  %-6s %s: %s"
                .formatted(
                        Grid.address(spot),
                        wording.say(account.fate(spot).label()),
                        grid.at(spot).shown())));
        return lines.stream()
                        .map(TextReport::printable)
                        .collect(Collectors.joining("\n"))
                        .stripTrailing() + "\n\n";
    }

    private static List<String> map(Account account) {
        Grid grid = account.grid();
        int rows = Math.min(grid.height(), MOST_ROWS);
        int width = IntStream.range(0, rows).map(grid::width).max().orElse(0);
        List<String> lines = new ArrayList<>(List.of("     "
                + IntStream.range(0, width)
                        .mapToObj(column -> "%3s".formatted(Grid.letters(column)))
                        .collect(Collectors.joining())));
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder("%5d".formatted(row + 1));
            for (int column = 0; column < grid.width(row); column++) {
                line.append("  ")
                        .append(grid.at(row, column).isBlank() ? " " : SIGNS.get(account.fate(Grid.spot(row, column))));
            }
            if (grid.width(row) > 0) {
                lines.add(line.toString().stripTrailing());
            }
        }
        return lines;
    }

    private static String meaning(Account.Label label, Wording wording) {
        if (label.field() != null) {
            return named(label.field(), wording);
        }
        return wording.say(label.fate().label())
                + label.nearest().stream()
                        .map(column -> " " + named(column, wording) + "?")
                        .collect(Collectors.joining());
    }

    /** With the name that {@code --map} takes. */
    private static String named(Column column, Wording wording) {
        return column.label(wording) + " (" + column.name() + ")";
    }
}
