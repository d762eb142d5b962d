package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Words;

/** Settles the series of a form that give one field twice, or give it in two ways. */
final class ConflictingSeries {
    private final RecordType type;
    private final List<Series> all;
    private final int size;

    private ConflictingSeries(RecordType type, List<Series> all, int size) {
        this.type = type;
        this.all = all;
        this.size = size;
    }

    static void settle(RecordType type, List<Series> all, int size) {
        ConflictingSeries conflicts = new ConflictingSeries(type, all, size);
        conflicts.settleNames();
        if (type == RecordType.UNCONFINED_COMPRESSION) {
            conflicts.settleDials();
        }
        // A figure for each point or trial is not the whole test's.
        all.stream()
                .filter(series -> TableGroup.hasItems(type)
                        && (series.is("sampleMass") || series.term().startsWith("reported."))
                        && series.first().stream()
                                        .map(CellValue::text)
                                        .distinct()
                                        .count()
                                > 1
                        && conflicts.of("id").stream().allMatch(Series::governs))
                .forEach(series -> series.becomes(OtherTerms.WORKING));
        chooseAmong(type, all);
        // A test's own reading outside the table that also gives it is some other test's.
        all.stream()
                .filter(series -> series.governs()
                        && RequiredFields.isOwn(type, series.term())
                        && conflicts.of(series.term()).stream().anyMatch(other -> !other.governs()))
                .toList()
                .forEach(series -> series.meaning = null);
    }

