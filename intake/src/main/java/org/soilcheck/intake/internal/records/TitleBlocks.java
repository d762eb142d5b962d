package org.soilcheck.intake.internal.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.ValuesInText;

/** Gives each group the pairs and the running text that govern it: its own title block and footer, then the sheet's, then a cover sheet's. */
final class TitleBlocks {
    /** What is true of one test or one curve, and never of the next. */
    private static final Pattern NOT_PASSED_ON = Pattern.compile(
            "id|chainage|offset|side|elevation|retestOf|rework|remarks|reported.*|moisture.*|gross-.*|net-.*|mass|heights|diameters|coneBefore|coneAfter|fines-percent|oversize\\.(?!bulkGravity|moisture).*");

    /** Groups that stand side by side are one band. */
    private final List<List<TableGroup>> bands = new ArrayList<>();

    private final TreeMap<Integer, Integer> bandsByTop = new TreeMap<>();

    TitleBlocks(SheetGroups sheet) {

        for (TableGroup group : sheet.groups) {
            if (bands.isEmpty() || group.top > bottom(bands.size() - 1)) {
                bandsByTop.put(group.top, bands.size());
                bands.add(new ArrayList<>());
            }
            bands.get(bands.size() - 1).add(group);
        }
    }

    /** What a sheet's pairs and notes say, in the terms of one type. */
    static List<Series> said(SheetGroups sheet, RecordType type) {
        List<Series> said = new ArrayList<>();
        for (Series constant : sheet.constants) {
            Series pair = sheet.interpreter.read(type, constant);
            boolean degree = pair.size == 1
                    && pair.is("reported.relativeCompaction")
                    && pair.at(0).text().matches("(?i)[K≥>].*");
            if (degree
                    || (pair.meaning == null
                            && !pair.setAside
                            && type.isFieldTest()
                            && pair.size == 1
                            && pair.at(0).text().matches("K ?\\d+")
                            && pair.at(0).cell().isFigure())) {
                pair.becomes("requiredCompaction");
            }
            // A method or a standard is named among other words, and a form's reference by the lab's own number.
            if (!pair.isGiven()
                    && Column.named(type, pair.term())
                            .filter(column -> column.shape() instanceof Shape.Choice
                                    ? CellConverter.choice(column, pair.at(0).text())
                                            .isEmpty()
                                    : pair.is("standard"))
                            .isPresent()) {
                pair.becomes(OtherTerms.HARMLESS);
            }
            // Words that state a window, or a K among others, are read for that and are no figure.
            if (!pair.isGiven()
                    && pair.size == 1
                    && pair.at(0).cell().isText()
                    && Column.named(type, pair.term()).filter(Column::isNumeric).isPresent()
                    && (ValuesInText.degrees(pair.at(0).text()).findAny().isPresent()
                            || pair.statesAWindow(pair.at(0)))) {
                pair.becomes(OtherTerms.HARMLESS);
            }
            // Prose is too loose for the counts of an apparatus, as in "3 layers of 25 blows".
            if (pair.rank >= Series.IN_TEXT && pair.term().matches("layers|blowsPerLayer")) {
                pair.becomes(OtherTerms.HARMLESS);
            }
            said.add(pair);
            if (!pair.setAside
                    && pair.size == 1
                    && pair.rank < Series.IN_TEXT
                    && !pair.is("remarks")
                    && (pair.meaning == null
                            || pair.is(OtherTerms.HARMLESS)
                            || pair.at(0).cell().isText())) {
                said.addAll(mentions(
                        type, pair.at(0), pair.heading.name() + " " + pair.at(0).text(), sheet));
            }
        }
        sheet.sheet.notes().forEach(note -> said.addAll(mentions(type, note, note.text(), sheet)));
        if (type.isFieldTest()
                && sheet.sheet.grid().name().matches("(?siu).*(?:(?-i:K) ?\\d|lô |lot ).*")
                && !sheet.groups.isEmpty()) {
            said.addAll(mentions(
                    type,
                    new CellValue(sheet.sheet.grid(), 0, Cell.BLANK),
                    sheet.sheet.grid().name(),
                    sheet));
        }
        return said;
    }

