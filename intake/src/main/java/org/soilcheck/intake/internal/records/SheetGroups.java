package org.soilcheck.intake.internal.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.blocks.Blocks;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.LabelValuePair;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.blocks.TableLine;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Vocabulary;

/** Gathers a sheet's tables into groups. A table with readings of its own starts one; a table of tins, say, joins one. */
final class SheetGroups {
    private static final Set<String> DENSITIES = Set.of("wetDensity", "dryDensity");

    /** Ours. */
    private static final int SMALL = 5;

    final Blocks sheet;
    final SeriesInterpreter interpreter;
    final TypeDetector types;
    final List<TableGroup> groups = new ArrayList<>();

    /** The pairs, and the tables that only give constants. They have no meanings yet. */
    final List<Series> constants = new ArrayList<>();

    /** The tables that are in no group. */
    final List<Table> rest = new ArrayList<>();

    /** The cells of a column of types that name none. */
    final List<CellValue> unknownTypes = new ArrayList<>();

    SheetGroups(Blocks sheet, SeriesInterpreter interpreter, TypeDetector types) {
        this.sheet = sheet;
        this.interpreter = interpreter;
        this.types = types;
        sheet.pairs().stream().map(Series::of).forEach(constants::add);
        List<Table> others = new ArrayList<>();
        for (Table table : sheet.tables()) {
            if (interpreter.answers().ignores(table.range())) {
                rest.add(table);
            } else if (!splitByType(table)) {
                types.of(table)
                        .ifPresentOrElse(
                                type -> restarts(type, table).forEach(part -> start(type, part)),
                                () -> others.add(table));
            }
        }
        others.removeIf(table -> table.size() == 1 ? takeAsConstants(table) : takeAsPairs(table));
        findTestsInPairs();
        groups.sort(Comparator.comparingInt(group -> group.top));
        TreeMap<Integer, TableGroup> byTop = new TreeMap<>();
        groups.forEach(group -> byTop.putIfAbsent(group.top, group));
        for (Table table : others) {
            List<TableGroup> near = Stream.of(byTop.floorEntry(table.top()), byTop.higherEntry(table.top()))
                    .filter(Objects::nonNull)
                    .map(Map.Entry::getValue)
                    .toList();
            boolean placed = near.isEmpty()
                    ? types.titled.stream().anyMatch(type -> givesConstants(type, table)) && takeAsConstants(table)
                    : near.stream()
                            .anyMatch(group ->
                                    givesConstants(group.type, table) ? takeAsConstants(table) : join(group, table));
            if (!placed) {
                rest.add(table);
            }
        }
    }

    private boolean splitByType(Table table) {
        TableLine line = table.lines().stream()
                .filter(each -> Vocabulary.is("word.type", each.heading().text()))
                .findFirst()
                .orElse(null);
        Map<String, Optional<RecordType>> named = new HashMap<>();
        if (line == null
                || table.values(line)
                        .limit(InputLimits.LIST_ITEMS)
                        .noneMatch(value -> named.computeIfAbsent(value.text(), Vocabulary::typeNamed)
                                .isPresent())) {
            return false;
        }
        List<Optional<RecordType>> ofSlot = new ArrayList<>();
        for (int slot = 0; slot < table.size(); slot++) {
            CellValue value = table.value(line, slot);
            ofSlot.add(
                    !value.isBlank()
                            ? named.computeIfAbsent(value.text(), Vocabulary::typeNamed)
                            : slot > 0 ? ofSlot.get(slot - 1) : types.of(table));
            if (!value.isBlank() && ofSlot.get(slot).isEmpty()) {
                unknownTypes.add(value);
            }
        }
        ofSlot.stream()
                .flatMap(Optional::stream)
                .distinct()
                .forEach(type -> groups.add(new TableGroup(
                        type,
                        sheet,
                        interpreter,
                        table.only(slot -> ofSlot.get(slot).equals(Optional.of(type))))));
        return true;
    }

    /** Where its numbering starts again, a table holds another day's tests, or another curve. */
    private List<Table> restarts(RecordType type, Table table) {
        Series numbers = interpreter.read(type, table).stream()
                .filter(series -> series.is(TableGroup.hasItems(type) ? OtherTerms.SERIAL : "id")
                        && series.at(0).text().matches("\\D{0,6}0*1|I"))
                .findFirst()
                .orElse(null);
        if (numbers == null
                || (!TableGroup.hasItems(type)
                        && interpreter.isPlain(type, table)
                        && !numbers.at(0).cell().isPlainNumber())) {
            return List.of(table);
        }
        List<Table> parts = new ArrayList<>();
        int from = 0;
        String last = numbers.at(0).text();
        for (int slot = 1; slot <= table.size(); slot++) {
            String number = slot == table.size() ? "" : numbers.at(slot).text();
            if (slot == table.size() || (number.equals(numbers.at(0).text()) && !number.equals(last))) {
                parts.add(new Table(
                        table.grid(),
                        table.across(),
                        table.lines(),
                        table.slots().subList(from, slot),
                        table.top()));
                from = slot;
            }
            last = number.isEmpty() ? last : number;
        }
        return parts;
    }

