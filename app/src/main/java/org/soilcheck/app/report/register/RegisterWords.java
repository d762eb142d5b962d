package org.soilcheck.app.report.register;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.document.Block;
import org.soilcheck.app.report.output.LotAnnex;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Shown;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.History;
import org.soilcheck.register.model.LotStanding;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.Signing;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** Puts what a register keeps into words, for the terminal, the page and the lot's record. */
public record RegisterWords(Wording wording) {
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("HH:mm xxx", Locale.ROOT);
    private static final int MOST_SHOWN = 30;

    /** As "12. 2026-03-01 08:15 +07:00, Lab: submitted". */
    public String headline(Event event) {
        Phrase what = Phrase.of("register.event." + event.kind().code())
                .with("id", event.subject())
                .with("rule", Labels.ofRule(requireNonNullElse(event.detail().rule(), "")));
        return "%d. %s, %s: %s"
                .formatted(
                        event.number(),
                        time(event),
                        event.actor(),
                        wording.say(
                                event.detail().signer() == null
                                        ? what
                                        : what.with(
                                                "as",
                                                Phrase.of("register.as."
                                                        + event.detail()
                                                                .signer()
                                                                .code()))));
    }

    /** In this computer's time zone. */
    public String time(Event event) {
        ZonedDateTime time = Instant.parse(event.time()).atZone(ZoneId.systemDefault());
        return wording.date(time.toLocalDate()) + " " + HOUR.format(time);
    }

    /** The rest of a step, as far as it concerns one record. */
    public List<String> details(History.Step step, String id) {
        List<String> lines = new ArrayList<>();
        if (!step.event().reason().isEmpty()) {
            lines.add(wording.say("field.reason") + ": " + step.event().reason());
        }
        step.versions().forEach(version -> lines.add(change(version)));
        step.event().detail().poor().stream()
                .filter(poor -> poor.lot().equals(id) || poor.test().equals(id))
                .forEach(poor -> lines.add(poor(poor)));
        step.event().detail().moved().stream()
                .filter(move -> move.lot().equals(id))
                .forEach(move -> lines.add(move(move)));
        return lines;
    }

    public String change(Change change) {
        String state = change.differences().isEmpty() && change.state() == Change.State.APPLIED
                ? "first"
                : change.state().code();
        String said = wording.say(Phrase.of("register.version." + state)
                .with("id", change.id())
                .with("version", String.valueOf(change.version()))
                .with("source", change.source().toString()));
        return change.differences().isEmpty()
                ? said
                : said + " "
                        + change.differences().stream()
                                .map(each -> "%s: %s → %s"
                                        .formatted(
                                                wording.say(Labels.ofField(each.field())),
                                                value(each.before()),
                                                value(each.after())))
                                .collect(Collectors.joining("; "));
    }

    public String move(Event.Move move) {
        return "%s: %s → %s"
                .formatted(
                        move.lot(),
                        wording.say(
                                move.from() == null
                                        ? Phrase.of("register.new")
                                        : move.from().label()),
                        wording.say(
                                move.to() == null
                                        ? Phrase.of("register.withdrawn")
                                        : move.to().label()));
    }

    /** A K in %, or nothing. */
    public String percent(@Nullable Double degree) {
        return degree == null ? "" : wording.amount(Amount.percent(Decimals.round(BigDecimal.valueOf(degree), 1)));
    }

    /** From ISO 8601. */
    public String date(@Nullable String date) {
        return date == null ? "" : wording.date(LocalDate.parse(date));
    }

    public String chainage(double metres) {
        return "Km " + wording.numbers(Chainage.written(BigDecimal.valueOf(Math.round(metres))));
    }

