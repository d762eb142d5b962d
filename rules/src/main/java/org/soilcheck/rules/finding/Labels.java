package org.soilcheck.rules.finding;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** What people call a field or a rule. */
public final class Labels {
    private static final Pattern STEP = Pattern.compile("(.+?)(?:\\[(\\d{1,9})])?");

    private Labels() {}

    /** The label of a path such as {@code points[2].moisture}. A part that is no field is quoted as it was typed. */
    public static Phrase ofField(String path) {
        Phrase label = null;
        String kind = "field.";
        // Under these, the rest of the path is a name of the user's choice.
        for (String step : path.split("\\.", path.startsWith("rules.") ? 2 : -1)) {
            Phrase own = step(kind, step);
            label = label == null
                    ? own
                    : Phrase.of("input.within").with("outer", label).with("inner", own);
            kind = step.equals("reported") ? "quantity." : "field.";
        }
        return requireNonNull(label);
    }

    /** A rule's title, in quotes. A project's own rule goes by its id. */
    public static Phrase ofRule(String id) {
        return Catalogue.BUILT_IN
                .find(id)
                .map(rule -> Phrase.of("input.quoted").with("name", Phrase.of(rule.title())))
                .orElseGet(() -> quoted(id));
    }

    /** The user's own words, in quotes. */
    public static Phrase quoted(String text) {
        return Phrase.of("input.quoted").with("name", text);
    }

    private static Phrase step(String kind, String step) {
        Matcher parts = STEP.matcher(step);
        if (!parts.matches() || Texts.find(Language.EN, kind + parts.group(1)).isEmpty()) {
            return quoted(step);
        }
        Phrase label = Phrase.of(kind + parts.group(1));
        return parts.group(2) == null
                ? label
                : Phrase.of("input.numbered").with("name", label).with("number", Long.parseLong(parts.group(2)) + 1);
    }
}
