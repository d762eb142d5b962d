package org.soilcheck.intake.internal.meanings;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.cells.WrittenUnit;

/**
 * What a heading means in one type of record.
 *
 * @param term a field as {@link Column#term} gives it, or one of {@link OtherTerms}
 * @param concepts all that the heading and its surroundings say
 */
public record Meaning(String term, @Nullable WrittenUnit unit, Set<String> concepts, Match match) {
    /** The concept of a template's columns for a second tin. */
    public static final String SECOND_TIN = "second-tin";

    /** How it is known, surest first. */
    public enum Match {
        /** The user said so. */
        GIVEN,
        /** It is a field's name or label, or a listed heading. */
        EXACT,
        /** Every word is understood. */
        WORDS,
        /** Some of its words are not. */
        LOOSE
    }

    public Meaning as(String other) {
        return new Meaning(other, unit, concepts, match);
    }

    public boolean is(String other) {
        return term.equals(other);
    }

    public boolean says(String concept) {
        return concepts.contains(concept);
    }

    public boolean isReported() {
        return term.startsWith("reported.");
    }

    /** Whether its values go into a record, other than as the lab's own result. */
    public boolean isReading() {
        return !isReported()
                && !is(OtherTerms.WORKING)
                && !is(OtherTerms.HARMLESS)
                && !is(OtherTerms.SERIAL)
                && !is(OtherTerms.TYPE);
    }
}
