package org.soilcheck.intake.internal.meanings;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.intake.internal.cells.WrittenUnit;

/**
 * A heading as concepts.
 *
 * @param close with those of its group, brackets, symbols and unit
 * @param around with those of its section too
 */
record HeadingConcepts(
        Set<String> own,
        Set<String> symbols,
        Set<String> close,
        Set<String> around,
        boolean saysSomething,
        int unknown,
        List<WrittenUnit> units) {
    /** Ours: the most words of a heading that may go unknown. */
    private static final int MOST_UNKNOWN = 3;

    /** The heading whole, then each of its languages or cells alone. */
    static List<HeadingConcepts> of(Heading heading) {
        String words = Heading.words(heading.text());
        List<String> parts = List.of(words.split("\\n| / |(?<=\\p{L}{3})/(?=\\p{L}{3})", -1));
        List<WrittenUnit> units = heading.units();
        return Stream.concat(Stream.of(words), parts.size() > 1 ? parts.stream() : Stream.empty())
                .map(part -> of(part, words, heading, units))
                .toList();
    }

    private static HeadingConcepts of(String part, String whole, Heading heading, List<WrittenUnit> units) {
        Words own = Words.of(part);
        Words near = Words.of(whole + "; " + heading.remarks() + "; " + Heading.words(heading.group()));
        Set<String> concepts = new HashSet<>(own.concepts());
        Set<String> close = new HashSet<>(near.concepts());
        close.addAll(near.symbols());
        units.stream()
                .filter(unit -> !unit.mayBeSymbol() && unit.unit() != Unit.NONE)
                .findFirst()
                .ifPresent(unit -> close.add(MeaningPattern.kindOf(unit)));
        units.stream()
                .filter(unit -> unit.unit() == Unit.NONE || unit.factor().compareTo(BigDecimal.ONE) != 0)
                .findFirst()
                .ifPresent(unit -> close.add("dial"));
        Set<String> around = new HashSet<>(close);
        around.addAll(Words.of(heading.section() + "; " + heading.group()).concepts());
        for (Set<String> each : List.of(concepts, close, around)) {
            each.removeAll(near.concepts().contains("net") ? Set.of("net", "container", "dish", "mould") : Set.of());
            each.removeAll(
                    around.contains("uncorrected") && !own.concepts().contains("corrected")
                            ? Set.of("corrected")
                            : Set.of());
        }
        // A symbol alone, such as W or K, is all that the heading says.
        if (concepts.isEmpty() || concepts.equals(Set.of("factor")) || concepts.equals(Set.of("percent"))) {
            concepts.removeAll(own.symbols().isEmpty() ? Set.of() : Set.of("factor"));
            concepts.addAll(own.symbols());
        }
        if (near.concepts().contains("net")) {
            around.add("net");
        }
        boolean saysSomething = !concepts.isEmpty()
                || (own.unknown() == 0 && !heading.group().isEmpty() && (Words.isWordy(part) || part.isBlank()));
        return new HeadingConcepts(concepts, own.symbols(), close, around, saysSomething, own.unknown(), units);
    }

    /** How well a sense fits; 0 if it does not. */
    int fit(MeaningPattern sense, Meanings.Values values) {
        int fit = saysSomething ? sense.fit(this) : 0;
        if (fit == 0) {
            return 0;
        }
        boolean measured = units.stream().anyMatch(unit -> !unit.mayBeSymbol() && unit.unit() != Unit.NONE);
        boolean rightKind = (!measured || unitFor(sense) != null)
                && switch (values) {
                    case FIGURES -> !sense.kinds().contains("words");
                    case WORDS -> !sense.isMeasure();
                    case ANY -> true;
                };
        // Words that are not understood may change a name altogether, and seldom a measure.
        int tolerated = sense.isLastResort()
                ? (values == Meanings.Values.WORDS ? Integer.MAX_VALUE : MOST_UNKNOWN)
                : !sense.isMeasure()
                        ? 0
                        : Math.min(MOST_UNKNOWN, own.size() + (sense.term().equals(OtherTerms.WORKING) ? 0 : 1));
        boolean hidesReading = sense.isLastResort()
                && !sense.isMeasure()
                && values == Meanings.Values.FIGURES
                && Stream.of(
                                "mass",
                                "density",
                                "gravity",
                                "volume",
                                "moisture",
                                "oversize",
                                "required",
                                "compaction",
                                "max",
                                "optimum",
                                "percent")
                        .anyMatch(own::contains);
        if (!rightKind || unknown > tolerated || hidesReading) {
            return 0;
        }
        return fit > 0 && !measured && unitFor(sense) != null ? fit + 1 : fit;
    }

    @Nullable
    WrittenUnit unitFor(MeaningPattern sense) {
        return units.stream()
                .filter(unit -> sense.kinds().contains(MeaningPattern.kindOf(unit)))
                .findFirst()
                .orElse(null);
    }
}
