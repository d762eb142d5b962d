package org.soilcheck.rules.finding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** Puts findings and their parts into words in one language. */
public record Wording(Language language) {
    /** A lot of thousands may have thousands of failures; its table lists them all. */
    private static final int MOST_SENTENCES = 20;

    /** One of the product's texts, which has no gaps. */
    public String say(String key) {
        return Texts.get(language, key);
    }

    /** Fills each {@code {name}} of the text. What is put in is never itself searched for gaps. */
    public String say(Phrase phrase) {
        String template = phrase.text().in(language);
        StringBuilder said = new StringBuilder();
        int from = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
            for (Phrase.Gap gap : phrase.gaps()) {
                if (template.startsWith(gap.name(), open + 1)
                        && template.startsWith("}", open + 1 + gap.name().length())) {
                    said.append(template, from, open).append(fill(gap));
                    from = open + gap.name().length() + 2;
                    break;
                }
            }
        }
        return from == 0
                ? template
                : said.append(template, from, template.length()).toString();
    }

    /** With its unit. */
    public String amount(Amount amount) {
        return numbers(amount.toString());
    }

    /** Numbers written with a decimal point, in this language's notation. */
    public String numbers(String text) {
        return language == Language.VI ? text.replace('.', ',') : text;
    }

    /** Its sentences, and then its notes. */
    public String message(Finding finding) {
        List<Phrase> sentences = finding.sentences();
        StringJoiner message = new StringJoiner(" ");
        sentences.stream().limit(MOST_SENTENCES).map(this::say).distinct().forEach(message::add);
        if (sentences.size() > MOST_SENTENCES) {
            message.add(say(Phrase.of("reason.and-more").with("count", sentences.size() - MOST_SENTENCES)));
        }
        finding.notes().stream().map(this::say).distinct().forEach(message::add);
        return message.toString();
    }

    /** What to do about a finding; null if it was not raised. */
    public @Nullable String remedy(Finding finding) {
        return finding.outcome().isRaised()
                ? finding.observations().stream()
                        .map(Observation::remedy)
                        .distinct()
                        .map(text -> text.in(language))
                        .distinct()
                        .collect(Collectors.joining(" "))
                : null;
    }

    /** As "AASHTO T 191-14, 3.3"; or it says that the rule is ours, or the contract's. */
    public String citation(Citation citation) {
        return switch (citation.basis()) {
            case STANDARD -> citation.standard() + (citation.clause() == null ? "" : ", " + clause(citation.clause()));
            case OURS -> say("basis.ours");
            case CONTRACT ->
                citation.clause() == null ? say("basis.contract") : say("basis.contract") + ", " + citation.clause();
            case PROJECT -> requireNonNull(citation.clause());
        };
    }

    /** Says that an edition is held only in part, in its own words if it has some. */
    public String heldInPart(Edition edition) {
        return Texts.find(language, "reason.held-in-part." + edition.id())
                .orElseGet(() -> say(Phrase.of("reason.held-in-part").with("standard", edition.name())));
    }

    /** Where a fault of the input is; for any other finding, its clause. */
    public String placeOrClause(Finding finding) {
        return finding.source() != null ? finding.source().toString() : citation(finding.citation());
    }

    private String clause(String clause) {
        String worded = clause;
        for (String word : List.of("Tables", "Table", "Note", "Appendix", "Annex", "to")) {
            if (worded.contains(word + " ")) {
                worded = worded.replace(word + " ", say("basis." + word) + " ");
            }
        }
        return worded;
    }

    private String fill(Phrase.Gap gap) {
        if (gap instanceof Phrase.Verbatim verbatim) {
            return verbatim.text();
        }
        if (gap instanceof Phrase.Numeric numeric) {
            return amount(numeric.amount());
        }
        return ((Phrase.Nested) gap).phrases().stream().map(this::say).collect(Collectors.joining(", "));
    }
}
