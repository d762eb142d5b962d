package org.soilcheck.app.learn.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.JudgedExample;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.report.model.Reading;
import org.soilcheck.app.report.model.Working;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.bind.BadValue;
import org.soilcheck.engine.internal.bind.NumberText;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/**
 * A sheet and a question on it. The answer is whatever the engine found.
 *
 * @param quantity what is to be worked out; null if the learner chooses among the options
 * @param correct the index of the right option
 * @param clause what the score is kept under
 */
public record Exercise(
        String rule,
        JudgedExample sheet,
        String question,
        List<String> options,
        int correct,
        @Nullable Quantity quantity,
        String clause,
        Wording wording) {
    /** What can be worked out with a pocket calculator. */
    private static final Set<String> BY_HAND = Set.of(
            "moisture",
            "wetDensity",
            "dryDensity",
            "holeVolume",
            "sandDensity",
            "bulkGravity",
            "pitVolume",
            "relativeCompaction",
            "heightToDiameter",
            "strength",
            "shrinkageLimit",
            "shrinkageRatio",
            "meanCompaction",
            "requiredTests");
    /** Rounding along the way moves an honest answer by about this share. It is our own allowance. */
    private static final BigDecimal SLACK = new BigDecimal("0.002");

    private static final int OPTIONS = 4;

    /** What a question asks for. */
    public enum Kind {
        VERDICT,
        CLAUSE,
        CALCULATION
    }

    /** A sheet with nothing to work out by hand asks for its verdict instead. */
    public static Exercise of(String rule, Kind kind, Difficulty difficulty, long seed, Wording wording) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean faulty = kind == Kind.CLAUSE || (kind == Kind.VERDICT && random.nextInt(3) > 0);
        JudgedExample sheet = RuleExamples.make(rule, faulty, difficulty, random.nextLong());
        if (kind == Kind.CLAUSE) {
            return findClause(rule, sheet, random, wording);
        }
        Worked worked = requireNonNull(sheet.subject().worked());
        List<Quantity> workable = worked.sheet().working().stream()
                .filter(step -> BY_HAND.contains(step.name()) && isASum(step))
                .toList();
        if (kind == Kind.VERDICT || workable.isEmpty()) {
            return giveVerdict(rule, sheet, wording);
        }
        Quantity wanted = workable.get(random.nextInt(workable.size()));
        Phrase question = Phrase.of("train.ask-quantity")
                .with("id", id(sheet))
                .with(
                        "quantity",
                        Reading.of(label(wanted, wording), wanted.amount(), wording)
                                .heading());
        String clause = worked.provisions()
                .formula(wanted.name())
                .map(wording::citation)
                .orElse(cited(sheet, rule, wording));
        return new Exercise(rule, sheet, wording.say(question), List.of(), 0, wanted, clause, wording);
    }

    /** Whether an answer is right; empty if it is not an answer at all, and should be asked for again. */
    public Optional<Boolean> mark(String typed) {
        String answer = typed.strip();
        if (quantity == null) {
            return IntStream.range(0, options.size())
                    .filter(index ->
                            answer.equals(String.valueOf(index + 1)) || answer.equalsIgnoreCase(options.get(index)))
                    .mapToObj(index -> index == correct)
                    .findFirst();
        }
        Amount right = quantity.amount().forPeople();
        BigDecimal allowed = right.value().ulp().max(right.value().abs().multiply(SLACK));
        try {
            // Nobody groups thousands in an answer, so a comma is a decimal comma.
            NumberText number = NumberText.parse(answer.replace(',', '.'), Scale.NUMBER);
            return Optional.of(new Amount(number.number(), requireNonNullElse(number.unit(), right.unit())))
                    .filter(given -> given.unit().dimension() == right.unit().dimension())
                    .map(given -> right.minus(given).value().abs().compareTo(allowed) <= 0);
        } catch (BadValue notANumber) {
            return Optional.empty();
        }
    }

    /** What to say to a mistyped answer. */
    public String hint() {
        return wording.say(
                quantity != null
                        ? Phrase.of("train.type-number")
                        : Phrase.of("train.type-option").with("count", options.size()));
    }

    /** With its number, where the options are numbered. */
    public String answer() {
        return (quantity != null ? "" : (correct + 1) + ". ") + answerInWords();
    }

    public String answerInWords() {
        return quantity != null ? wording.amount(quantity.amount()) : options.get(correct);
    }

    /** The engine's working up to the quantity, or its finding and why that matters. */
    public List<String> working() {
        if (quantity == null) {
            Finding finding = sheet.finding(rule).orElseThrow();
            return List.of(
                    "%s [%s] %s".formatted(wording.say(finding.outcomeLabel()), clause, wording.message(finding)),
                    wording.say("why." + rule));
        }
        List<Quantity> steps = requireNonNull(sheet.subject().worked()).sheet().working();
        Working working = Working.of(
                sheet.subject(),
                steps.subList(0, steps.indexOf(quantity) + 1).stream()
                        .filter(step -> quantity.point() == 0 || step.point() == 0 || step.point() == quantity.point())
                        .toList(),
                wording);
        return Stream.concat(
                        working.steps().stream().map(step -> step.label() + ": " + step.sum() + step.result()),
                        Stream.of(wording.say("formula.legend") + ": " + working.legendText()))
                .toList();
    }

    /** A value that the sheet simply gives is nothing to work out. */
    private static boolean isASum(Quantity step) {
        return !step.term().formula().matches("\\w+|max\\(\\w+\\)");
    }

    private static Exercise giveVerdict(String rule, JudgedExample sheet, Wording wording) {
        boolean judgesSoil = sheet.subject().type() == RecordType.LOT || rule.startsWith("acceptance.");
        List<Verdict> verdicts = judgesSoil
                ? List.of(Verdict.ACCEPTED, Verdict.REJECTED, Verdict.INCOMPLETE)
                : List.of(Verdict.CONFORMING, Verdict.NONCONFORMING, Verdict.INCOMPLETE);
        return new Exercise(
                rule,
                sheet,
                wording.say(Phrase.of("train.ask-verdict").with("id", id(sheet))),
                verdicts.stream().map(verdict -> wording.say(verdict.label())).toList(),
                verdicts.indexOf(sheet.subject().verdict()),
                null,
                cited(sheet, rule, wording),
                wording);
    }

    private static Exercise findClause(String rule, JudgedExample sheet, Random random, Wording wording) {
        List<Finding> others = new ArrayList<>(sheet.subject().findings());
        others.removeIf(finding -> finding.outcome().isRaised());
        Collections.shuffle(others, random);
        // The likeliest wrong answers are the practised rules that this very sheet meets.
        List<String> practised = RuleExamples.practised(null);
        others.sort(Comparator.comparing((Finding finding) -> !practised.contains(finding.id()))
                .thenComparing(finding -> finding.outcome() != Outcome.PASS));
        List<Finding> offered = new ArrayList<>(others.subList(0, OPTIONS - 1));
        int correct = random.nextInt(OPTIONS);
        offered.add(correct, sheet.finding(rule).orElseThrow());
        return new Exercise(
                rule,
                sheet,
                wording.say(Phrase.of("train.ask-clause").with("id", id(sheet))),
                offered.stream()
                        .map(finding -> wording.citation(finding.citation()) + ": "
                                + finding.rule().title().in(wording.language()))
                        .toList(),
                correct,
                null,
                cited(sheet, rule, wording),
                wording);
    }

    private static String label(Quantity step, Wording wording) {
        Phrase name = Phrase.of("quantity." + step.name());
        return wording.say(
                step.point() == 0
                        ? name
                        : Phrase.of("train.of-row").with("quantity", name).with("row", step.point()));
    }

    private static String cited(JudgedExample sheet, String rule, Wording wording) {
        return wording.citation(sheet.finding(rule).orElseThrow().citation());
    }

    private static String id(JudgedExample sheet) {
        return requireNonNull(sheet.subject().id());
    }
}
