package org.soilcheck.intake.internal.meanings;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Accents;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Text;

/** The exact headings of one type of record's columns: their names, their labels in both languages, and {@code vocabulary.properties}. */
public final class Vocabulary {
    private static final Map<String, List<String>> WORDS = DataFile.lists("vocabulary.properties");
    private static final Map<String, List<String>> FORMER = DataFile.lists("former-labels.properties");
    private static final Pattern UNIT_AT_END =
            Pattern.compile("(?s)(.+?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]]|[,\\s]\\s*(\\S+))");

    private static final Map<String, List<String>> FOLDED = new ConcurrentHashMap<>();
    /** Most labels are those of several types. */
    private static final Map<String, String> FOLDED_LABELS = new ConcurrentHashMap<>();

    private static final Map<RecordType, Vocabulary> ALL = new ConcurrentHashMap<>();

    /** A header that was understood. The unit is as written, and may be one that the binder will refuse. */
    public record Found(Column column, String unit) {}

    private final Map<String, Column> byWords = new HashMap<>();

    private Vocabulary(RecordType type) {
        List<Column> columns = Column.of(type);
        // Earlier meanings win: a reading before the lab's own result of the same name.
        columns.forEach(column -> learn(column.name(), column));
        for (Column column : columns) {
            labels(column.labels()).forEach(words -> learn(words, column));
            column.ofSecondTin().ifPresent(second -> labels(second.labels()).forEach(words -> learn(words, second)));
            spellings(type.code() + "." + column.name()).forEach(words -> learn(words, column));
        }
        for (Column column : columns) {
            List<String> names = List.of(column.name().split("\\.", -1));
            for (int from = 0; from <= (column.path().get(0).endsWith("[]") ? names.size() - 1 : 0); from++) {
                spellings(String.join(".", names.subList(from, names.size()))).forEach(words -> learn(words, column));
            }
        }
        for (Column column : columns) {
            if (column.name()
                            .matches(
                                    "(reference|reported|(points\\.)?moisture|points|readings|trials|requirement)\\.\\w+")
                    && !column.name().matches("reference\\.(method|standard)")) {
                learn(column.path().get(column.path().size() - 1), column);
                labels(List.of(column.labels().get(column.labels().size() - 1))).forEach(words -> learn(words, column));
            }
        }
        // In one case, a name no longer shows where its words part.
        columns.forEach(column -> learn(column.name().toLowerCase(Locale.ROOT), column));
    }

    public static Vocabulary of(RecordType type) {
        return ALL.computeIfAbsent(type, Vocabulary::new);
    }

    public static Optional<RecordType> typeNamed(String text) {
        String folded = fold(text);
        return folded.isEmpty()
                ? Optional.empty()
                : RecordType.ALL.stream()
                        .filter(type -> Stream.concat(
                                        spellings("type." + type.code()),
                                        Stream.concat(Stream.of(type.code()), labels(List.of(type.label()))))
                                .anyMatch(name -> fold(name).equals(folded)))
                        .findFirst();
    }

    /** Whether a text is one of the spellings under a key, such as {@code word.yes}. */
    public static boolean is(String key, String text) {
        return !text.isEmpty()
                && FOLDED.computeIfAbsent(
                                key, any -> spellings(key).map(Vocabulary::fold).toList())
                        .contains(fold(text));
    }

    public Optional<Found> find(String header) {
        if (header.length() > 200 || header.chars().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        Matcher split = UNIT_AT_END.matcher(header);
        if (split.matches()) {
            String unit = requireNonNullElse(split.group(2), split.group(3)).strip();
            Column column = byWords.get(fold(split.group(1)));
            if (column != null
                    && Unit.named(unit).isPresent()
                    && (split.group(2) != null || !byWords.containsKey(fold(header)))) {
                return Optional.of(new Found(column, unit));
            }
        }
        return Optional.ofNullable(byWords.get(fold(header))).map(column -> new Found(column, ""));
    }

    /** Lower case without accents or punctuation, and with abbreviations and synonyms made one. */
    public static String fold(String text) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            boolean hump =
                    i > 0 && sign >= 'A' && sign <= 'Z' && text.charAt(i - 1) >= 'a' && text.charAt(i - 1) <= 'z';
            spaced.append(hump ? " " : "").append(sign);
        }
        String plain = Accents.fold(spaced.toString().replace("+", " va ").replace("&", " va ")) + " ";
        StringBuilder words = new StringBuilder();
        for (int from = 0, to = 0; to < plain.length(); to += Character.charCount(plain.codePointAt(to))) {
            if (!Character.isLetterOrDigit(plain.codePointAt(to))) {
                String word = plain.substring(from, to);
                WORDS.getOrDefault("same." + word, List.of(word)).forEach(words::append);
                from = to + Character.charCount(plain.codePointAt(to));
            }
        }
        return words.toString().replace("datam", "datuot").replace("thetichcuacat", "thetichcat");
    }

    private void learn(String words, Column column) {
        byWords.putIfAbsent(FOLDED_LABELS.computeIfAbsent(words, Vocabulary::fold), column);
    }

    private static Stream<String> spellings(String key) {
        return WORDS.getOrDefault(key, List.of()).stream();
    }

    /** A label of several parts, in each language and as it once was. */
    private static Stream<String> labels(List<Phrase> parts) {
        Stream<Function<Phrase, String>> wordings =
                Stream.of(new Wording(Language.EN)::say, new Wording(Language.VI)::say, Vocabulary::former);
        return wordings.map(wording -> parts.stream().map(wording).collect(Collectors.joining(": ")));
    }

    private static String former(Phrase label) {
        return FORMER.getOrDefault(
                        ((Text.Keyed) label.text()).key(), List.of(label.text().in(Language.VI)))
                .get(0);
    }
}
