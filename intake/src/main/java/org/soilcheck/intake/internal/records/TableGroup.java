package org.soilcheck.intake.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.Blocks;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.rules.general.Unread;

/** The tables and pairs of a sheet that make some records of one type together. Its slots are its first table's. */
final class TableGroup {
    final RecordType type;
    final Blocks sheet;
    final SeriesInterpreter interpreter;
    final int size;

    /** Its headings are a template's, and are read to the letter. */
    boolean plain;

    /** Empty for a test that is written as pairs. */
    final List<Table> tables = new ArrayList<>();

    final List<Series> series = new ArrayList<>();

    /** What holds or marks all its records. */
    final Set<Unread> unread = new LinkedHashSet<>();

    /** What its ids start with, where other tables have the same ones. */
    String prefix = "";

    int top;
    int bottom;
    final int left;
    final int right;

    TableGroup(RecordType type, Blocks sheet, SeriesInterpreter interpreter, Table table) {
        this.type = type;
        this.sheet = sheet;
        this.interpreter = interpreter;
        size = table.size();
        plain = interpreter.isPlain(type, table);
        top = table.top();
        bottom = table.bottom();
        left = table.left();
        right = table.right();
        tables.add(table);
        series.addAll(interpreter.read(type, table));
    }

    /** One test, around the pair that gives its first reading. */
    TableGroup(RecordType type, Blocks sheet, SeriesInterpreter interpreter, int spot) {
        this.type = type;
        this.sheet = sheet;
        this.interpreter = interpreter;
        size = 1;
        plain = false;
        top = Grid.row(spot);
        bottom = top;
        left = Grid.column(spot);
        right = left + 1;
    }

    /** Whether a slot is a point, a trial or a reading, and not a whole test. */
    static boolean hasItems(RecordType type) {
        return type == RecordType.COMPACTION
                || type == RecordType.SAND_CALIBRATION
                || type == RecordType.UNCONFINED_COMPRESSION;
    }

    /** What some series would give, with their masses settled. They are left as they are. */
    static Set<String> terms(RecordType type, List<Series> series) {
        List<Series> copies = series.stream()
                .filter(each -> !each.first().isEmpty())
                .map(Series::copy)
                .collect(Collectors.toCollection(ArrayList::new));
        MassRoles.settle(type, copies);
        return copies.stream().map(Series::term).filter(term -> !term.isEmpty()).collect(Collectors.toSet());
    }

    Set<String> terms() {
        return terms(type, series);
    }

    Optional<Series> line(String term) {
        return series.stream()
                .filter(each ->
                        !each.governs() && each.is(term) && !each.first().isEmpty())
                .findFirst();
    }

    /** Gives each series its last meaning, once the title block's are among them. */
    void settle() {
        series.sort(Comparator.comparingInt(each -> each.rank));
        if (!plain) {
            series.replaceAll(this::filledDown);
            MassRoles.settle(type, series);
            ConflictingSeries.settle(type, series, size);
            return;
        }
        if (series.stream()
                .anyMatch(each ->
                        each.governs() && Column.named(type, each.term()).isEmpty())) {
            MassRoles.settle(type, series);
        }
        ConflictingSeries.chooseAmong(
                type, series.stream().filter(Series::governs).toList());
    }

    /** A constant that is written under the first test alone is every test's. */
    private Series filledDown(Series line) {
        boolean constant = RequiredFields.isShared(line.term())
                || line.is(OtherTerms.TARE)
                || (line.meaning == null && line.kind() == Meanings.Values.FIGURES);
        return constant
                        && !line.governs()
                        && line.first().size() == 1
                        && !line.at(0).isBlank()
                ? line.over(size, Series.OWN, any -> line.at(0))
                : line;
    }

    /** Whether it has a field for a tray's mass or for stones, of which its words may only be speaking. */
    boolean allowsForTraysOrStones() {
        return series.stream().anyMatch(each -> each.term().matches("soilTare|oversize\\.(percent|.*Mass)"));
    }
}
