package org.soilcheck.intake.internal.meanings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.WrittenUnit;

/** The third stage: what headings mean. It remembers them, so it serves one run on one thread. */
public final class Meanings {
    private static final int LONGEST_HEADING = 200;
    private static final int MOST_NEAR = 3;
    private static final int MOST_REMEMBERED = 20_000;

    /** What stands under a heading. */
    public enum Values {
        FIGURES,
        WORDS,
        ANY
    }

    private record Asked(RecordType type, Heading heading, Values values) {}

    private final Map<String, String> given;
    private final Map<Heading, List<HeadingConcepts>> said = new HashMap<>();
    private final Map<Asked, Optional<Meaning>> found = new HashMap<>();
    private final Map<Asked, Optional<Meaning>> exact = new HashMap<>();

    /** With the user's own meanings: each heading's field, perhaps with its unit in brackets. */
    public Meanings(Map<String, String> given) {
        this.given = given;
    }

    /** Empty if it has none, or two that fit equally. */
    public Optional<Meaning> of(RecordType type, Heading heading, Values values) {
        if (heading.text().length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        if (found.size() > MOST_REMEMBERED) {
            found.clear();
            said.clear();
        }
        return found.computeIfAbsent(
                new Asked(type, heading, values),
                any -> byChecker(type, heading).or(() -> byText(type, heading, values)));
    }

    /** The meaning that the heading would have in a template. */
    public Optional<Meaning> exact(RecordType type, Heading heading) {
        if (exact.size() > MOST_REMEMBERED) {
            exact.clear();
        }
        return exact.computeIfAbsent(new Asked(type, heading, Values.ANY), any -> inATemplate(type, heading));
    }

    private static Optional<Meaning> inATemplate(RecordType type, Heading heading) {
        Vocabulary vocabulary = Vocabulary.of(type);
        String text = heading.text().replaceFirst("\\s*:$", "");
        return (heading.group().isEmpty()
                        ? Optional.<Vocabulary.Found>empty()
                        : vocabulary.find(heading.group() + " " + text))
                .or(() -> vocabulary.find(text))
                .map(exact -> new Meaning(
                        text.matches("(?i).*(?::|reported).*")
                                        || !heading.group().isEmpty()
                                ? exact.column().term()
                                : asField(type, exact.column().term()),
                        exact.unit().isEmpty()
                                ? heading.units().stream()
                                        .filter(unit -> !unit.mayBeSymbol()
                                                || (!heading.asides().isEmpty()
                                                        && exact.column().takes(unit.unit())))
                                        .findFirst()
                                        .orElse(null)
                                : new WrittenUnit(Unit.named(exact.unit()).orElseThrow(), BigDecimal.ONE, false, false),
                        exact.column().isOfSecondTin() ? Set.of(Meaning.SECOND_TIN) : Set.of(),
                        Meaning.Match.EXACT))
                .or(() -> Optional.of(Vocabulary.is("word.serial", text) ? OtherTerms.SERIAL : OtherTerms.TYPE)
                        .filter(term -> Vocabulary.is("word." + term, text))
                        .map(term -> new Meaning(term, null, Set.of(), Meaning.Match.EXACT)));
    }

    /** Whether it heads readings or results, in any type of record. */
    public boolean isMeasure(Heading heading) {
        return mayBeHeading(heading)
                && RecordType.ALL.stream()
                        .anyMatch(type -> of(type, heading, Values.FIGURES)
                                .filter(meaning -> meaning.is(OtherTerms.WORKING)
                                        || Column.named(type, meaning.term())
                                                .map(Column::isNumeric)
                                                .orElse(meaning.isReading()))
                                .isPresent());
    }

    /** Whether it means anything, in any type of record. */
    public boolean isKnown(Heading heading) {
        return mayBeHeading(heading)
                && RecordType.ALL.stream()
                        .anyMatch(type -> of(type, heading, Values.ANY)
                                .filter(meaning -> meaning.match() != Meaning.Match.LOOSE)
                                .isPresent());
    }

    /** The fields whose wording shares most with a heading that was not understood, of those in its unit. */
    public List<Column> nearest(RecordType type, Heading heading, Set<String> taken) {
        HeadingConcepts words = HeadingConcepts.of(heading).get(0);
        List<String> kinds = words.units().stream()
                .filter(unit -> !unit.mayBeSymbol())
                .map(MeaningPattern::kindOf)
                .toList();
        return MeaningPattern.of(type).stream()
                .filter(sense ->
                        sense.isMeasure() && (kinds.isEmpty() || sense.kinds().contains(kinds.get(0))))
                .filter(sense -> !kinds.isEmpty() || sense.needs().stream().anyMatch(need -> need.isIn(words.close())))
                .sorted(Comparator.comparingLong(sense -> -sense.needs().stream()
                        .filter(need -> need.isIn(words.own()))
                        .count()))
                .map(sense -> sense.term().equals(OtherTerms.TARE) ? "soilTare" : sense.term())
                .distinct()
                .filter(term -> !taken.contains(term) && !term.startsWith("reported."))
                .flatMap(term -> Column.named(type, term).stream())
                .limit(MOST_NEAR)
                .toList();
    }

    /** Ids and numbered trials are many, and no meaning is worth seeking in them. */
    private boolean mayBeHeading(Heading heading) {
        return Words.isWordy(heading.text())
                || !heading.text().matches("(?s).*\\d.*")
                || heading.text().matches("(?s).*\\(.*")
                || given.keySet().stream().anyMatch(heading::isCalled);
    }

    private Optional<Meaning> byChecker(RecordType type, Heading heading) {
        return given.entrySet().stream()
                .filter(answer -> heading.isCalled(answer.getKey()))
                .findFirst()
                .flatMap(answer -> Vocabulary.of(type).find(answer.getValue()))
                .map(field -> new Meaning(
                        field.column().term(),
                        WrittenUnit.of(field.unit())
                                .orElse(heading.units().stream()
                                        .filter(unit -> !unit.mayBeSymbol()
                                                || field.column().takes(unit.unit()))
                                        .findFirst()
                                        .orElse(null)),
                        Set.of(),
                        Meaning.Match.GIVEN));
    }

    private Optional<Meaning> byText(RecordType type, Heading heading, Values values) {
        Optional<Meaning> exact = exact(type, heading)
                .filter(meaning -> meaning.unit() == null
                        || Column.named(type, meaning.term())
                                .filter(column -> (column.isNumeric() || meaning.is("reference"))
                                        && !column.takes(
                                                requireNonNull(meaning.unit()).unit()))
                                .isEmpty());
        // A field's own name, or a template's label of two parts, leaves nothing to weigh.
        if (exact.isPresent() && heading.text().matches("[a-z]+([A-Z.][a-z]*)+.*|[^:]+: .+")) {
            return exact;
        }
        Optional<Meaning> worded = said.computeIfAbsent(heading, HeadingConcepts::of).stream()
                .flatMap(words -> best(type, words, values).stream())
                .min(Comparator.comparing(meaning -> meaning.is(OtherTerms.HARMLESS)));
        // A label that is exact may mean another thing in its surroundings, and the names of results are the loosest.
        boolean open = exact.isPresent()
                && (exact.get().isReported()
                        || exact.get().term().matches("wetSoil|moisture.*|sampleMass")
                        || !(heading.group() + heading.section() + heading.remarks()).isEmpty());
        return worded.filter(meaning -> exact.isEmpty()
                        || (open
                                && meaning.match() == Meaning.Match.WORDS
                                && (!meaning.is(OtherTerms.HARMLESS)
                                        || heading.text().contains("#"))))
                .or(() -> exact);
    }

    private static Optional<Meaning> best(RecordType type, HeadingConcepts words, Values values) {
        List<MeaningPattern> best = new ArrayList<>();
        int most = 1;
        for (MeaningPattern sense : MeaningPattern.of(type)) {
            int fit = words.fit(sense, values);
            fit = fit > 0 && sense.isLastResort() ? 1 : fit;
            if (fit > most) {
                best.clear();
                most = fit;
            }
            if (fit == most) {
                best.add(sense);
            }
        }
        // With no unit to go by, a figure is a measure before it is a name.
        if (best.stream().anyMatch(MeaningPattern::isMeasure) && values != Values.WORDS) {
            best.removeIf(sense -> !sense.isMeasure());
        }
        boolean tied = best.stream()
                        .filter(MeaningPattern::isMeasure)
                        .map(MeaningPattern::term)
                        .distinct()
                        .count()
                > 1;
        return best.isEmpty() || tied
                ? Optional.empty()
                : Optional.of(new Meaning(
                        asField(type, best.get(0).term()),
                        words.unitFor(best.get(0)),
                        words.around(),
                        words.unknown() == 0 && best.get(0).spare(words.own()).isEmpty()
                                ? Meaning.Match.WORDS
                                : Meaning.Match.LOOSE));
    }

    /** What is the lab's result in most field tests is the reading itself in one that gives no others. */
    private static String asField(RecordType type, String term) {
        String field = term.startsWith("reported.") ? term.substring("reported.".length()) : term;
        return type.isFieldTest() && RequiredFields.isOwn(type, field) ? field : term;
    }
}
