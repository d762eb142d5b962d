package org.soilcheck.rules.finding;

import java.util.List;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.text.Text;

/** Something to say, as data: a text with named gaps, and what goes in them. {@link Wording} puts it into words. */
public record Phrase(Text text, List<Gap> gaps) {

    /** What fills one gap. */
    public sealed interface Gap {
        String name();
    }

    /** Users' text, or an id: never translated. */
    public record Verbatim(String name, String text) implements Gap {}

    /** A number, written in the reader's notation. */
    public record Numeric(String name, Amount amount) implements Gap {}

    /** Other phrases, joined by commas. */
    public record Nested(String name, List<Phrase> phrases) implements Gap {}

    /** One of the product's texts. */
    public static Phrase of(String key) {
        return of(new Text.Keyed(key));
    }

    /** Any text. */
    public static Phrase of(Text text) {
        return new Phrase(text, List.of());
    }

    /** A copy, with {@code {name}} filled by text that is not translated. */
    public Phrase with(String name, String verbatim) {
        return with(new Verbatim(name, verbatim));
    }

    /** The same with a count. */
    public Phrase with(String name, long count) {
        return with(name, Amount.count(count));
    }

    /** The same with a number and its unit. */
    public Phrase with(String name, Amount amount) {
        return with(new Numeric(name, amount));
    }

    /** The same with other words. */
    public Phrase with(String name, Phrase phrase) {
        return with(name, List.of(phrase));
    }

    /** The same with several, joined by commas. */
    public Phrase with(String name, List<Phrase> phrases) {
        return with(new Nested(name, phrases));
    }

    private Phrase with(Gap gap) {
        Gap[] more = gaps.toArray(new Gap[gaps.size() + 1]);
        more[gaps.size()] = gap;
        return new Phrase(text, List.of(more));
    }
}
