package org.soilcheck.intake.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;

/** Sheets that a test types out, with merges and formulas, and without the time that a workbook takes. */
public final class TypedGrids {
    private static final Pattern COMPUTED = Pattern.compile("(.*)\\{(.+)}");

    private static final Pattern FORMATTED = Pattern.compile("([\\d.]+)@(.+)");

    private TypedGrids() {}

    /** From each sheet's rows, as {@code sheets/README.md} describes them. The sheet with no name is a CSV file's. */
    public static List<Grid> of(String file, Map<String, List<String>> sheets) {
        GridBuilder grids = new GridBuilder(new MemoryBudget());
        sheets.forEach((name, lines) -> {
            List<List<String>> rows =
                    lines.stream().map(line -> List.of(line.split(";", -1))).toList();
            List<CellRangeAddress> merges = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    if (!at(rows, row, column).matches("[<^]?")) {
                        grids.put(row, column, cell(at(rows, row, column)));
                        merges.add(area(rows, row, column));
                    }
                }
            }
            merges.forEach(grids::merge);
            grids.endSheet(name.isEmpty() ? null : name);
        });
        return grids.build(file);
    }

    private static Cell cell(String text) {
        Matcher formatted = FORMATTED.matcher(text);
        if (formatted.matches()) {
            return NumberFormat.of(0, formatted.group(2)).cell(formatted.group(1), false);
        }
        Matcher computed = COMPUTED.matcher(text);
        if (!computed.matches()) {
            return Cell.typed(text.replace("\\n", "\n").replace("\\,", ";"));
        }
        String value = computed.group(1);
        return (value.startsWith("#") ? Cell.error(value) : NumberFormat.GENERAL.cell(value, false))
                .computedBy(computed.group(2));
    }

    private static CellRangeAddress area(List<List<String>> rows, int row, int column) {
        int bottom = row;
        int right = column;
        while (at(rows, bottom + 1, column).equals("^")) {
            bottom++;
        }
        while (at(rows, row, right + 1).equals("<")) {
            right++;
        }
        return new CellRangeAddress(row, bottom, column, right);
    }

    private static String at(List<List<String>> rows, int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : "";
    }
}
