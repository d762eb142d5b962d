package org.soilcheck.engine.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Versions;
import org.soilcheck.engine.contract.Overlay;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.project.ProjectRules;
import org.soilcheck.rules.internal.session.WaiverPhrases;
import org.soilcheck.specs.Catalogue;

/** The records of some inputs, read and tied together, and ready to be judged one after another. */
public final class Run {

    private final List<Entry> judged;
    private final Register register;
    private final Examiner examiner;
    private final Basis basis;
    private final Progress progress;

    /** Reads every input. A fault in one becomes a result, not an exception. */
    public Run(List<Input> inputs, Catalogue catalogue, ProjectRules project, RunOptions options) {
        progress = options.progress();
        Reception reception = new Reception(catalogue, options);
        inputs.forEach(reception::read);
        register = new Register(reception);
        Overlay overlay = new Overlay(register.contract, catalogue);
        examiner = new Examiner(project, overlay);
        judged = register.entries.stream()
                .filter(entry ->
                        !entry.isReadable() || requireNonNull(entry.type).isJudged())
                .toList();
        List<Finding> notices = new ArrayList<>(reception.notices);
        for (Entry entry : register.entries) {
            if (entry.type == RecordType.CONTRACT && !entry.isReadable()) {
                notices.add(Finding.ofInput(
                        Fault.CONTRACT, Outcome.WARN, null, Fault.cause("contract-unusable"), entry.source));
            }
        }
        basis = new Basis(
                Versions.PROGRAM,
                Versions.ruleSet(project),
                List.copyOf(reception.digests),
                Stream.concat(overlay.departures().stream(), waivers()).toList(),
                List.copyOf(notices));
    }

    /** Each waiver, and whether it clears anything, which takes judging its record. */
    private Stream<Phrase> waivers() {
        List<Waiver> waivers = register.contract.allWaivers();
        if (waivers.isEmpty()) {
            return Stream.empty();
        }
        Results results = new Results(register, examiner);
        return waivers.stream().map(waiver -> {
            Entry entry = requireNonNull(register.find(waiver.record()));
            boolean clears = entry.isReadable()
                    && requireNonNull(entry.type).isJudged()
                    && results.own(entry)
                            .finding(waiver.rule())
                            .filter(finding ->
                                    finding.outcome() == Outcome.WARN && finding.originalOutcome() == Outcome.MISSING)
                            .isPresent();
            return WaiverPhrases.phrase(clears ? "departure.waiver" : "departure.idle-waiver", waiver);
        });
    }

    public Basis basis() {
        return basis;
    }

    /** How many results the run has. */
    public int size() {
        return judged.size();
    }

    /** Hands over each result in input order, without holding them all. */
    public Summary forEach(Consumer<Result> sink) {
        return forEach(Function.identity(), sink);
    }

    /** The same, with each result first rendered on whichever thread judged it. */
    public <T> Summary forEach(Function<Result, T> render, Consumer<T> sink) {
        Results results = new Results(register, examiner);
        Tallier tallier = new Tallier(basis.notices());
        AtomicInteger done = new AtomicInteger();
        InOrder<Entry, T> judging = new InOrder<>(
                entry -> {
                    Result result = results.reported(entry);
                    tallier.add(result);
                    return render.apply(result);
                },
                rendered -> {
                    sink.accept(rendered);
                    progress.judged(done.incrementAndGet(), judged.size());
                });
        judged.forEach(judging::add);
        judging.finish();
        return tallier.summary();
    }

    /** Judges every record, and holds the results. */
    public Report report() {
        List<Result> results = new ArrayList<>(judged.size());
        Summary summary = forEach(results::add);
        return new Report(basis, Collections.unmodifiableList(results), summary);
    }

    /** The project that the contract names, if it names one. */
    public Optional<String> project() {
        return Optional.ofNullable(register.contract.header().project());
    }
}
