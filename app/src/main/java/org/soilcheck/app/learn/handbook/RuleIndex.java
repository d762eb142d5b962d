package org.soilcheck.app.learn.handbook;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Accents;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** Finds rules by id, by family, or by a clause as people type it: {@code T191 3.3}, {@code D2166 §6.1}. */
public final class RuleIndex {
    /** A standard's name: its publisher, which people leave out; its letters; and its number. */
    private static final Pattern NAME = Pattern.compile("(?:(aashto|astm|22) )?([a-z]+) ?(\\d+).*");

    private static final Pattern PLACE =
            Pattern.compile("(?:(table|bang|note|ghi chu)s?\\s*)?\\b([a-c]?\\.?\\d+(?:\\.\\d+)*|[a-c])\\b");
    private static final int MOST_SUGGESTIONS = 8;

    private RuleIndex() {}

    /** The rules that the query names; empty if it names none. */
    public static List<Rule> find(String query) {
        String typed = fold(query);
        Optional<Edition> edition = edition(typed);
        if (edition.isEmpty()) {
            return Catalogue.BUILT_IN.all().stream()
                    .filter(rule -> rule.id().equals(typed) || rule.family().equals(typed))
                    .toList();
        }
        String clause = clause(typed, edition.get());
        List<String> wanted = places(clause);
        return edition.get().rules().stream()
                .filter(provision -> Spelling.squeeze(clause).isEmpty()
                        || places(fold(requireNonNullElse(provision.clause(), ""))).stream()
                                .anyMatch(cited ->
                                        wanted.stream().anyMatch(place -> (cited + ".").startsWith(place + "."))))
                .map(provision -> Catalogue.BUILT_IN.get(provision.id()))
                .toList();
    }

    /** What a query that names no rule may have meant: the nearest enclosing clause, a like id, or a title's words. */
    public static List<Rule> suggest(String query, Language language) {
        String typed = fold(query);
        Optional<Edition> edition = edition(typed);
        if (edition.isPresent()) {
            String clause = clause(typed, edition.get());
            List<Rule> near = List.of();
            while (near.isEmpty() && !clause.isEmpty()) {
                clause = clause.substring(0, Math.max(0, clause.lastIndexOf('.')));
                near = find(edition.get().name() + " " + clause);
            }
            return near;
        }
        List<Rule> all = Catalogue.BUILT_IN.all();
        return Stream.concat(
                        Spelling.near(typed, all.stream().map(Rule::id).toList()).stream()
                                .map(Catalogue.BUILT_IN::get),
                        Stream.concat(
                                all.stream()
                                        .filter(rule ->
                                                fold(rule.title().in(language)).contains(typed)),
                                having(List.of(typed)).stream()))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    /** The rules whose texts, in either language, have the query, or else each of its words, with or without accents. */
    public static List<Rule> mentioning(String query) {
        List<Rule> exact = having(List.of(fold(query)));
        return exact.isEmpty() ? having(List.of(fold(query).split("\\s+", -1))) : exact;
    }

    private static List<Rule> having(List<String> texts) {
        return Catalogue.BUILT_IN.all().stream()
                .filter(rule -> texts.stream().allMatch(searched(rule)::contains))
                .toList();
    }

    /** With its family's name, and the other words that sites have for that. */
    private static String searched(Rule rule) {
        StringBuilder text = new StringBuilder(rule.id());
        for (Language language : Language.values()) {
            text.append('\n')
                    .append(rule.title().in(language))
                    .append('\n')
                    .append(rule.requirement().in(language));
            Stream.of("type.", "handbook.family.", "handbook.words.")
                    .flatMap(prefix -> Texts.find(language, prefix + rule.family()).stream())
                    .forEach(words -> text.append('\n').append(words));
        }
        return fold(text.toString());
    }

    private static Optional<Edition> edition(String typed) {
        return Editions.all().stream()
                .filter(edition -> designation(edition).matcher(typed).lookingAt())
                .findFirst();
    }

    /** With any year, or none. */
    private static Pattern designation(Edition edition) {
        Matcher name = NAME.matcher(fold(edition.name()));
        return Pattern.compile(
                !name.matches()
                        ? "(?!)"
                        : "^(%s\\W*)?%s\\W*%s(\\s*[-:]\\s*(20)?\\d\\d(?!\\.))?(?!\\d)"
                                .formatted(requireNonNullElse(name.group(1), ""), name.group(2), name.group(3)));
    }

    private static String clause(String typed, Edition edition) {
        return designation(edition).matcher(typed).replaceFirst("").strip();
    }

    /** Each clause, table or note that a text cites, in one spelling. "Tables 1, 2" is two tables. */
    private static List<String> places(String text) {
        List<String> places = new ArrayList<>();
        String kind = "";
        for (Matcher place = PLACE.matcher(text); place.find(); ) {
            if (place.group(1) != null) {
                kind = Set.of("table", "bang").contains(place.group(1)) ? "table " : "note ";
            }
            places.add(kind + place.group(2));
        }
        return places;
    }

    private static String fold(String text) {
        return Accents.fold(text.strip());
    }
}
