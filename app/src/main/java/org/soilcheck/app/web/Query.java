package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** A request's query parameters. A blank one is absent, and a bad one is refused by name. */
record Query(NavigableMap<String, List<String>> parameters, Language usual) {
    static final int LARGEST = 999_999_999;

    Query(Context request) {
        this(decode(requireNonNullElse(request.queryString(), "")), usualLanguage(request));
    }

    /** A page is in the browser's language. A program gets English, wherever it runs. */
    static Language usualLanguage(Context request) {
        String accepted = request.header("Accept-Language");
        if (accepted == null || request.path().startsWith("/api/")) {
            return Language.EN;
        }
        try {
            return Locale.LanguageRange.parse(accepted).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Arrays.stream(Language.values())
                            .filter(language ->
                                    range.getRange().split("-", 2)[0].equals(language.code())))
                    .findFirst()
                    .orElse(Language.EN);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Language.EN;
        }
    }

    /** Reads a query or a posted form as UTF-8. Javalin would take the body's character set for both. */
    static NavigableMap<String, List<String>> decode(String encoded) {
        NavigableMap<String, List<String>> decoded = new TreeMap<>();
        try {
            for (String pair : encoded.split("&", -1)) {
                String[] sides = pair.split("=", 2);
                if (!pair.isEmpty()) {
                    decoded.computeIfAbsent(URLDecoder.decode(sides[0], UTF_8), any -> new ArrayList<>())
                            .add(sides.length < 2 ? "" : URLDecoder.decode(sides[1], UTF_8));
                }
            }
        } catch (IllegalArgumentException malformed) {
            throw bad(Phrase.of("problem.encoding"));
        }
        return decoded;
    }

    /** With the fields of a posted form as well. */
    Query withForm(String body) {
        NavigableMap<String, List<String>> all = decode(body);
        all.putAll(parameters);
        return new Query(all, usual);
    }

    String required(String name) {
        return text(name).orElseThrow(() -> bad(Phrase.of("call.missing").with("label", name)));
    }

    Wording wording() {
        return new Wording(
                choice("lang", List.of(Language.values()), Language::code).orElse(usual));
    }

    /** A mistyped option must not pass for one that was obeyed. */
    void allowOnly(String... names) {
        for (String given : parameters.keySet()) {
            if (!List.of(names).contains(given)) {
                throw bad(Phrase.of("problem.unknown-option")
                        .with("name", given)
                        .with("choices", String.join(", ", names)));
            }
        }
    }

    Optional<String> text(String name) {
        return parameters.getOrDefault(name, List.of()).stream()
                .findFirst()
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    /** Of one that may be repeated. */
    List<String> texts(String name) {
        return parameters.getOrDefault(name, List.of()).stream()
                .filter(text -> !text.isBlank())
                .toList();
    }

    <T extends Coded> Optional<T> choice(String name, List<T> options) {
        return choice(name, options, Coded::code);
    }

    <T> Optional<T> choice(String name, List<T> options, Function<T, String> code) {
        return text(name)
                .map(typed -> options.stream()
                        .filter(option -> code.apply(option).equalsIgnoreCase(typed))
                        .findFirst()
                        .orElseThrow(() -> bad(Phrase.of("problem.not-a-choice")
                                .with("name", name)
                                .with("choices", options.stream().map(code).collect(Collectors.joining(", "))))));
    }

    Optional<Boolean> flag(String name) {
        return choice(name, List.of(true, false), String::valueOf);
    }

    int number(String name, int least, int most) {
        return text(name)
                .filter(typed -> typed.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(number -> number >= least && number <= most)
                .orElseThrow(() -> bad(Phrase.of("problem.not-in-range")
                        .with("name", name)
                        .with("least", least)
                        .with("most", most)));
    }

    private static Problem bad(Phrase detail) {
        return new Problem(HttpStatus.BAD_REQUEST, detail);
    }
}
