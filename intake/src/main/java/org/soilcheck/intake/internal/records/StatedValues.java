package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Unread;

/**
 * What a field test's form says beside its fields: a lot, a K or a peak among a row's words, in a title, or once over a run of
 * blank cells. It fills a field that is empty, and holds the test if it is stricter than the field.
 */
final class StatedValues {
    private static final Set<String> STRICTER_IF_HIGHER =
            Set.of("requiredCompaction", "requiredDryDensity", "reference.maxDryDensity");
    private static final Pattern MAY_STATE = Pattern.compile("(?s).*[\\p{L}%].*\\d.*|.*\\d.*[\\p{L}%].*");

    /** Ours: a longer text is prose. */
    private static final int LONGEST = 400;

    /** Ours, in g/cm3: a peak that is quoted to two decimals is the same peak. */
    private static final double HALF_A_DIGIT = 0.0051;

    private final TableGroup group;
    private final boolean form;
    private final Map<Series, CellValue> above = new HashMap<>();

    StatedValues(TableGroup group) {
        this.group = group;
        form = group.type.isFieldTest() && isForm(group);
    }

    /** With each cell of a record's row, in order. */
    void note(RecordDraft draft, Series line, CellValue cell, CellConverter values) {
        if (!form || line.meaning == null) {
            return;
        }
        if (STRICTER_IF_HIGHER.contains(line.term()) || line.is("lot")) {
            CellValue last = cell.isBlank() ? above.get(line) : null;
            if (last != null) {
                Optional.ofNullable(values.read(
                                group.type,
                                Column.named(group.type, line.term()).orElse(null),
                                line,
                                last,
                                false))
                        .ifPresent(draft.stated::add);
            } else if (!cell.isBlank()) {
                above.put(line, cell);
            }
        } else if (cell.cell().kind() == Cell.Kind.TYPED
                && !cell.cell().isPlainNumber()
                && cell.text().length() < LONGEST
                && !line.is("id")
                && !line.is("chainage")
                && !line.is("reportedPass")
                && !Column.named(group.type, line.term()).map(Column::isNumeric).orElse(line.is(OtherTerms.WORKING))
                && MAY_STATE.matcher(cell.text()).matches()) {
            inWords(draft, line, cell);
        }
    }

    private void inWords(RecordDraft draft, Series line, CellValue cell) {
        for (Map.Entry<String, String> mention : ValuesInText.in(group.type, cell.text())) {
            if (STRICTER_IF_HIGHER.contains(mention.getKey())) {
                Series as = line.ranked(Series.OWN);
                as.becomes(mention.getKey());
                draft.stated.add(new DraftValue(mention.getValue(), cell, as, null));
            }
        }
        ValuesInText.lots(cell.text())
                .forEach(lot -> draft.unread.add(UnreadMessages.name(cell, lot, line.heading.name())));
        if (ValuesInText.givesAMass(cell.text()) && !group.allowsForTraysOrStones()) {
            draft.unread.add(
                    UnreadMessages.figure(cell, Phrase.of("intake.in-a-note").with("heading", line.heading.name())));
        }
    }

    /** Once the title block has given the record its values. */
    static void weigh(RecordDraft draft) {
        for (DraftValue stated : draft.stated) {
            String field = stated.series().term();
            // A test for information leaves its lot blank on purpose.
            if (field.equals("lot") && draft.text("forInformation").equals("true")) {
                continue;
            }
            if (!field.startsWith("reference")
                    || !(draft.entries.containsKey("reference") || draft.has(OtherTerms.CORRECTED_PEAK))) {
                draft.entries.putIfAbsent(field, stated);
            }
            holdIfStricter(draft, stated);
        }
        for (DraftValue other : draft.dropped) {
            if ((STRICTER_IF_HIGHER.contains(other.series().term())
                            || other.series().is("lot"))
                    && other.series().rank == Series.SAME_BLOCK + Series.IN_TEXT
                    && Optional.ofNullable(draft.entries.get(other.series().term()))
                            .filter(used -> used.series().governs())
                            .isPresent()) {
                holdIfStricter(draft, other);
            }
        }
    }

    private static void holdIfStricter(RecordDraft draft, DraftValue other) {
        DraftValue used = draft.entries.get(other.series().term());
        if (other.series().is("lot")) {
            // It holds the test only if it is another lot of the run.
            draft.unread.add(UnreadMessages.name(
                    other.from(), other.text(), other.series().heading.name()));
            return;
        }
        if (used == null || used.figure().isEmpty() || other.figure().isEmpty()) {
            return;
        }
        boolean stricter = other.series().is("requiredCompaction")
                ? other.percent() > used.percent() + 1e-9
                : density(other) > density(used) + HALF_A_DIGIT;
        if (stricter) {
            draft.unread.add(UnreadMessages.figure(
                    other.from(),
                    Phrase.of("intake.stricter")
                            .with("value", other.text())
                            .with("used", used.text())
                            .with("cell", used.from().address())
                            .with("heading", other.series().heading.name())));
        }
    }

    /** In g/cm3, which a bare figure is in. */
    private static double density(DraftValue peak) {
        RoughNumber figure = peak.figure().orElseThrow();
        return figure.unit() == Unit.NONE ? figure.number() : figure.size() / new RoughNumber(1, 0, Unit.G_CM3).size();
    }

    /** A second page, or a second table, may be of the lot that only the first names. */
    static void holdTheLotless(List<TableGroup> groups) {
        Map<Boolean, List<TableGroup>> named = groups.stream()
                .filter(group -> group.type.isFieldTest())
                .collect(
                        Collectors.partitioningBy(group -> group.series.stream().anyMatch(series -> series.is("lot"))));
        Map<String, CellValue> lots = new LinkedHashMap<>();
        requireNonNull(named.get(true)).stream()
                .flatMap(group -> group.series.stream())
                .filter(series -> series.is("lot"))
                .flatMap(series -> series.first().stream())
                .forEach(cell -> lots.putIfAbsent(cell.cell().shown(), cell));
        List<TableGroup> lotless = requireNonNull(named.get(false)).stream()
                .filter(group -> isForm(group) && !group.interpreter.answers().ignoresAll())
                .toList();
        lots.values().stream()
                .limit(AccountWriter.MOST_NAMED)
                .forEach(cell -> AccountWriter.hold(
                        lotless,
                        new Unread(
                                Unread.Kind.NOTE,
                                cell.cell().shown(),
                                null,
                                UnreadMessages.at(
                                        cell,
                                        Phrase.of("intake.no-lot")
                                                .with("value", cell.cell().shown())))));
    }

    /** A template with nothing around it is read to the letter. */
    private static boolean isForm(TableGroup group) {
        return !group.plain || group.series.stream().anyMatch(Series::governs);
    }
}