    /** What a submission changed, or would. */
    public List<Block> receipt(Receipt receipt, boolean stored) {
        List<Block> blocks = new ArrayList<>(List.of(Block.Paragraph.of(
                Block.Style.STRONG,
                wording.say(Phrase.of(stored ? "register.stored" : "register.not-stored")
                        .with("added", receipt.added().size())
                        .with("repeated", receipt.repeated())
                        .with("changed", receipt.changed().size())))));
        section(
                blocks,
                "register.added",
                receipt.added().isEmpty() ? List.of() : List.of(String.join(", ", some(receipt.added()))));
        section(
                blocks,
                "register.changed",
                receipt.changed().stream().map(this::change).toList());
        section(
                blocks,
                "register.unread",
                receipt.unread().stream()
                        .map(unread -> unread.id() + ": " + wording.say(unread.message()))
                        .toList());
        section(blocks, "register.cleared", receipt.event().detail().cleared());
        section(
                blocks,
                "register.problems",
                receipt.problems().stream()
                        .map(result -> "%s, %s (%s): %s"
                                .formatted(
                                        result.name(),
                                        wording.say(result.verdictLabel()),
                                        result.source(),
                                        result.raised().stream()
                                                .filter(finding ->
                                                        finding.outcome().decides())
                                                .map(wording::message)
                                                .collect(Collectors.joining(" "))))
                        .toList());
        section(
                blocks,
                "report.notices",
                receipt.notices().stream()
                        .map(notice -> notice.source() + ": " + wording.message(notice))
                        .toList());
        section(
                blocks,
                "register.moved",
                receipt.event().detail().moved().stream()
                        .sorted(Comparator.comparing(move -> move.to() == Verdict.ACCEPTED))
                        .map(this::move)
                        .toList());
        return blocks;
    }

    public LotAnnex annex(LotStanding standing) {
        List<Map.Entry<String, String>> notes = new ArrayList<>();
        for (Event decision : standing.decisions()) {
            decision.detail().poor().stream()
                    .filter(poor -> poor.lot().equals(standing.lot()))
                    .forEach(poor -> notes.add(Map.entry(
                            wording.say("register.earlier-result"),
                            "%s %s. %s: %s"
                                    .formatted(
                                            poor(poor),
                                            headline(decision).replaceFirst("^\\d+\\. ", ""),
                                            wording.say("field.reason"),
                                            decision.reason()))));
        }
        if (standing.signing() == Signing.REOPENED || standing.signing() == Signing.CHANGED) {
            notes.add(Map.entry(
                    wording.say("register.signatures"),
                    wording.say("register.signing." + standing.signing().code()) + "."));
        }
        return new LotAnnex(
                notes,
                standing.signatures().entrySet().stream()
                        .collect(Collectors.toMap(
                                signed -> signed.getKey().code(),
                                signed -> new LotAnnex.Signature(
                                        signed.getValue().actor(),
                                        wording.say(Phrase.of("register.signed-at")
                                                .with("time", time(signed.getValue())))))),
                wording.say(Phrase.of("register.head")
                                .with("events", String.valueOf(standing.events()))
                                .with("head", standing.head()))
                        + " ");
    }

    /** A lot's record as a PDF, for the register to keep. */
    public byte[] signedRecord(Run lot, LotStanding standing) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        try {
            Format.PDF.write(
                    lot,
                    new ReportOptions(
                            wording.language(), false, false, Shown.ALL, ReportKind.LOT, any -> annex(standing)),
                    page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toByteArray();
    }

    private String poor(Event.PoorResult poor) {
        return wording.say(Phrase.of(poor.degree() == null ? "register.was" : "register.was-at")
                .with("id", poor.test())
                .with("verdict", poor.verdict().label())
                .with("degree", percent(poor.degree())));
    }

    private String value(Outline.@Nullable Value value) {
        if (value == null) {
            return "–";
        }
        return value.amount() != null
                ? wording.amount(value.amount())
                : value.text().matches("true|false") ? wording.say("report." + value.text()) : value.text();
    }

    private void section(List<Block> blocks, String key, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say(key)));
            some(items).forEach(item -> blocks.add(Block.Paragraph.of(Block.Style.ITEM, item)));
        }
    }

    private List<String> some(List<String> all) {
        return all.size() <= MOST_SHOWN
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_SHOWN),
                                Stream.of(wording.say(Phrase.of("cli.more").with("count", all.size() - MOST_SHOWN))))
                        .toList();
    }
}
