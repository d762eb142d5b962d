package org.soilcheck.intake.internal.records;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;

/** Tries records on the engine, to see whether figures that were not read follow from those that were. */
final class TrialChecks {
    /** Ours, like the rest: the records of a table that are tried. */
    static final int SAMPLE = 12;

    private static final int MOST_RUNS = 1500;

    /** How far a lab's rounding may take a result from ours. */
    private static final double ROUNDING = 0.0015;

    /** One value proves nothing by matching unless it has this many digits. */
    private static final int TELLING_DIGITS = 3;

    private final CellConverter values;
    private int runs;

    /** A record, and the result that it gets by itself. */
    record Tried(
            RecordDraft draft,
            List<RoughNumber> differences,
            Map<String, List<RoughNumber>> quantities,
            List<Outcome> labsResults) {
        boolean labDiffers() {
            return labsResults.stream().anyMatch(Outcome::isRaised);
        }

        long labAgrees() {
            return labsResults.stream().filter(Outcome.PASS::equals).count();
        }
    }

    TrialChecks(CellConverter values) {
        this.values = values;
    }

    List<Tried> of(TableGroup group, int most) {
        List<Tried> tried = new ArrayList<>();
        for (Iterator<RecordDraft> drafts = new GroupDrafts(group, values, (cell, why) -> {});
                drafts.hasNext() && tried.size() < most; ) {
            tried.add(run(drafts.next(), group));
        }
        return tried;
    }

    /** Whether each of a series' values is one of its record's intermediates. */
    boolean follows(Series series, List<Tried> records) {
        WrittenUnit unit = unitOf(series);
        List<RoughNumber> matched = new ArrayList<>();
        for (Tried tried : records) {
            for (CellValue cell : series.governs()
                    ? series.filled().toList()
                    : tried.draft().slots.stream()
                            .map(series::at)
                            .filter(Slots::isReading)
                            .toList()) {
                RoughNumber figure = RoughNumber.of(cell.cell(), unit).orElse(null);
                if (figure == null
                        || (tried.differences().stream().noneMatch(other -> figure.shows(other, 0))
                                && tried.quantities().values().stream()
                                        .flatMap(List::stream)
                                        .noneMatch(other -> figure.shows(other, ROUNDING)))) {
                    return false;
                }
                matched.add(figure);
            }
        }
        long distinct = matched.stream().distinct().count();
        return distinct > 1
                ? matched.stream().allMatch(figure -> figure.digits() >= TELLING_DIGITS) || distinct > 2
                : matched.size() == 1 && matched.get(0).digits() >= TELLING_DIGITS + (unit == null ? 1 : 0);
    }

    /** The one field with which the lab's own results come out, where they do not without it. */
    Optional<Column> proved(TableGroup group, Series series, List<Tried> records) {
        if (records.stream().noneMatch(Tried::labDiffers)) {
            return Optional.empty();
        }
        WrittenUnit unit = unitOf(series);
        List<Column> proved = Column.of(group.type).stream()
                .filter(column -> column.shape() instanceof Shape.Measure
                        && !column.repeats()
                        && !column.name().startsWith("reported.")
                        && (unit == null || column.takes(unit.unit())))
                .filter(column -> records.stream().limit(3).allMatch(tried -> {
                    Series named = series.ranked(series.rank);
                    named.meaning = new Meaning(column.term(), unit, Set.of(), Meaning.Match.GIVEN);
                    CellValue cell =
                            series.at(series.governs() ? 0 : tried.draft().slots.get(0));
                    DraftValue entry = cell.isBlank() || tried.draft().has(column.term())
                            ? null
                            : values.read(group.type, column, named, cell, false);
                    if (entry == null) {
                        return cell.isBlank() && !tried.labDiffers();
                    }
                    RecordDraft with = tried.draft().copy();
                    with.put(column, entry);
                    Tried again = run(with, group);
                    return !again.labDiffers() && again.labAgrees() >= tried.labAgrees() + (tried.labDiffers() ? 1 : 0);
                }))
                .toList();
        return proved.size() == 1 ? Optional.of(proved.get(0)) : Optional.empty();
    }

    private Tried run(RecordDraft draft, TableGroup group) {
        List<RoughNumber> differences = differences(draft);
        RecordDraft whole = draft.copy();
        DraftCompletion.complete(whole, group.plain);
        RawRecord raw = DraftJson.write(whole, group.interpreter.answers(), any -> {});
        Result result = ++runs > MOST_RUNS
                ? null
                : Soilcheck.create()
                        .check(List.of(
                                new Input("", InputStream::nullInputStream, (name, in, intake) -> intake.record(raw))))
                        .results()
                        .stream()
                        .findFirst()
                        .orElse(null);
        Map<String, List<RoughNumber>> quantities = new HashMap<>();
        if (result != null && result.worked() != null) {
            result.worked()
                    .sheet()
                    .working()
                    .forEach(quantity -> quantities
                            .computeIfAbsent(quantity.name(), any -> new ArrayList<>())
                            .addAll(List.of(
                                    RoughNumber.of(quantity.atFullPrecision()), RoughNumber.of(quantity.amount()))));
        }
        return new Tried(
                draft,
                differences,
                quantities,
                result == null
                        ? List.of()
                        : result.findings().stream()
                                .filter(finding -> finding.id().matches("reported\\.(matches|curve-peak|compaction)"))
                                .map(Finding::outcome)
                                .toList());
    }

    /** Of the record's readings, or of those of any one of its points or tins. */
    private static List<RoughNumber> differences(RecordDraft draft) {
        List<RoughNumber> differences = new ArrayList<>();
        draft.entries.forEach((path, entry) -> RequiredFields.differences().stream()
                .filter(terms -> entry.series().is(terms.get(0)))
                .forEach(terms -> {
                    String owner = path.substring(0, path.lastIndexOf('.') + 1);
                    List<RoughNumber> figures = terms.stream()
                            .map(term -> draft.entries.getOrDefault(
                                    owner + term.replaceFirst(".*\\.", ""), draft.entries.get(term)))
                            .flatMap(each -> Stream.ofNullable(each).flatMap(found -> found.figure().stream()))
                            .toList();
                    if (figures.size() == terms.size()) {
                        Unit unit = figures.get(0).unit();
                        double size = figures.get(0).size()
                                - figures.stream()
                                        .skip(1)
                                        .mapToDouble(RoughNumber::size)
                                        .sum();
                        differences.add(new RoughNumber(size / new RoughNumber(1, 1, unit).size(), 0, unit));
                    }
                }));
        return differences;
    }

    private static @Nullable WrittenUnit unitOf(Series series) {
        return series.heading.units().stream()
                .filter(each -> !each.mayBeSymbol())
                .findFirst()
                .orElse(null);
    }
}
