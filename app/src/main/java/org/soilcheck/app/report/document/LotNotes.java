package org.soilcheck.app.report.document;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.compaction.CompactionCalculator;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.givendensity.GivenDensity;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.text.Text;

/**
 * What a lot's acceptance record says beside its plot: what those who sign should know of how the verdict was reached.
 *
 * @param results those of the lot, its tests and the records that they name
 */
record LotNotes(Result lot, List<Result> results, Run run, Wording wording) {
    private static final int MOST_NAMED = 8;

    List<Block.Paragraph> paragraphs() {
        List<Block.Paragraph> notes = new ArrayList<>();
        add(
                notes,
                "record.statistics",
                lot.quantities().values().stream()
                        .map(quantity -> Reading.of(quantity, wording))
                        .map(figure -> figure.label() + ": " + figure.shown()));
        add(
                notes,
                "record.methods",
                results.stream()
                        .filter(result -> result.lot() != null)
                        .map(this::method)
                        .distinct());
        add(
                notes,
                "field.reference",
                Stream.concat(
                        results.stream()
                                .filter(result -> result.type() == RecordType.COMPACTION)
                                .map(this::reference),
                        Stream.of(wording.say("record.corrected"))
                                .filter(any -> results.stream().anyMatch(LotNotes::isCorrectedForOversize))));
        add(notes, "record.retests", retests());
        add(notes, "record.waivers", waivers());
        add(
                notes,
                "report.departures",
                run.basis().departures().stream()
                        .filter(departure -> !isWaiver(departure))
                        .map(wording::say));
        add(
                notes,
                "field.lab",
                results.stream()
                        .flatMap(result -> Stream.ofNullable(
                                result.lot() == null
                                        ? null
                                        : requireNonNull(result.worked())
                                                .record()
                                                .header()
                                                .lab()))
                        .distinct());
        add(
                notes,
                "record.answers",
                Stream.of(some(
                        run.basis().notices().stream()
                                .filter(notice -> notice.id().equals("input.answered"))
                                .map(wording::message)
                                .distinct()
                                .toList(),
                        " ",
                        wording)));
        return notes;
    }

    /** The first few, and how many more there are. */
    static String some(List<String> all, String between, Wording wording) {
        return all.size() <= MOST_NAMED
                ? String.join(between, all)
                : String.join(between, all.subList(0, MOST_NAMED)) + " "
                        + wording.say(Phrase.of("cli.more").with("count", all.size() - MOST_NAMED));
    }

    private void add(List<Block.Paragraph> notes, String key, Stream<String> parts) {
        String text = parts.filter(part -> !part.isEmpty())
                .map(part -> part.replaceFirst("\\.$", ""))
                .collect(Collectors.joining("; "));
        if (!text.isEmpty()) {
            notes.add(Block.Paragraph.labelled(wording.say(key), text + "."));
        }
    }

    private String method(Result test) {
        Edition edition = requireNonNull(test.worked()).provisions().main();
        String device = requireNonNull(test.worked()).record() instanceof GivenDensity given
                        && given.device() != GivenDensity.Device.OTHER
                ? " (" + Readings.choice(given.device(), wording) + ")"
                : "";
        return wording.say(test.typeLabel())
                + device
                + (edition.id().equals(Editions.FIELD_DENSITY) ? "" : " (" + edition.name() + ")");
    }

    private String reference(Result curve) {
        Amount peak = curve.amount(CompactionCalculator.MAX_DRY_DENSITY);
        Amount optimum = curve.amount(CompactionCalculator.OPTIMUM_MOISTURE);
        if (peak == null || optimum == null || curve.worked() == null) {
            return curve.name();
        }
        CompactionMethod method = ((Compaction) curve.worked().record()).method();
        return wording.say(Phrase.of("record.curve")
                .with("id", curve.name() + (method == null ? "" : " (" + method.code() + ")"))
                .with("peak", peak)
                .with("optimum", optimum));
    }

    private static boolean isCorrectedForOversize(Result test) {
        return test.amount(RelativeCompaction.DEGREE_OF_FINES) != null;
    }

    private Stream<String> retests() {
        return results.stream()
                .flatMap(result -> result.worked() != null
                                && result.worked().record() instanceof FieldTest test
                                && result.detail() instanceof Detail.InField field
                                && (test.site().retestOf() != null || field.supersedes())
                        ? Stream.of(retest(test, field))
                        : Stream.empty());
    }

    private String retest(FieldTest test, Detail.InField field) {
        Site site = test.site();
        Phrase said = Phrase.of(field.supersedes() ? "record.retest" : "record.retest-idle")
                .with("id", test.id())
                .with("earlier", site.retestOf() != null ? site.retestOf() : String.join(", ", field.superseded()));
        return wording.say(
                site.rework() != null
                        ? said.with("rework", site.rework().replaceFirst("\\.$", ""))
                        : said.with(
                                "rework", Phrase.of(site.recordsRework() ? "record.reworked" : "record.not-reworked")));
    }

    private Stream<String> waivers() {
        return run.contract().allWaivers().stream()
                .filter(waiver -> results.stream()
                        .anyMatch(result -> waiver.record().equals(result.id())
                                && result.finding(waiver.rule())
                                        .filter(Finding::isWaived)
                                        .isPresent()))
                .map(waiver -> "%s, %s: %s%s"
                        .formatted(
                                waiver.record(),
                                wording.say(Labels.ofRule(waiver.rule())),
                                waiver.reason(),
                                waiver.by() == null ? "" : " (" + waiver.by() + ")"));
    }

    /** The contract's waivers are of all its lots, and this one's are listed apart. */
    private static boolean isWaiver(Phrase departure) {
        return departure.text() instanceof Text.Keyed text && text.key().endsWith("waiver");
    }

    /** What those who sign must weigh: the lot's own warnings in full, and those of its tests once for each wording. */
    List<Block.Paragraph> cautions() {
        List<String> said = new ArrayList<>(laterTests().toList());
        Map<String, List<String>> records = new LinkedHashMap<>();
        for (Result result : results) {
            List<Finding> warnings = result.raised().stream()
                    .filter(finding -> finding.outcome() == Outcome.WARN
                            && !finding.isWaived()
                            && !finding.id().equals("lot.warnings"))
                    .toList();
            if (result.name().equals(lot.name())) {
                warnings.forEach(finding -> said.add(wording.message(finding)));
            } else if (result.supersededBy() == null) {
                warnings.forEach(finding -> records.computeIfAbsent(
                                wording.say(finding.observations().get(0).sentence()), any -> new ArrayList<>())
                        .add(result.name()));
            }
        }
        records.forEach((warning, ids) -> said.add(some(ids, ", ", wording) + ": " + warning));
        return said.isEmpty()
                ? List.of()
                : List.of(Block.Paragraph.labelled(wording.say("record.warnings"), String.join(" ", said)));
    }

    /** The date of a refusal is easily left in the lot's row. */
    private Stream<String> laterTests() {
        LocalDate accepted = lot.worked() == null
                ? null
                : ((Lot) lot.worked().record()).particulars().acceptanceDate();
        List<String> later = results.stream()
                .filter(result -> accepted != null
                        && result.type() != RecordType.LOT
                        && result.worked() != null
                        && Optional.ofNullable(result.worked().record().header().date())
                                .filter(accepted::isBefore)
                                .isPresent())
                .map(Result::name)
                .toList();
        return later.isEmpty()
                ? Stream.empty()
                : Stream.of(wording.say(Phrase.of("record.later-tests").with("ids", some(later, ", ", wording))));
    }
}
