package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.reported.Discrepancy;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/**
 * A result that a laboratory reports, beside ours.
 *
 * @param gap the laboratory's less ours; empty, like {@code recomputed}, where there is none
 * @param outcome what the rules made of it
 * @param weight the gap as a share of our value
 * @param decisive whether it is K or a pass, on which acceptance hangs
 */
public record ReviewLine(
        String record,
        String quantity,
        String reported,
        String recomputed,
        String gap,
        Outcome outcome,
        Source place,
        boolean decisive,
        double weight) {
    /** Those that matter most come first. */
    public static final Comparator<ReviewLine> GRAVEST_FIRST = Comparator.comparing(
                    (ReviewLine one) -> !one.outcome().isRaised())
            .thenComparing((ReviewLine one) -> !(one.decisive() && one.outcome().isRaised()))
            .thenComparing(ReviewLine::outcome)
            .thenComparingDouble(one -> -one.weight());

    /** Every result that a record reports. */
    public static List<ReviewLine> of(Result result, Run run, Wording wording) {
        if (result.worked() == null) {
            return List.of();
        }
        Submission record = result.worked().record();
        List<ReviewLine> all = new ArrayList<>();
        requireNonNullElse(record.header().reported(), Map.<String, ReportedValue>of())
                .forEach((name, value) ->
                        all.add(ofQuantity(result, name, value, run.placeOf(result, "reported." + name), wording)));
        if (record instanceof FieldTest test && test.site().reportedPass() != null) {
            Outcome outcome =
                    result.finding("reported.verdict").map(Finding::outcome).orElse(Outcome.NOT_CHECKED);
            // The rule stands down for a test that is not sound, but a reviewer must still see that the lab passed it.
            outcome = test.site().reportedPass() && !result.verdict().isSound() ? Outcome.WARN : outcome;
            all.add(new ReviewLine(
                    result.name(),
                    wording.say("column.verdict"),
                    wording.say((test.site().reportedPass() ? Verdict.ACCEPTED : Verdict.REJECTED).label()),
                    wording.say(result.verdictLabel()),
                    "",
                    outcome,
                    run.placeOf(result, "reportedPass"),
                    true,
                    outcome.isRaised() ? Double.MAX_VALUE : 0));
        }
        return all;
    }

    public static List<String> headings(Wording wording) {
        return Stream.of(
                        "field.id",
                        "review.quantity",
                        "review.reported",
                        "review.recomputed",
                        "review.gap",
                        "review.assessment",
                        "column.source")
                .map(wording::say)
                .toList();
    }

    /** Under {@link #headings}. */
    public List<String> cells(Wording wording) {
        return List.of(
                record,
                quantity,
                reported,
                recomputed,
                gap,
                wording.say("review.outcome." + outcome),
                new Source(fileName(place.file()), place.sheet(), place.line(), place.cell()).toString());
    }

    /** Without its folders, for which paper has no room. */
    public static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static ReviewLine ofQuantity(
            Result result, String name, ReportedValue value, Source place, Wording wording) {
        String label = wording.say("quantity." + name);
        Quantity ours = result.quantities().get(name);
        boolean degree = name.equals(RelativeCompaction.DEGREE.name());
        if (ours == null) {
            return new ReviewLine(
                    result.name(),
                    label,
                    wording.amount(new Amount(value.number(), requireNonNullElse(value.unit(), Unit.NONE))),
                    "",
                    "",
                    Outcome.NOT_CHECKED,
                    place,
                    degree,
                    0);
        }
        Amount theirs = Discrepancy.of(name, value, ours.amount()).reported();
        Amount gap = theirs.to(ours.amount().unit())
                .minus(ours.amount())
                .rounded(ours.amount().value().scale());
        double size = Math.abs(ours.amount().value().doubleValue());
        return new ReviewLine(
                result.name(),
                label,
                wording.amount(theirs),
                wording.amount(ours.amount()),
                (gap.value().signum() > 0 ? "+" : "") + wording.amount(gap),
                outcomeAbout(result, degree ? Set.of("reported", "reported." + name) : Set.of("reported." + name)),
                place,
                degree,
                Math.abs(gap.value().doubleValue()) / (size == 0 ? 1 : size));
    }

    private static Outcome outcomeAbout(Result result, Set<String> fields) {
        return result.raised().stream()
                .filter(finding -> finding.observations().stream()
                        .anyMatch(seen -> seen.field() != null && fields.contains(seen.field())))
                .map(Finding::outcome)
                .findFirst()
                .orElse(Outcome.PASS);
    }
}