    /** Settles those that give one field from one part of the form. */
    static void chooseAmong(RecordType type, List<Series> all) {
        all.stream()
                .filter(Series::isTaken)
                .collect(Collectors.groupingBy(
                        series -> List.of(series.term(), series.tin, series.rank),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .forEach(same -> choose(type, same));
    }

    private List<Series> of(String term) {
        return all.stream()
                .filter(series -> series.is(term) && !series.first().isEmpty())
                .toList();
    }

    private void settleNames() {
        Optional<Series> first = all.stream()
                .filter(series -> !series.governs() && !series.first().isEmpty() && !series.setAside)
                .findFirst();
        all.stream()
                .filter(series -> series.meaning == null
                        && !series.setAside
                        && (first.equals(Optional.of(series))
                                || (!series.governs() && series.first().size() > 3))
                        && counts(series))
                .forEach(series -> series.becomes(OtherTerms.SERIAL));
        if (TableGroup.hasItems(type)) {
            // A curve has one id, so a name for every row is its points'.
            of("id").stream()
                    .filter(series -> !series.governs()
                            && size > 1
                            && series.first().size() > 1
                            && series.first().size()
                                    == series.first().stream()
                                            .map(CellValue::text)
                                            .distinct()
                                            .count()
                            && series.first().size()
                                    >= all.stream()
                                            .filter(other -> RequiredFields.isOwn(type, other.term()))
                                            .mapToInt(other -> (int) other.first().stream()
                                                    .filter(value ->
                                                            !value.cell().isZeroOrError())
                                                    .count())
                                            .max()
                                            .orElse(0))
                    .forEach(series -> series.becomes(OtherTerms.SERIAL));
            first.filter(series -> series.meaning == null && series.kind() == Meanings.Values.WORDS)
                    .ifPresent(series -> series.becomes(OtherTerms.SERIAL));
        } else if (of("id").stream().allMatch(Series::governs)) {
            // Tests that run across are named in the top row, whatever stands beside it.
            first.filter(series -> (series.meaning == null || series.is(OtherTerms.SERIAL) || series.says("caption"))
                            && series.kind() == Meanings.Values.WORDS
                            && series.first().stream()
                                            .map(CellValue::text)
                                            .distinct()
                                            .count()
                                    == series.first().size()
                            && series.first().stream()
                                    .allMatch(value -> value.text().matches("\\D{1,12}\\d{1,4}")
                                            || Words.is("cell.summary", value.text())))
                    .ifPresent(series -> series.becomes("id"));
        }
    }

    private static boolean counts(Series series) {
        return IntStream.range(0, series.first().size())
                .allMatch(i -> series.first().get(i).text().equals(String.valueOf(i + 1))
                        || Words.is("cell.summary", series.first().get(i).text()));
    }

    private void settleDials() {
        Optional<WrittenUnit> division = of(OtherTerms.DIAL_FACTOR).stream()
                .findFirst()
                .flatMap(factor -> RoughNumber.of(
                        factor.first().get(0).cell(),
                        requireNonNull(factor.meaning).unit()))
                .map(each -> new WrittenUnit(
                        each.unit() == Unit.NONE ? Unit.MM : each.unit(),
                        BigDecimal.valueOf(each.number()),
                        false,
                        false));
        for (Series dial : of(OtherTerms.DEFORMATION_DIAL)) {
            dial.meaning = !of("deformation").isEmpty()
                    ? requireNonNull(dial.meaning).as(OtherTerms.WORKING)
                    : division.map(unit -> new Meaning("deformation", unit, Set.of(), Meaning.Match.WORDS))
                            .orElse(null);
        }
        // With no unit, a dial's reading is in divisions.
        List<Series> deformations = of("deformation").stream()
                .sorted(Comparator.comparing(
                        series -> requireNonNull(series.meaning).unit() == null))
                .toList();
        deformations.stream()
                .skip(1)
                .filter(series -> !series.heading.equals(deformations.get(0).heading))
                .forEach(series -> series.becomes(OtherTerms.WORKING));
        of(OtherTerms.DIAL_FACTOR).forEach(series -> series.becomes(OtherTerms.WORKING));
        if (!of("loadDial").isEmpty() && !of("load").isEmpty()) {
            of(of("ringFactor").isEmpty() ? "loadDial" : "load").forEach(series -> series.becomes(OtherTerms.WORKING));
        }
    }

    /** What is left after this must agree, or the record is refused. */
    private static void choose(RecordType type, List<Series> same) {
        Series one = same.get(0);
        boolean numeric = Column.named(type, one.term()).map(Column::isNumeric).orElse(true);
        if (one.is("id")) {
            Series best = Collections.max(
                    same,
                    Comparator.comparing((Series series) -> series.isGiven())
                            .thenComparing(series -> series.kind() == Meanings.Values.WORDS)
                            .thenComparing(
                                    series -> series.says("sample") || series.says("point") || series.says("test")));
            same.stream()
                    .filter(series -> series != best)
                    .forEach(series -> series.becomes(series.governs() ? OtherTerms.HARMLESS : OtherTerms.SERIAL));
        } else if (one.rank >= Series.IN_TEXT && one.term().matches("method|reference.method|specimen|standard")) {
            // A list of methods to choose from names none, and a standard that we hold comes before its foreign
            // namesake.
            List<Series> held = same.stream()
                    .filter(series -> !series.at(0).text().equals(CompactionStandard.OTHER.code())
                            && !LetteredMethods.isLettered(series.at(0).text())
                            && ((type == RecordType.WATER_REPLACEMENT && series.is("method"))
                                    || !series.at(0).text().matches("[A-D]")))
                    .toList();
            boolean several = (held.isEmpty() ? same : held)
                                    .stream()
                                            .map(series -> series.at(0).text())
                                            .distinct()
                                            .count()
                            > 1
                    && !one.is("standard");
            same.stream()
                    .filter(series -> several || (!held.isEmpty() && !held.contains(series)))
                    .forEach(series -> series.becomes(OtherTerms.HARMLESS));
        } else if (numeric) {
            List<Series> left = keep(same, Series::isGiven, null);
            left = keep(
                    left,
                    series -> requireNonNull(series.meaning).match() != Meaning.Match.LOOSE,
                    one.rank >= Series.IN_TEXT ? OtherTerms.HARMLESS : null);
            boolean listed = Column.named(type, one.term())
                    .filter(column -> column.repeats() && !column.isInItem())
                    .isPresent();
            left = keep(left, series -> series.says("mean") != listed, OtherTerms.WORKING);
            if (requireNonNull(left.get(0).meaning).isReported()) {
                // Two results under one name are of two things, and nothing says which is ours.
                left.subList(
                                one.is("reported.relativeCompaction") ? 0 : 1,
                                left.size() - (one.is("reported.relativeCompaction") ? 1 : 0))
                        .forEach(series -> series.becomes(OtherTerms.WORKING));
            } else {
                keep(left, series -> !series.isComputed(), null);
            }
        }
    }

    /** Keeps those that pass a test, if any does, and gives the others another meaning or none. */
    private static List<Series> keep(List<Series> same, Predicate<Series> test, @Nullable String otherwise) {
        List<Series> kept = same.stream().filter(test).toList();
        same.stream()
                .filter(series -> !kept.isEmpty() && !kept.contains(series))
                .forEach(series -> series.meaning = otherwise == null
                        ? null
                        : requireNonNull(series.meaning).as(otherwise));
        return kept.isEmpty() ? same : kept;
    }
}
