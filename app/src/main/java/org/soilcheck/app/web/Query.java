package org.soilcheck.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** A request's query parameters. A blank one is absent, and a bad one is refused by name. */
record Query(Context request) {
    Wording wording() {
        return new Wording(
                choice("lang", List.of(Language.values()), Language::code).orElse(Language.EN));
    }

    /** A mistyped option must not pass for one that was obeyed. */
    void allowOnly(String... names) {
        for (String given : request.queryParamMap().keySet()) {
            if (!List.of(names).contains(given)) {
                throw bad(Phrase.of("problem.unknown-option")
                        .with("name", given)
                        .with("choices", String.join(", ", names)));
            }
        }
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(request.queryParam(name)).map(String::strip).filter(text -> !text.isEmpty());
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
