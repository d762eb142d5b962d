package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/**
 * A result as an overview lists it.
 *
 * @param place its place in the run, from 0
 * @param about where it was, or else what it is
 */
public record ResultLine(
        int place,
        String id,
        @Nullable RecordType type,
        String typeName,
        Verdict verdict,
        String about,
        @Nullable String lot,
        @Nullable String supersededBy,
        List<Reading> figures,
        List<FindingText> raised) {
    static ResultLine of(int place, Result result, Wording wording) {
        Submission record = result.worked() == null ? null : result.worked().record();
        return new ResultLine(
                place,
                result.name(),
                result.type(),
                wording.say(result.typeLabel()),
                result.verdict(),
                record == null ? "" : about(record),
                result.lot(),
                result.supersededBy(),
                result.headline().stream()
                        .map(quantity -> Reading.of(quantity, wording))
                        .toList(),
                result.raised().stream()
                        .map(finding -> FindingText.of(finding, wording))
                        .toList());
    }

    public boolean isLot() {
        return type == RecordType.LOT;
    }

    /** What its verdict means, in a sentence. A verification has no standard to meet. */
    public Phrase meaning() {
        boolean compared =
                type == RecordType.VERIFICATION && (verdict == Verdict.CONFORMING || verdict == Verdict.NONCONFORMING);
        return supersededBy != null
                ? Phrase.of("report.superseded").with("id", supersededBy)
                : Phrase.of("report.means." + (compared ? "verification." : "") + verdict.code());
    }

    public long warnings() {
        return raised.stream().filter(check -> check.outcome() == Outcome.WARN).count();
    }

    /** The findings that keep it from being accepted. */
    public List<FindingText> obstacles() {
        return raised.stream().filter(check -> check.outcome().decides()).toList();
    }

    private static String about(Submission record) {
        List<String> parts = new ArrayList<>();
        if (record instanceof Lot lot) {
            parts.add(requireNonNullElse(lot.layer(), ""));
            parts.add(Stream.of(lot.chainageFrom(), lot.chainageTo())
                    .filter(Objects::nonNull)
                    .map(Chainage::text)
                    .collect(Collectors.joining(" – ")));
        } else if (record instanceof FieldTest test && test.site().chainage() != null) {
            parts.add(test.site().chainage().text());
        }
        parts.add(requireNonNullElse(record.header().location(), ""));
        parts.removeIf(String::isEmpty);
        return String.join(" · ", parts);
    }
}
