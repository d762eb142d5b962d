package org.soilcheck.intake.internal.records;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.Blocks;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.blocks.Table;
import org.soilcheck.intake.internal.blocks.TableLine;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.internal.meanings.Words;

/** Tells which type of record a table is of: the one whose necessary readings are there. */
final class TypeDetector {
    /** Ours: the share of its needs that a form must meet to be taken for a type. */
    private static final double LEAST_MET = 0.5;

    private static final int MOST_NOTES = 60;
    private static final int MOST_TABLES = 40;

    private final Blocks sheet;
    private final SeriesInterpreter interpreter;
    private final @Nullable RecordType named;
    /** The types that its titles name. */
    final List<RecordType> titled;

    private final List<Series> around;
    private final ResultsOnly resultsOnly;
    private final List<TypeDetector> workbook;
    private @Nullable Set<String> fieldTests;
    private final Map<RecordType, Set<String>> onSheet = new EnumMap<>(RecordType.class);
    private final Map<List<TableLine>, Optional<RecordType>> known = new HashMap<>();

    /** The table in question, and its series as each type reads them. They are only looked at. */
    private @Nullable Table asked;

    private final Map<RecordType, List<Series>> asRead = new EnumMap<>(RecordType.class);

    /** With the type that the user gave, if any, and the pairs and the detectors of all the workbook's sheets. */
    TypeDetector(
            Blocks sheet,
            SeriesInterpreter interpreter,
            @Nullable RecordType given,
            List<Series> elsewhere,
            List<TypeDetector> workbook) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.interpreter = interpreter;
        titled = RecordType.ALL.stream()
                .filter(type -> sheet.notes().stream()
                        .limit(MOST_NOTES)
                        .anyMatch(note -> Words.holds("title." + type.code(), note.text())))
                .toList();
        resultsOnly = new ResultsOnly(
                sheet, titled, () -> workbook.stream().anyMatch(other -> ResultsOnly.hasReadings(other::onSheet)));
        named = Vocabulary.typeNamed(sheet.grid().name()).orElse(given);
        around = Stream.concat(sheet.pairs().stream().map(Series::of), elsewhere.stream())
                .limit(MOST_NOTES * 5L)
                .toList();
    }

    /** Empty if it has no type's own readings. */
    Optional<RecordType> of(Table table) {
        if (named != null && interpreter.isPlain(named, table) && table.lines().size() > 2) {
            return Optional.of(named);
        }
        if (isCalledRequirements()
                && interpreter.isPlain(RecordType.REQUIREMENT, table)
                && mayBe(RecordType.REQUIREMENT, table)) {
            return Optional.of(RecordType.REQUIREMENT);
        }
        List<RecordType> templates = RecordType.ALL.stream()
                .filter(type -> interpreter.isPlain(type, table)
                        && showsItsSigns(type, read(type, table))
                        && RequiredFields.met(type, TableGroup.terms(type, read(type, table))) == 1)
                .toList();
        if (templates.size() == 1
                && templates.get(0).isTest()
                && !TableGroup.hasItems(templates.get(0))
                && !isAgainstTheTitle(templates.get(0))) {
            return Optional.of(templates.get(0));
        }
        return known.computeIfAbsent(
                table.lines(),
                any -> RecordType.ALL.stream()
                        .filter(type -> mayBe(type, table))
                        .max(Comparator.comparingDouble(type -> score(type, table)))
                        .filter(type -> !servesAnother(type, table)));
    }

    /** The type that it is most like, however little. */
    RecordType nearest(Table table) {
        return RecordType.ALL.stream()
                .filter(type -> type.isTest() && showsItsSigns(type, read(type, table)))
                .max(Comparator.comparingDouble(type -> score(type, table) + (type == RecordType.SAND_CONE ? 0.01 : 0)))
                .orElseThrow();
    }

    /** The type of a test that is written as pairs. */
    Optional<RecordType> ofPairs(List<Series> pairs) {
        return RecordType.ALL.stream()
                .filter(type ->
                        !isAgainstTheTitle(type) || type.isFieldTest() || RequiredFields.met(type, onSheet(type)) == 1)
                .filter(type -> !TableGroup.hasItems(type) && (type.isTest() || type == named))
                .filter(type -> showsItsSigns(
                        type,
                        pairs.stream().map(pair -> interpreter.read(type, pair)).toList()))
                .filter(type ->
                        TableGroup.terms(
                                                type,
                                                pairs.stream()
                                                        .map(pair -> interpreter.read(type, pair))
                                                        .toList())
                                        .stream()
                                        .filter(term -> RequiredFields.isOwn(type, term))
                                        .count()
                                > (hint(type) > 0 && RequiredFields.met(type, onSheet(type)) >= LEAST_MET ? 0 : 1))
                .max(Comparator.comparingDouble(type -> RequiredFields.met(type, onSheet(type)) + hint(type) / 4));
    }

    Set<String> onSheet(RecordType type) {
        return onSheet.computeIfAbsent(
                type,
                any -> Stream.concat(
                                sheet.tables().stream().limit(MOST_TABLES).map(table -> interpreter.read(type, table)),
                                Stream.of(around.stream()
                                        .map(pair -> interpreter.read(type, pair))
                                        .toList()))
                        .flatMap(series -> TableGroup.terms(type, series).stream())
                        .collect(Collectors.toSet()));
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two tables costs more than it could save.
    private List<Series> read(RecordType type, Table table) {
        if (table != asked) {
            asked = table;
            asRead.clear();
        }
        return asRead.computeIfAbsent(type, any -> interpreter.read(type, table));
    }

    /** A table of terms alone reads equally well as lots, and a CSV file has only its name to say which it is. */
    private boolean isCalledRequirements() {
        return named == null
                && sheet.grid().name().isEmpty()
                && Vocabulary.fold(sheet.grid().place().file()).matches(".*(requirements?|yeucau(kythuat)?)[ct]sv");
    }

    /** The pours of a calibration's cone look like sand cone tests that lack their soil. */
    private boolean servesAnother(RecordType type, Table table) {
        RecordType nearest = nearest(table);
        return nearest != type
                && !(type.isFieldTest() && nearest == RecordType.COMPACTION)
                && RequiredFields.met(type, onSheet(type)) < 1
                && RequiredFields.met(nearest, onSheet(nearest)) == 1
                && score(nearest, table) > score(type, table);
    }

    private boolean mayBe(RecordType type, Table table) {
        Set<String> terms = TableGroup.terms(type, read(type, table));
        if (terms.stream().noneMatch(term -> RequiredFields.isOwn(type, term))
                || !showsItsSigns(type, read(type, table))) {
            return false;
        }
        // One density and one moisture describe some other test's specimen.
        if (type == RecordType.COMPACTION
                && hint(type) == 0
                && !titled.isEmpty()
                && read(type, table).stream()
                        .noneMatch(series -> RequiredFields.isOwn(type, series.term())
                                && series.first().size() > 1)) {
            return false;
        }
        // Densities that go by the names of field tests are those tests' working.
        if (type == RecordType.COMPACTION
                && !terms.contains("mouldAndSoil")
                && hint(type) == 0
                && names(read(RecordType.SAND_CONE, table))
                        .anyMatch(name -> onSheet(RecordType.SAND_CONE).contains("sandAfter")
                                || workbook.stream()
                                        .anyMatch(other -> other.fieldTests().contains(name)))) {
            return false;
        }
        // Moistures and dry densities beside a K are field results, and no curve.
        if (type == RecordType.COMPACTION
                && !terms.contains("mouldAndSoil")
                && read(RecordType.SAND_CONE, table).stream()
                        .anyMatch(series -> series.is("reported.relativeCompaction")
                                || series.is("sandBefore")
                                || series.is("reported.holeVolume"))) {
            return false;
        }
        return type.isTest()
                ? met(type, terms) >= (isAgainstTheTitle(type) ? 1 : LEAST_MET)
                : read(type, table).stream()
                                        .filter(series -> series.meaning != null)
                                        .count()
                                * 2
                        > table.lines().size();
    }

    /** The first ids of its tables that have a field method's readings. */
    private Set<String> fieldTests() {
        if (fieldTests == null) {
            fieldTests = sheet.tables().stream()
                    .limit(MOST_TABLES)
                    .filter(table ->
                            ResultsOnly.hasReadings(type -> TableGroup.terms(type, interpreter.read(type, table))))
                    .flatMap(table -> names(interpreter.read(RecordType.SAND_CONE, table)))
                    .collect(Collectors.toSet());
        }
        return fieldTests;
    }

    private static Stream<String> names(List<Series> lines) {
        return lines.stream()
                .filter(series -> series.is("id") && series.kind() == Meanings.Values.WORDS)
                .flatMap(series -> series.first().stream())
                .map(CellValue::text);
    }

    private boolean showsItsSigns(RecordType type, List<Series> series) {
        if (type == RecordType.FIELD_DENSITY
                && type != named
                && series.stream().noneMatch(each -> each.is("device"))
                && !resultsOnly.fits(series, this::onSheet)) {
            return false;
        }
        List<String> signs = RequiredFields.signs(type);
        return signs.isEmpty()
                || hint(type) > 0
                || series.stream().anyMatch(each -> signs.stream().anyMatch(sign -> each.is(sign) || each.says(sign)));
    }

    private double met(RecordType type, Set<String> own) {
        return RequiredFields.met(
                type, Stream.concat(own.stream(), onSheet(type).stream()).collect(Collectors.toSet()));
    }

    private double score(RecordType type, Table table) {
        List<Series> series = read(type, table);
        double understood = series.stream()
                .mapToDouble(each -> each.meaning == null
                        ? 0
                        : each.is(OtherTerms.HARMLESS) ? 0.5 : each.meaning.isReading() ? 1 : 0.9)
                .average()
                .orElse(0);
        return 4 * met(type, TableGroup.terms(type, series)) + 8 * understood + hint(type);
    }

    private double hint(RecordType type) {
        return (type == named ? 2 : 0) + (titled.contains(type) ? 1 : 0);
    }

    private boolean isAgainstTheTitle(RecordType type) {
        return hint(type) == 0 && RecordType.ALL.stream().anyMatch(other -> hint(other) > 0);
    }
}