    private void start(RecordType type, Table table) {
        TableGroup last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
        if (last == null || last.type != type || last.tables.get(0).lines() == table.lines() || !join(last, table)) {
            groups.add(new TableGroup(type, sheet, interpreter, table));
        }
    }

    private boolean join(TableGroup group, Table table) {
        List<Series> lines = interpreter.read(group.type, table);
        Set<String> ours = readings(group.type, group.terms());
        Set<String> theirs = readings(group.type, TableGroup.terms(group.type, lines));
        if (group.type == RecordType.COMPACTION
                && !DENSITIES.containsAll(ours.stream()
                        .filter(term -> RequiredFields.isOwn(group.type, term))
                        .toList())) {
            // Densities beside weighings are working, and so is a moisture beside tins.
            theirs.removeAll(DENSITIES);
        }
        if (theirs.stream().anyMatch(term -> term.startsWith("moisture."))) {
            theirs.remove("moisture");
        }
        boolean furtherTins = table.across()
                && table.top() <= group.bottom + 2
                && theirs.stream().allMatch(term -> term.startsWith("moisture."));
        boolean adds = !theirs.isEmpty()
                && (Collections.disjoint(ours, theirs) || furtherTins)
                && !(theirs.equals(Set.of("moisture")) && ours.contains("moisture.dry"));
        boolean continues = theirs.isEmpty()
                && table.across()
                && group.tables.stream()
                        .anyMatch(other -> other.across()
                                && other.slots().get(0).equals(table.slots().get(0)));
        Optional<List<Series>> aligned = (adds || continues)
                        && !(group.plain
                                && interpreter.isPlain(group.type, table)
                                && types.of(table).isPresent())
                ? Slots.align(group, table, lines)
                : Optional.empty();
        aligned.ifPresent(series -> {
            group.series.addAll(series);
            // Its spare rows, with their tares, and its means answer to no slot.
            lines.forEach(line -> IntStream.range(0, table.size())
                    .filter(slot -> !Slots.isReading(line.at(slot))
                            || (line.meaning != null
                                    && (!line.meaning.isReading()
                                            || line.is("id")
                                            || line.term().endsWith(OtherTerms.TARE)
                                            || RequiredFields.isShared(line.term())))
                            || Slots.summaryWord(lines, slot).isPresent())
                    .forEach(slot -> sheet.account().mark(line.at(slot).spot(), Fate.FURNITURE)));
            group.tables.add(table);
            group.plain = false;
            group.top = Math.min(group.top, table.top());
            group.bottom = Math.max(group.bottom, table.bottom());
        });
        return aligned.isPresent();
    }

