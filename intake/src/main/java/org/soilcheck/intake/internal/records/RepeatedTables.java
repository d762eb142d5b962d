package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;

/** Knows a table that only repeats what others give: a report's summary, a chart's points, a cover sheet's tally. */
final class RepeatedTables {
    /** Ours: the records whose figures are looked among. */
    private static final int MOST_RECORDS = 500;

    private static final double ROUNDING = 0.001;

    private final List<TableGroup> groups;
    private final TrialChecks trials;
    private final Formulas formulas;
    private final Set<RecordType> whole = EnumSet.noneOf(RecordType.class);
    private @Nullable Map<String, List<RoughNumber>> figures;

    RepeatedTables(List<TableGroup> groups, TrialChecks trials, Formulas formulas) {
        this.groups = List.copyOf(groups);
        this.trials = trials;
        this.formulas = formulas;
        groups.stream().filter(RepeatedTables::isWhole).forEach(group -> whole.add(group.type));
    }

    /** Whether a group lacks the raw readings that another of its type has. */
    boolean mayRepeat(TableGroup group) {
        return groups.size() > 1
                && !isWhole(group)
                && (whole.contains(group.type) || (!whole.isEmpty() && !group.plain));
    }

    /** Whether every figure of some lines is one that the workbook's records already have. */
    boolean isRepeated(RecordType type, List<Series> lines) {
        // The line of zero air voids is drawn through moistures that are chosen, not measured.
        if (type == RecordType.COMPACTION
                && lines.size() < 4
                && lines.stream().anyMatch(series -> series.says("voids") || series.says("saturation"))) {
            return true;
        }
        return !groups.isEmpty()
                && lines.stream().allMatch(series -> {
                    boolean figuresCount = series.meaning == null
                            || series.is(OtherTerms.WORKING)
                            || Column.named(type, series.term())
                                    .map(Column::isNumeric)
                                    .orElse(series.meaning.isReading());
                    return !figuresCount
                            || series.setAside
                            || series.filled()
                                    .filter(cell -> cell.cell().isFigure()
                                            && !cell.cell().isZeroOrError())
                                    .allMatch(cell -> formulas.isDerived(cell) || isKnown(series, cell));
                });
    }

    private static boolean isWhole(TableGroup group) {
        Set<String> terms = group.series.stream()
                .filter(series -> !series.first().isEmpty())
                .map(Series::term)
                .filter(term -> !term.equals("dryDensity"))
                .collect(Collectors.toSet());
        boolean computed = TableGroup.hasItems(group.type)
                && group.series.stream()
                        .filter(series -> RequiredFields.isOwn(group.type, series.term()))
                        .allMatch(Series::isComputed);
        return !computed
                && RequiredFields.unmet(group.type, terms).stream()
                        .noneMatch(term -> RequiredFields.isOwn(group.type, term));
    }

    private boolean isKnown(Series series, CellValue cell) {
        figures = figures == null ? gather() : figures;
        String name = name(series.term());
        Optional<RoughNumber> figure =
                RoughNumber.of(cell.cell(), series.meaning == null ? null : series.meaning.unit());
        Stream<RoughNumber> among = figures.containsKey(name) && !name.isEmpty() && !series.is(OtherTerms.WORKING)
                ? requireNonNull(figures.get(name)).stream()
                : series.meaning != null && series.meaning.isReading() && RequiredFields.isShared(series.term())
                        ? Stream.empty()
                        : figures.values().stream().flatMap(List::stream);
        return figure.isPresent() && among.anyMatch(other -> figure.get().shows(other, ROUNDING));
    }

    private Map<String, List<RoughNumber>> gather() {
        Map<String, List<RoughNumber>> all = new HashMap<>();
        int left = MOST_RECORDS;
        for (TableGroup group :
                groups.stream().filter(each -> whole.isEmpty() || isWhole(each)).toList()) {
            List<TrialChecks.Tried> records = trials.of(group, left);
            left -= records.size();
            for (TrialChecks.Tried tried : records) {
                tried.quantities()
                        .forEach((name, values) -> all.computeIfAbsent(name(name), any -> new ArrayList<>())
                                .addAll(values));
                all.computeIfAbsent(OtherTerms.WORKING, any -> new ArrayList<>())
                        .addAll(tried.differences());
            }
            for (Series series : group.series) {
                series.filled()
                        .limit(MOST_RECORDS)
                        .flatMap(cell ->
                                RoughNumber.of(cell.cell(), series.meaning == null ? null : series.meaning.unit())
                                        .stream())
                        .filter(any -> series.meaning != null
                                && !series.is(OtherTerms.SERIAL)
                                && !series.is(OtherTerms.HARMLESS))
                        .forEach(all.computeIfAbsent(name(series.term()), any -> new ArrayList<>())::add);
            }
        }
        return all;
    }

    private static String name(String term) {
        return term.replaceFirst("^(reported|reference)\\.", "").replace("referenceDensity", "maxDryDensity");
    }
}
