package org.soilcheck.rules.finding;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** Puts findings and their parts into words in one language. */
public record Wording(Language language) {
    /** A lot of thousands may have thousands of failures; its table lists them all. */
    private static final int MOST_SENTENCES = 20;

    private static final String TESTS = "tests";

    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT);

    /** One of the product's texts, which has no gaps. */
    public String say(String key) {
        return Texts.get(language, key);
    }

    /** Fills each {@code {name}} of the text. What is put in is never itself searched for gaps. */
    public String say(Phrase phrase) {
        String template = phrase.text().in(language);
        if (phrase.gaps().isEmpty()) {
            return template;
        }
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
        Amount shown = amount.forPeople();
        String figure = numbers(Decimals.show(shown.value()));
        return shown.unit() == Unit.NONE ? figure : figure + " " + unit(shown.unit());
    }

    /** A unit's symbol, or its word where that is what people write. */
    public String unit(Unit unit) {
        return switch (unit) {
            case DAY, HOUR, MINUTE, SECOND, PERCENT_PER_MINUTE -> say("unit." + unit.name());

            default -> unit.symbol();
        };
    }

    /** As 31/03/2026 in Vietnamese, and 2026-03-31 in English. */
    public String date(LocalDate date) {
        return language == Language.VI ? date.format(DAY_FIRST) : date.toString();
    }

    /** Numbers written with a decimal point, in this language's notation. */
    public String numbers(String text) {
        return language == Language.VI ? text.replace('.', ',') : text;
    }

    /** Its sentences, and then its notes. */
    public String message(Finding finding) {
        if (finding.observations().size() == 1 && finding.notes().isEmpty()) {
            return say(finding.observations().get(0).sentence());
        }
        List<Phrase> sentences = merged(finding.sentences());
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
        if (!finding.outcome().isRaised()) {
            return null;
        }
        Set<String> remedies = new LinkedHashSet<>(2);
        for (Observation seen : finding.observations()) {
            remedies.add(seen.remedy().in(language));
        }
        return String.join(" ", remedies);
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

    /** Sentences that differ only in the test that fills {@code {tests}} are said once, of them all. */
    private static List<Phrase> merged(List<Phrase> sentences) {
        if (sentences.size() == 1) {
            return sentences;
        }
        Map<Phrase, List<String>> tests = new LinkedHashMap<>();
        for (Phrase sentence : sentences) {
            List<Phrase.Gap> own = sentence.gaps().stream()
                    .filter(gap -> gap instanceof Phrase.Verbatim && gap.name().equals(TESTS))
                    .toList();
            List<String> named = tests.computeIfAbsent(
                    new Phrase(
                            sentence.text(),
                            sentence.gaps().stream()
                                    .filter(gap -> !own.contains(gap))
                                    .toList()),
                    any -> new ArrayList<>());
            own.forEach(gap -> named.add(((Phrase.Verbatim) gap).text()));
        }
        return tests.entrySet().stream()
                .map(said -> said.getValue().isEmpty()
                        ? said.getKey()
                        : said.getKey()
                                .with(
                                        TESTS,
                                        String.join(
                                                        "\", \"",
                                                        said.getValue().stream()
                                                                .limit(MOST_SENTENCES)
                                                                .toList())
                                                + (said.getValue().size() > MOST_SENTENCES ? "\", \"…" : "")))
                .toList();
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
        StringJoiner phrases = new StringJoiner(", ");
        for (Phrase phrase : ((Phrase.Nested) gap).phrases()) {
            phrases.add(say(phrase));
        }
        return phrases.toString();
    }
}