    private static List<Series> mentions(RecordType type, CellValue where, String text, SheetGroups sheet) {
        return sheet.interpreter.answers().ignores(Grid.address(where.spot()))
                ? List.of()
                : ValuesInText.in(type, text).stream()
                        .filter(mention -> Column.named(type, mention.getKey()).isPresent())
                        .map(mention -> {
                            CellValue value = new CellValue(where.grid(), where.spot(), Cell.typed(mention.getValue()));
                            Series series = new Series(
                                    Heading.of(Grid.address(where.spot())),
                                    where.grid(),
                                    where.spot(),
                                    1,
                                    Series.SAME_BLOCK + Series.IN_TEXT,
                                    any -> value);
                            series.becomes(mention.getKey());
                            return series;
                        })
                        .toList();
    }

    /** Hands out what this sheet says to its groups of one type, and then what cover sheets say. */
    void handOut(RecordType type, List<Series> said, List<Series> covers) {
        List<Series> known = said.stream().filter(Series::isTaken).toList();
        int last = bands.size() - 1;
        Set<String> inTitle = known.stream()
                .filter(pair -> Grid.row(pair.spot) < bands.get(0).get(0).top)
                .map(Series::term)
                .collect(Collectors.toSet());
        Set<String> inFooter = known.stream()
                .filter(pair -> Grid.row(pair.spot) > bottom(last))
                .map(Series::term)
                .collect(Collectors.toSet());
        Map<Integer, List<Series>> homes =
                known.stream().collect(Collectors.groupingBy(pair -> home(pair, inTitle, inFooter)));
        Map<String, List<Series>> later = byTerm(known.stream()
                .filter(pair -> !inTitle.contains(pair.term()) && isPassedOn(type, pair))
                .toList());
        Map<String, List<Series>> earlier = new LinkedHashMap<>();
        for (int band = 0; band <= last; band++) {
            Map<String, List<Series>> own = byTerm(homes.getOrDefault(band, List.of()));
            for (TableGroup group : bands.get(band)) {
                if (group.type == type) {
                    int beside = bands.get(band).size();
                    own.values()
                            .forEach(same ->
                                    give(group, beside > 1 ? overItself(group, same) : same, Series.SAME_BLOCK));
                    earlier.entrySet().stream()
                            .filter(entry -> !own.containsKey(entry.getKey()))
                            .forEach(entry -> give(group, entry.getValue(), Series.EARLIER_BLOCK));
                    // A value given once anywhere on the sheet is the sheet's.
                    later.entrySet().stream()
                            .filter(entry -> entry.getValue().size() == 1
                                    && !own.containsKey(entry.getKey())
                                    && !earlier.containsKey(entry.getKey()))
                            .forEach(entry -> give(group, entry.getValue(), Series.LATER_BLOCK));
                    give(group, covers, Series.COVER_SHEET);
                }
            }
            own.forEach((term, same) ->
                    earlier.compute(term, (any, old) -> isPassedOn(type, same.get(0)) ? same : null));
        }
    }

    static boolean isPassedOn(RecordType type, Series pair) {
        return !NOT_PASSED_ON.matcher(pair.term()).matches() && !RequiredFields.isOwn(type, pair.term());
    }

    private static Map<String, List<Series>> byTerm(List<Series> pairs) {
        return pairs.stream()
                .collect(Collectors.groupingBy(
                        pair -> pair.term() + (pair.rank >= Series.IN_TEXT ? " in text" : ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** Between two tables, a pair is the lower one's title if the first table has such a title, and else the upper one's footer. */
    private int home(Series pair, Set<String> inTitle, Set<String> inFooter) {
        Map.Entry<Integer, Integer> above = bandsByTop.floorEntry(Grid.row(pair.spot));
        if (above == null) {
            return 0;
        }
        int band = above.getValue();
        if (band == bands.size() - 1 || Grid.row(pair.spot) <= bottom(band)) {
            return band;
        }
        boolean title = inTitle.contains(pair.term())
                || (!inFooter.contains(pair.term())
                        && (pair.is("id") || isPassedOn(bands.get(band).get(0).type, pair)));
        return title ? band + 1 : band;
    }

    private int bottom(int band) {
        List<TableGroup> groups = bands.get(band);
        return Math.max(groups.get(0).bottom, groups.get(groups.size() - 1).bottom);
    }

    private static List<Series> overItself(TableGroup group, List<Series> same) {
        List<Series> over = same.stream()
                .filter(pair -> Grid.column(pair.spot) >= group.left && Grid.column(pair.spot) <= group.right)
                .toList();
        return over.isEmpty() && (same.size() > 1 || isPassedOn(group.type, same.get(0))) ? same : over;
    }

    private static void give(TableGroup group, List<Series> pairs, int rank) {
        pairs.forEach(pair -> group.series.add(pair.ranked(rank)));
    }
}
