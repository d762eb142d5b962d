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
import org.soilcheck.specs.text.Accents;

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
        Phrase verdictLabel,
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
                result.verdictLabel(),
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
        if (supersededBy != null) {
            return Phrase.of("report.superseded").with("id", supersededBy);
        }
        if (type == RecordType.VERIFICATION && (verdict == Verdict.CONFORMING || verdict == Verdict.NONCONFORMING)) {
            return Phrase.of("report.means.verification." + verdict.code());
        }
        boolean loose = verdict == Verdict.REJECTED
                && obstacles().stream().anyMatch(check -> check.rule().endsWith(".compaction"));
        return Phrase.of(loose ? "report.means.loose" : "report.means." + verdict.code());
    }

    /** Its type, and the lot that it names. */
    public String kind(Wording wording) {
        return lot == null ? typeName : typeName + " · " + lotName(lot, wording);
    }

    /** As "Lot 12", also where the id already has the word. */
    public static String lotName(String id, Wording wording) {
        return Accents.fold(id).matches("(?s)lot?(?!\\p{L}).*")
                ? id
                : wording.say(Phrase.of("report.lot-name").with("id", id));
    }

    public long warnings() {
        return raised.stream().filter(check -> check.outcome() == Outcome.WARN).count();
    }

    /** The findings that keep it from being accepted. */
    public List<FindingText> obstacles() {
        return raised.stream().filter(check -> check.outcome().decides()).toList();
    }

    /** A lot's two ends; empty if it gives neither. */
    public static String stretch(Lot lot) {
        return Stream.of(lot.chainageFrom(), lot.chainageTo())
                .filter(Objects::nonNull)
                .map(Chainage::text)
                .collect(Collectors.joining(" – "));
    }

    private static String about(Submission record) {
        List<String> parts = new ArrayList<>();
        if (record instanceof Lot lot) {
            parts.add(requireNonNullElse(lot.layer(), ""));
            parts.add(stretch(lot));
        } else if (record instanceof FieldTest test && test.site().chainage() != null) {
            parts.add(test.site().chainage().text());
        }
        parts.add(requireNonNullElse(record.header().location(), ""));
        parts.removeIf(String::isEmpty);
        return String.join(" · ", parts);
    }
}
