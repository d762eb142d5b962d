package org.soilcheck.app.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.document.Block.Paragraph;
import org.soilcheck.app.report.document.Block.Style;
import org.soilcheck.app.report.model.FindingText;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.app.report.model.ResultLine;
import org.soilcheck.app.report.model.ReviewLine;
import org.soilcheck.app.report.output.BadReport;
import org.soilcheck.app.report.output.LotAnnex;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.plot.Plots;
import org.soilcheck.calc.contract.ContractParties;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Particulars;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.field.MoistureWords;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The report {@code lot}: for each lot a page to sign, which is its acceptance record or the refusal of it. */
public final class LotRecord {
    /** Enough of a file's hash to tell it from another version. */
    private static final int HASH_DIGITS = 16;

    private final Result result;
    private final Run run;
    private final Wording wording;
    private final ContractParties parties;

    /** Null if it cannot be read. */
    private final @Nullable Lot lot;

    private final Particulars particulars;
    private final List<Block> blocks = new ArrayList<>();

    private final LotAnnex annex;

    private LotRecord(Result result, Run run, ReportOptions options) {
        annex = options.annexes().apply(result);
        this.result = result;
        this.run = run;
        wording = options.wording();
        parties = run.contract().parties();
        lot = result.worked() == null ? null : (Lot) result.worked().record();
        particulars = lot == null ? Particulars.NONE : lot.particulars();
    }

    /** Throws {@link BadReport} if the run has no lot. */
    public static Document of(Run run, ReportOptions options) {
        List<Result> lots = new ArrayList<>();
        Summary summary = run.forEach(result -> {
            if (result.type() == RecordType.LOT) {
                lots.add(result);
            }
        });
        if (lots.isEmpty()) {
            throw new BadReport(Phrase.of("report.no-lots"));
        }
        return new Document(
                options.wording().say("record.name"),
                lots.stream()
                        .map(lot -> new LotRecord(lot, run, options).page())
                        .toList(),
                summary);
    }

    private Page page() {
        List<Result> related =
                run.ofLot(result.name()).map(own -> own.report().results()).orElse(List.of());
        head();
        work();
        blocks.add(said(Style.HEADING, "record.results"));
        // A lot that cannot be read still has its tests.
        tests(
                result.detail() instanceof Detail.OfLot detail
                        ? detail
                        : new Detail.OfLot(
                                null,
                                related.stream()
                                        .filter(test -> result.name().equals(test.lot()))
                                        .map(LotTest::of)
                                        .toList()),
                related);
        annex.notes().forEach(note -> blocks.add(Paragraph.labelled(note.getKey(), note.getValue())));
        conclusion();
        blocks.addAll(new LotNotes(result, related, run, wording).cautions());
        annexes();
        signatures();
        return new Page(result.name(), blocks, true);
    }

    private boolean accepted() {
        return result.verdict() == Verdict.ACCEPTED;
    }

    private void head() {
        if (wording.language() == Language.VI) {
            blocks.add(said(Style.CENTRED_STRONG, "record.country"));
            blocks.add(said(Style.CENTRED_STRONG, "record.motto"));
        }
        blocks.add(said(Style.TITLE, accepted() ? "record.title" : "record.title-refused"));
        Paragraph number = field("record.number", particulars.recordNumber());
        blocks.add(Paragraph.of(Style.CENTRED, number.label() + number.text()));
        blocks.add(Paragraph.of(
                Style.CENTRED_SMALL, requireNonNullElse(parties.legalBasis(), wording.say("record.basis"))));
    }

    private void work() {
        String project = lot != null && lot.header().project() != null
                ? lot.header().project()
                : run.project().orElse(null);
        List<Paragraph> who = new ArrayList<>(List.of(
                field("field.project", project),
                field("field.contractPackage", parties.contractPackage()),
                field("field.owner", parties.owner()),
                field("record.supervisor", parties.supervisor()),
                field("field.contractor", parties.contractor())));
        if (subcontractor() != null) {
            who.add(field("field.subcontractor", subcontractor()));
        }
        String name = ResultLine.lotName(result.name(), wording);
        List<Paragraph> what = List.of(
                field("record.work", requireNonNullElse(particulars.workName(), wording.say("record.usual-work"))),
                field(
                        "record.object",
                        lot == null
                                ? name
                                : joined(Stream.of(name, lot.layer(), size(lot.area()), size(lot.volume())))),
                field("field.chainage", lot == null ? null : joined(Stream.of(ResultLine.stretch(lot), lot.side()))),
                field(
                        "record.time",
                        wording.say(
                                particulars.acceptanceDate() == null
                                        ? Phrase.of("record.time-blank")
                                        : Phrase.of("record.time-on")
                                                .with("date", wording.date(particulars.acceptanceDate())))),
                field("record.place", lot == null ? null : lot.header().location()));
        blocks.add(new Block.Columns(List.of(who, what)));
    }

