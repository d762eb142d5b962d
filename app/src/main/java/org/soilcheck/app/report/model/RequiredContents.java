package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.ReportClause;

/** What a test's standard says its report holds. An item that the record does not give has an empty value, to fill in by hand. */
public record RequiredContents(String cited, List<Reading> items) {
    static Optional<RequiredContents> of(Result result, Readings readings, RelatedResults related, Wording wording) {
        Worked worked = result.worked();
        if (worked == null) {
            return Optional.empty();
        }
        return ReportClause.of(
                        requireNonNull(result.type()).code(),
                        worked.provisions().main())
                .map(clause -> new RequiredContents(
                        wording.citation(clause.citation()),
                        clause.items().stream()
                                .map(item -> Reading.of(
                                        wording.say("contents." + item.name()),
                                        values(item, worked, readings, related, wording)
                                                .collect(Collectors.joining("; "))))
                                .toList()));
    }

    private static Stream<String> values(
            ReportClause.Item item, Worked worked, Readings readings, RelatedResults related, Wording wording) {
        if (item.name().equals("oversize-sieve")) {
            return related.sievesOf(worked.record().id()).stream().map(wording::amount);
        }
        Stream<String> given = item.fields().stream()
                .flatMap(path -> path.equals("standard")
                        ? Stream.of(worked.provisions().main().name())
                        : readings.singles().stream()
                                .filter(reading -> reading.path().equals(path))
                                .map(Reading::shown));
        Stream<String> derived = item.quantities().stream()
                .flatMap(name -> Stream.ofNullable(worked.sheet().quantities().get(name)))
                .map(quantity -> (item.quantities().size() > 1 ? wording.say("quantity." + quantity.name()) + " " : "")
                        + Reading.of("", rounded(quantity, item.places()), wording)
                                .shown());
        return Stream.concat(given, derived);
    }

    /** From the full value, since rounding the printed one would round twice. */
    private static Amount rounded(Quantity quantity, @Nullable Integer places) {
        return places == null ? quantity.amount() : quantity.unrounded().rounded(places);
    }
}
