package org.soilcheck.rules.general;

import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;

/**
 * Something on a record's form that is in none of its fields, or that the form leaves unsaid.
 *
 * @param text what the cell holds, which may be another record's id
 * @param field the field that would settle it, where that is known
 * @param message names the cell, and the way to settle it
 */
public record Unread(Kind kind, String text, @Nullable String field, Phrase message) {
    /** What was left. */
    public enum Kind {
        /** A figure, or a stated K, that has no meaning or has two. */
        FIGURE,
        /** Words in the record's own row or column, under a heading that is not understood. */
        TEXT,
        /** Words elsewhere on its sheet. */
        NOTE,
        /** The form does not give something without which the record may be misjudged. */
        LACKING,
        /** The checker set it aside. */
        SET_ASIDE,
        /** The form states a moisture window. The text is its {@link org.soilcheck.calc.field.StatedWindow#code code}. */
        WINDOW,
        /** A change to a record that the lot rests on awaits the engineer. The text is that record's id. */
        CHANGE
    }
}
