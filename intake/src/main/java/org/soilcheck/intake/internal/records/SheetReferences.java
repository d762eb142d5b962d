package org.soilcheck.intake.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.OtherTerms;

/** A field sheet that carries its own sand calibration, or its own curve, rests on it. */
final class SheetReferences {
    private SheetReferences() {}

    static void link(List<TableGroup> groups) {
        link(groups, RecordType.SAND_CALIBRATION, "calibration", Set.of("calibration", "sandDensity"));
        link(
                groups,
                RecordType.COMPACTION,
                "reference",
                Set.of("reference", "reference.maxDryDensity", OtherTerms.CORRECTED_PEAK));
    }

    private static void link(List<TableGroup> groups, RecordType type, String field, Set<String> instead) {
        List<TableGroup> offered =
                groups.stream().filter(group -> group.type == type).toList();
        if (offered.size() != 1
                || offered.get(0).plain
                || offered.get(0).line("id").isPresent()) {
            return;
        }
        TableGroup companion = offered.get(0);
        for (TableGroup group : groups) {
            if (!group.plain
                    && Column.named(group.type, field).isPresent()
                    && group.series.stream()
                            .noneMatch(series -> instead.contains(series.term())
                                    && !series.first().isEmpty())
                    && instead.stream().noneMatch(group.interpreter.answers().values()::containsKey)) {
                group.series.removeIf(series -> series.term().startsWith(field + ".")
                        || (field.equals("calibration") && series.term().matches("cone(Correction|Volume)")));
                group.series.add(constant(companion, field, idOf(companion)));
            }
        }
    }

    private static String idOf(TableGroup companion) {
        Optional<Series> named =
                companion.series.stream().filter(series -> series.is("id")).findFirst();
        String id = named.map(series -> series.at(0).cell().shown())
                .orElseGet(() -> companion
                        .sheet
                        .grid()
                        .place(Grid.spot(companion.top, companion.left))
                        .toString());
        if (named.isEmpty()) {
            companion.series.add(constant(companion, "id", id));
        }
        return id;
    }

    private static Series constant(TableGroup from, String field, String text) {
        CellValue value = new CellValue(from.sheet.grid(), Grid.spot(from.top, from.left), Cell.typed(text));
        Series series = new Series(
                Heading.of(field), value.grid(), value.spot(), 1, Series.SAME_BLOCK + Series.IN_TEXT, any -> value);
        series.becomes(field);
        return series;
    }
}