    private static Set<String> readings(RecordType type, Set<String> terms) {
        return terms.stream()
                .filter(term -> !term.startsWith("reported.")
                        && Column.named(type, term)
                                .map(Column::isNumeric)
                                .orElse(term.equals(OtherTerms.CORRECTED_PEAK)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private boolean takeAsConstants(Table table) {
        List<Series> lines =
                table.lines().stream().map(line -> Series.of(table, line)).toList();
        // One row of another test's results is no title block.
        if (table.size() == 1
                && interpreter.read(RecordType.SAND_CONE, table).stream()
                        .anyMatch(series -> series.is("reported.relativeCompaction") || series.is("sandAfter"))
                && sheet.tables().stream().anyMatch(other -> types.of(other).isPresent())) {
            return false;
        }
        if (table.size() == 1
                && lines.stream()
                                        .filter(series -> interpreter.meanings().isKnown(series.heading)
                                                || series.first().isEmpty())
                                        .count()
                                * 2
                        <= lines.size()) {
            return false;
        }
        List<Integer> slots = IntStream.range(0, table.size())
                .filter(slot ->
                        table.size() == 1 || Slots.summaryWord(lines, slot).isEmpty())
                .boxed()
                .toList();
        for (Series line : lines) {
            List<CellValue> values = slots.stream()
                    .map(line::at)
                    .filter(value -> !value.isBlank())
                    .distinct()
                    .toList();
            List<CellValue> means =
                    line.filled().filter(value -> !values.contains(value)).toList();
            means.forEach(value -> sheet.account().mark(value.spot(), Fate.WORKING));
            // Of a result, only the mean is the test's.
            List<CellValue> given = !means.isEmpty()
                            && (values.isEmpty()
                                    || groups.stream()
                                            .limit(1)
                                            .anyMatch(group -> interpreter
                                                    .read(group.type, line)
                                                    .term()
                                                    .startsWith("reported.")))
                    ? means
                    : values;
            values.stream()
                    .filter(value -> !given.contains(value))
                    .forEach(value -> sheet.account().mark(value.spot(), Fate.WORKING));
            if (!given.isEmpty()) {
                constants.add(line.over(given.size(), Series.SAME_BLOCK, given::get));
            }
        }
        return true;
    }

    private void findTestsInPairs() {
        List<Series> pairs = constants.stream()
                .filter(pair -> pair.rank < Series.IN_TEXT && Slots.isReading(pair.at(0)))
                .toList();
        RecordType type = types.ofPairs(pairs).orElse(null);
        if (type == null) {
            return;
        }
        List<Series> own = pairs.stream()
                .map(pair -> interpreter.read(type, pair))
                .filter(pair -> RequiredFields.isOwn(type, pair.term()))
                .toList();
        // Beside a table, a reading or two in the title block are its constants.
        Set<String> terms = TableGroup.terms(
                type, pairs.stream().map(pair -> interpreter.read(type, pair)).toList());
        if (own.isEmpty()
                || (!groups.isEmpty()
                        && RequiredFields.unmet(type, terms).stream()
                                .anyMatch(term -> RequiredFields.isOwn(type, term) || !type.isFieldTest()))) {
            return;
        }
        own.stream()
                .filter(pair -> pair.is(own.get(0).term()))
                .forEach(pair -> groups.add(new TableGroup(type, sheet, interpreter, pair.spot)));
    }

    /** A specimen's sizes, or the pours of a cone: a table that gives the whole test, and none of its points. */
    private boolean givesConstants(RecordType type, Table table) {
        Set<String> all = TableGroup.terms(type, interpreter.read(type, table));
        Set<String> terms = readings(type, all);
        return TableGroup.hasItems(type)
                && (!terms.isEmpty()
                        || (table.values(table.lines().get(0)).distinct().count() < 4
                                && all.stream().anyMatch(term -> term.startsWith("reported."))
                                && all.stream().noneMatch(term -> term.equals("id"))))
                && terms.stream()
                        .noneMatch(term -> Column.named(type, term)
                                .filter(Column::isInItem)
                                .isPresent());
    }

    /** A small table in which a value needs both its headings: "Filling the template" across, and "Start" above. */
    private boolean takeAsPairs(Table table) {
        TableLine labels = table.lines().get(0);
        if (table.across()
                || table.size() > SMALL
                || table.lines().size() > SMALL
                || !table.values(labels)
                        .allMatch(label -> label.cell().isText() && label.text().matches("\\D+ \\D+"))) {
            return false;
        }
        List<Series> pairs = new ArrayList<>();
        for (int slot = 0; slot < table.size(); slot++) {
            for (TableLine line : table.lines().subList(1, table.lines().size())) {
                CellValue value = table.value(line, slot);
                Heading both = new Heading(
                        table.value(labels, slot).text() + " " + line.heading().text(),
                        labels.heading().text(),
                        "",
                        line.heading().asides());
                if (!value.isBlank()) {
                    pairs.add(Series.of(new LabelValuePair(both, value.spot(), value, false)));
                }
            }
        }
        boolean understood = types.titled.stream()
                .anyMatch(type -> pairs.stream()
                                .map(pair -> interpreter.read(type, pair))
                                .allMatch(pair -> pair.meaning != null
                                        && pair.meaning.match() == Meaning.Match.WORDS
                                        && !pair.is(OtherTerms.HARMLESS))
                        && pairs.stream()
                                .map(pair -> interpreter.read(type, pair))
                                .filter(pair -> !pair.is(OtherTerms.WORKING))
                                .collect(Collectors.groupingBy(Series::term, Collectors.counting()))
                                .values()
                                .stream()
                                .allMatch(count -> count == 1));
        if (understood) {
            constants.addAll(pairs);
            table.values(labels).forEach(label -> sheet.account().mark(label.spot(), Fate.FURNITURE));
        }
        return understood;
    }
}