    private void tests(Detail.OfLot detail, List<Result> related) {
        if (detail.terms() != null) {
            blocks.add(field(
                    "field.requirement",
                    Readings.of(detail.terms(), wording).singles().stream()
                            .filter(term -> !term.path().matches("moisture(Below|Above)"))
                            .map(term ->
                                    term.path().equals("source") ? term.value() : term.label() + ": " + term.shown())
                            .collect(Collectors.joining("; ", "", window(detail.terms()) + "."))));
        }
        Map<String, Result> byName =
                related.stream().collect(Collectors.toMap(Result::name, Function.identity(), (first, later) -> first));
        if (!detail.tests().isEmpty()) {
            blocks.add(new TestsTable(detail.tests(), byName, detail.terms(), wording).table());
        }
        List<Paragraph> notes = new LotNotes(result, related, run, wording).paragraphs();
        Plots.of(result, List.of(), wording)
                .ifPresentOrElse(plot -> blocks.add(new Block.Figure(plot, notes)), () -> blocks.addAll(notes));
    }

    private String window(Terms terms) {
        if (!terms.hasWindow()) {
            return "";
        }
        return "; "
                + wording.say(
                        Objects.equals(terms.moistureBelow(), terms.moistureAbove())
                                ? Phrase.of("record.window-even").with("points", requireNonNull(terms.moistureAbove()))
                                : Phrase.of("record.window")
                                        .with("window", MoistureWords.window(terms.driest(), terms.moistureAbove())));
    }

    private void conclusion() {
        blocks.add(said(Style.HEADING, "record.conclusion"));
        blocks.add(said(
                Style.STRONG,
                accepted()
                        ? "record.accepted"
                        : result.verdict() == Verdict.REJECTED ? "record.rejected" : "record.held"));
        if (accepted()) {
            blocks.add(Paragraph.of(
                    Style.PLAIN,
                    Stream.of("lot.test-count", "lot.compaction", "lot.dry-density", "lot.moisture")
                            .flatMap(rule -> result.finding(rule).stream())
                            .filter(finding -> finding.outcome() == Outcome.PASS)
                            .map(wording::message)
                            .collect(Collectors.joining(" "))));
            blocks.add(field("record.repairs", wording.say("report.no-departures")));

        } else {
            blocks.add(Paragraph.of(Style.PLAIN, wording.say("record.reasons")));
            result.raised().stream()
                    .filter(finding -> finding.outcome().decides())
                    .forEach(finding -> blocks.add(SummaryReport.reason(FindingText.of(finding, wording))));
        }
    }

    private void annexes() {
        List<String> files = run.basis().inputs().stream()
                .map(input -> ReviewLine.fileName(input.name())
                        + (input.sha256() == null ? "" : " (" + input.sha256().substring(0, HASH_DIGITS) + ")"))
                .toList();
        blocks.add(new Paragraph(
                Style.SMALL,
                wording.say("record.annexes") + ": ",
                wording.say(Phrase.of("record.files")
                                .with("files", LotNotes.some(files, ", ", wording))
                                .with("version", run.basis().ruleSetVersion()))
                        + " " + annex.proof() + wording.say("report.caveat")));
    }

    private void signatures() {
        List<List<Paragraph>> signers = new ArrayList<>(List.of(signer("supervisor"), signer("contractor")));
        if (subcontractor() != null) {
            signers.add(signer("subcontractor"));
        }
        blocks.add(new Block.Columns(signers));
    }

    private List<Paragraph> signer(String role) {
        LotAnnex.Signature signed = annex.signatures().get(role);
        return List.of(
                said(Style.CENTRED_STRONG, "record.signer." + role),
                Paragraph.of(Style.CENTRED_SMALL, signed == null ? wording.say("record.sign") : signed.when()),
                signed == null
                        ? said(Style.UNDER_SIGNATURE, "record.full-name")
                        : Paragraph.of(Style.UNDER_SIGNATURE, signed.name()),
                said(Style.CENTRED, "record.position"));
    }

    private @Nullable String subcontractor() {
        return particulars.subcontractor() != null ? particulars.subcontractor() : parties.subcontractor();
    }

    private @Nullable String size(@Nullable Amount amount) {
        return amount == null ? null : Reading.of("", amount, wording).shown();
    }

    private static String joined(Stream<@Nullable String> parts) {
        return parts.filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining("; "));
    }

    private Paragraph said(Style style, String key) {
        return Paragraph.of(style, wording.say(key));
    }

    private Paragraph field(String key, @Nullable String value) {
        return Paragraph.labelled(wording.say(key), value);
    }
}
