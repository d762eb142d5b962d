package org.soilcheck.register.internal.decide;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.index.TestLabel;
import org.soilcheck.register.internal.judge.Recorder;
import org.soilcheck.register.internal.judge.Signatures;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.LotStanding;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.RegisterException.Kind;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.Signing;
import org.soilcheck.register.model.Version;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;

/** What the engineer decides, and the signatures; inside a transaction. */
public record Decisions(Recorder recorder) {
    /** The version is null for the latest that waits. */
    public Event approve(String id, @Nullable Long version, String by, String reason) {
        List<Long> waiting = waiting(id);
        long chosen = requireNonNullElse(version, waiting.get(waiting.size() - 1));
        if (!waiting.contains(chosen)) {
            throw new RegisterException(Kind.REFUSED, "other-version", id);
        }
        return record(
                Event.Kind.APPROVAL,
                id,
                by,
                reason,
                new Event.Detail(List.of(), List.of(), chosen, null, null, null, "", List.of(), List.of()));
    }

    public Event decline(String id, String by, String reason) {
        waiting(id);
        return record(Event.Kind.DECLINE, id, by, reason, Recorder.PLAIN);
    }

    /** Unread input may be named without its hash, or by its file alone. */
    public List<Event> withdraw(String id, String by, String reason) {
        List<String> ids = index().inForce(id).isPresent()
                ? List.of(id)
                : index().idsOf(Version.UNREAD).stream()
                        .filter(unread -> unread.matches(
                                "(?s)" + Pattern.quote(TestLabel.fileName(Source.of(id, 0))) + "([\\[!:].*)? #\\w+"))
                        .toList();
        if (ids.isEmpty()) {
            throw absent(id);
        }
        return ids.stream()
                .map(each -> record(Event.Kind.WITHDRAWAL, each, by, reason, Recorder.PLAIN))
                .toList();
    }

    public Event waive(String id, String rule, String by, String reason) {
        if (index().inForce(id).isEmpty()) {
            throw absent(id);
        }
        if (recorder.judge().checker().catalogue().find(rule).isEmpty()) {
            throw new RegisterException(Kind.BAD_CALL, "no-rule", rule);
        }
        boolean held = recorder.judge()
                .around(List.of(id))
                .report()
                .result(id)
                .flatMap(result -> result.finding(rule))
                .filter(finding -> finding.outcome() == Outcome.MISSING
                        && finding.observations().stream().allMatch(Observation::isWaivable))
                .isPresent();
        if (!held) {
            throw new RegisterException(
                    Kind.REFUSED,
                    Phrase.of("refusal.not-waivable").with("name", id).with("rule", Labels.ofRule(rule)));
        }
        return record(
                Event.Kind.WAIVER,
                id,
                by,
                reason,
                new Event.Detail(List.of(), List.of(), null, rule, null, null, "", List.of(), List.of()));
    }

    /**
     * The lot is judged among all the records, and not from the index.
     *
     * @param seen the evidence that the signer was shown; null if that is not known
     */
    public Event sign(
            String id, String by, Signer as, @Nullable String seen, BiFunction<Run, LotStanding, byte[]> printer) {
        if (index().inForce(id)
                .filter(record -> record.type().equals(Index.LOT))
                .isEmpty()) {
            throw new RegisterException(Kind.NOT_FOUND, "no-lot", id);
        }
        Run run = recorder.judge().whole(true).ofLot(id).orElseThrow();
        Result lot = run.report().result(id).orElseThrow();
        if (lot.verdict() != Verdict.ACCEPTED) {
            throw new RegisterException(
                    Kind.REFUSED,
                    Phrase.of("refusal.not-accepted")
                            .with("name", id)
                            .with("verdict", lot.verdict().label()));
        }
        String evidence = Signatures.evidence(lot);
        if (seen != null && !seen.equals(evidence)) {
            throw new RegisterException(Kind.REFUSED, "moved-on", id);
        }
        LotStanding standing = standing(index(), lot);
        if (standing.signatures().containsKey(as)) {
            throw new RegisterException(Kind.REFUSED, "signed", id);
        }
        if (standing.signatures().values().stream()
                .anyMatch(other -> person(other.actor()).equals(person(by)))) {
            throw new RegisterException(Kind.REFUSED, "both-signatures", by);
        }
        Map<Signer, Event> signatures = new HashMap<>(standing.signatures());
        signatures.put(as, recorder.draft(Event.Kind.SIGNATURE, by, id, "", Recorder.PLAIN));
        byte[] page = printer.apply(
                run,
                new LotStanding(
                        id,
                        signatures.size() < Signer.values().length ? Signing.PART : Signing.SIGNED,
                        evidence,
                        signatures,
                        standing.decisions(),
                        standing.events(),
                        standing.head()));
        return record(
                Event.Kind.SIGNATURE,
                id,
                by,
                "",
                new Event.Detail(
                        List.of(new Events(index().handle()).store("signed-record.pdf", page)),
                        List.of(),
                        null,
                        null,
                        as,
                        evidence,
                        "",
                        List.of(),
                        List.of()));
    }

    public static LotStanding standing(Index index, Result lot) {
        Events events = new Events(index.handle());
        List<Event> own = index.handle()
                .select(
                        "SELECT e.* FROM mention m CROSS JOIN event e WHERE e.number = m.event AND m.record_id = ? ORDER BY e.number",
                        lot.name())
                .map(Events.EVENT)
                .list();
        Signatures signatures = new Signatures(
                lot,
                own.stream()
                        .filter(event -> event.kind() == Event.Kind.SIGNATURE
                                && event.subject().equals(lot.name()))
                        .toList());
        Events.Head head = events.head();
        return new LotStanding(
                lot.name(),
                signatures.state(),
                Signatures.evidence(lot),
                signatures.standing(),
                own.stream()
                        .filter(event -> event.detail().poor().stream()
                                .anyMatch(poor -> poor.lot().equals(lot.name())))
                        .toList(),
                head.events(),
                head.hash());
    }

    private static String person(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s", "");
    }

    private List<Long> waiting(String id) {
        List<Long> waiting = index().pending().stream()
                .filter(version -> version.recordId().equals(id))
                .map(Version::number)
                .toList();
        if (waiting.isEmpty()) {
            throw index().current(List.of(id)).isEmpty()
                    ? absent(id)
                    : new RegisterException(Kind.REFUSED, "no-change", id);
        }
        return waiting;
    }

    private Event record(Event.Kind kind, String id, String by, String reason, Event.Detail detail) {
        return recorder.record(recorder.draft(kind, by, id, reason, detail), Set.of(id), result -> {});
    }

    private static RegisterException absent(String id) {
        return new RegisterException(Kind.NOT_FOUND, "no-record", id);
    }

    private Index index() {
        return recorder.judge().index();
    }
}
