package org.soilcheck.app.cli;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The help and the usage errors, in the language that the call asks for. */
final class Usage {
    private static final String PREFIX = "help.";

    private Usage() {}

    /** Found before the call is parsed, since a call that cannot be parsed needs it too. */
    static Language language(String... args) {
        List<String> words = Arrays.stream(args)
                .takeWhile(word -> !word.equals("--"))
                .flatMap(word -> word.startsWith("--lang=") ? Arrays.stream(word.split("=", 2)) : Stream.of(word))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return Arrays.stream(Language.values())
                .filter(language -> Collections.indexOfSubList(words, List.of("--lang", language.code())) >= 0)
                .findFirst()
                .orElse(Language.EN);
    }

    /** The texts {@code help.*}, under the keys that picocli looks for. */
    static ResourceBundle help(Language language) {
        return new ResourceBundle() {
            @Override
            protected @Nullable Object handleGetObject(String key) {
                return Texts.find(language, PREFIX + key).orElse(null);
            }

            @Override
            public Enumeration<String> getKeys() {
                return Collections.enumeration(Texts.keys(language, "help").stream()
                        .map(key -> key.substring(PREFIX.length()))
                        .toList());
            }
        };
    }

    /** What is wrong with a call that could not be parsed. */
    static Phrase fault(CommandLine.ParameterException e) {
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            return Phrase.of(near.isEmpty() ? "call.unknown" : "call.unknown-near")
                    .with("value", unmatched.getUnmatched().get(0))
                    .with("near", near.stream().limit(3).collect(Collectors.joining(", ")));
        }
        if (e instanceof CommandLine.MissingParameterException missing) {
            ArgSpec first = missing.getMissing().get(0);
            return Phrase.of(first.isOption() && !first.required() ? "call.no-value" : "call.missing")
                    .with("option", name(first))
                    .with(
                            "label",
                            first.isOption() && first.required()
                                    ? name(first) + " " + first.paramLabel()
                                    : first.paramLabel());
        }
        if (e instanceof CommandLine.OverwrittenOptionException twice) {
            return Phrase.of("call.twice").with("option", name(twice.getOverwritten()));
        }
        ArgSpec spec = e.getArgSpec();
        if (spec == null || e.getValue() == null) {
            return e.getCommandLine().getSubcommands().isEmpty()
                    ? Phrase.of("problem.as-said").with("text", String.valueOf(e.getMessage()))
                    : Phrase.of("call.no-command")
                            .with(
                                    "choices",
                                    String.join(
                                            ", ",
                                            e.getCommandLine().getSubcommands().keySet()));
        }
        Object[] choices = spec.type().getEnumConstants();
        return Phrase.of(choices == null ? "call.bad-value" : "call.not-a-choice")
                .with("option", name(spec))
                .with("value", e.getValue())
                .with(
                        "choices",
                        Stream.ofNullable(choices)
                                .flatMap(Arrays::stream)
                                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", ")));
    }

    private static String name(ArgSpec spec) {
        return spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
    }
}
