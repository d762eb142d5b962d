package org.soilcheck.app.report.annotate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;

/** Finds the cell that each of a run's findings is about. */
public final class CellNotes {
    private static final Pattern ADDRESS = Pattern.compile("(?s)(?:(.*)!)?([A-Z]{1,3}(\\d{1,7}))");

    private final Run run;
    private final Wording wording;
    private final Map<String, List<CellNote>> byFile = new HashMap<>();

    /** Judges the run. A test that a retest has superseded needs nothing mended, and gets no note. */
    public CellNotes(Run run, Wording wording) {
        this.run = run;
        this.wording = wording;
        run.basis().notices().forEach(notice -> add(requireNonNull(notice.source()), notice, wording.message(notice)));
        run.forEach(result -> result.raised().stream()
                .filter(any -> result.supersededBy() == null)
                .forEach(finding -> add(result, finding)));
    }

    /** The gravest first. */
    public List<CellNote> in(String file) {
        return byFile.getOrDefault(file, List.of()).stream()
                .distinct()
                .sorted(Comparator.comparing(CellNote::outcome))
                .toList();
    }

    private void add(Result result, Finding finding) {
        Map<Source, List<Observation>> byPlace = finding.observations().stream()
                .collect(Collectors.groupingBy(
                        seen -> place(result, finding, seen), LinkedHashMap::new, Collectors.toList()));
        byPlace.forEach((place, own) -> add(
                place,
                finding,
                wording.message(new Finding(
                        finding.rule(),
                        finding.outcome(),
                        finding.originalOutcome(),
                        finding.citation(),
                        own,
                        finding.notes(),
                        finding.source()))));
    }

    private void add(Source place, Finding finding, String message) {
        String clause =
                finding.rule().family().equals("input") ? "" : " [" + wording.citation(finding.citation()) + "]";
        byFile.computeIfAbsent(place.file(), any -> new ArrayList<>())
                .add(new CellNote(
                        place,
                        finding.outcome(),
                        "%s: %s%s\n%s\n→ %s"
                                .formatted(
                                        wording.say(finding.outcomeLabel()),
                                        finding.rule().title().in(wording.language()),
                                        clause,
                                        message,
                                        wording.remedy(finding))));
    }

    private Source place(Result result, Finding finding, Observation seen) {
        return namedCell(seen.sentence(), result.source())
                .or(() -> Optional.ofNullable(finding.source()))
                .or(() -> Stream.concat(Stream.ofNullable(seen.field()), fieldsWith(seen.measured(), result))
                        .map(field -> run.placeOf(result, field))
                        .filter(place -> !place.equals(result.source()))
                        .findFirst())
                .orElse(result.source());
    }

    /** A finding about an unread cell names it. */
    private static Optional<Source> namedCell(Phrase sentence, Source record) {
        return sentence.gaps().stream()
                .flatMap(gap ->
                        gap instanceof Phrase.Verbatim said && said.name().equals("cell")
                                ? Stream.of(ADDRESS.matcher(said.text()))
                                : Stream.empty())
                .filter(Matcher::matches)
                .findFirst()
                .map(address -> new Source(
                        record.file(), address.group(1), Integer.parseInt(address.group(3)), address.group(2)));
    }

    /** A finding that names no field is about the one reading, or the laboratory's own result, that has its figure. */
    private Stream<String> fieldsWith(@Nullable Amount measured, Result result) {
        if (measured == null) {
            return Stream.empty();
        }
        String shown = Reading.of("", measured, wording).shown();
        List<String> fields = Stream.concat(
                        result.quantities().values().stream()
                                .filter(quantity -> quantity.amount().equals(measured))
                                .map(quantity -> "reported." + quantity.name()),
                        Readings.of(result, wording).singles().stream()
                                .filter(reading -> reading.shown().equals(shown))
                                .map(Reading::path))
                .distinct()
                .filter(field -> !run.placeOf(result, field).equals(result.source()))
                .toList();
        return fields.size() == 1 ? fields.stream() : Stream.empty();
    }
}
