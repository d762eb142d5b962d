package org.soilcheck.intake.internal.meanings;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.WrittenUnit;

/**
 * What a form says of some values.
 *
 * @param text its own words; a line break separates cells, or languages
 * @param group a heading that it shares with its neighbours; empty, like the rest, if it has none
 * @param section the title of the part of the form that it is in
 * @param asides its unit, symbol and formula, where they have cells of their own
 */
public record Heading(String text, String group, String section, List<String> asides) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern LAST_WORDS = Pattern.compile(
            "(?:,|(?<![\\d\\s\"])|(?<=\\p{L}\\d))[\\s_]*(?<=[,\\s_])(?<![Ss][Pp]\\.? )((?:cu\\.? ?)?[^\\s_,]+)$");
    private static final Pattern FORMULA = Pattern.compile("=.*");
    private static final Pattern ARITHMETIC = Pattern.compile(
            "(?s)(?:.*[^\\p{L}\\d])?[A-Za-z]\\d?\\)? ?[-+*/×] ?.*|.*[-+*/×] ?\\(?[A-Za-z]\\d?(?:[^\\p{L}\\d].*)?|[\\d()\\[\\] +*/×x.,=-]+");
    private static final Pattern NUMBERING =
            Pattern.compile("^(?:\\(?(?:\\d{1,2}(?:\\.\\d)?|[IVX]{1,4}|[A-Za-z])[.)/]\\s+|[-+*•](?!\\d)\\s*)");

    public static Heading of(String text) {
        return new Heading(text, "", "", List.of());
    }

    /** A unit that is written with the value also tells what it is. */
    public Heading withUnitOf(Cell value) {
        String unit = value.isFigure() ? value.text().replaceFirst("^\\D*[\\d.,/ ]*", "") : "";
        return WrittenUnit.of(unit).isEmpty()
                ? this
                : new Heading(
                        text,
                        group,
                        section,
                        Stream.concat(Stream.of(unit), asides.stream()).toList());
    }

    /** What to call it, in a message or in {@code --map}. */
    public String name() {
        return (group.isEmpty() ? text : group + " / " + text)
                .replaceAll("\\s+", " ")
                .replaceFirst("\\s*[:=]$", "");
    }

    /** Whether the user's words name it: with its group or without, and with its unit or without. */
    public boolean isCalled(String words) {
        String wanted = Vocabulary.fold(words);
        return words.equals(name())
                || (!wanted.isEmpty()
                        && Stream.concat(
                                        Stream.of(name(), text, words(text)),
                                        asides.stream()
                                                .filter(aside -> aside.length() > 1
                                                        && WrittenUnit.of(aside).isEmpty()))
                                .map(Vocabulary::fold)
                                .anyMatch(wanted::equals));
    }

    /** Every unit that it may be in, likeliest first. */
    public List<WrittenUnit> units() {
        return Stream.of(asides.stream(), unitTexts(text), unitTexts(group))
                .flatMap(Function.identity())
                .flatMap(written -> WrittenUnit.of(written).stream())
                .sorted(Comparator.comparing(WrittenUnit::mayBeSymbol))
                .toList();
    }

    /** Whether it has a unit that cannot be converted, so that no other may be assumed. */
    public boolean hasForeignUnit() {
        return Stream.of(asides.stream(), unitTexts(text), unitTexts(group))
                .flatMap(Function.identity())
                .anyMatch(WrittenUnit::isForeign);
    }

    /** A text without its numbering, brackets, formula and unit. */
    static String words(String text) {
        return text.lines()
                .map(line -> {
                    String said = FORMULA.matcher(
                                    BRACKETS.matcher(NUMBERING.matcher(line).replaceFirst(""))
                                            .replaceAll(" "))
                            .replaceFirst("")
                            .replace(':', ' ')
                            .strip();
                    Matcher last = LAST_WORDS.matcher(said);
                    return last.find()
                                    && WrittenUnit.of(last.group(1))
                                            .filter(unit -> unit.unit() != Unit.NONE)
                                            .isPresent()
                            ? said.substring(0, last.start())
                            : said;
                })
                .collect(Collectors.joining("\n"));
    }

    /** What its brackets and its symbols add. */
    String remarks() {
        return Stream.concat(asides.stream(), BRACKETS.matcher(text).results().map(found -> found.group(1)))
                .filter(aside -> WrittenUnit.of(aside).isEmpty())
                .map(aside -> FORMULA.matcher(aside).replaceFirst(""))
                .filter(aside -> !isFormula(aside))
                .collect(Collectors.joining("; "));
    }

    /** As in {@code (F - G) / E}, or {@code C - cone}. */
    public static boolean isFormula(String text) {
        return ARITHMETIC.matcher(text).matches();
    }

    private static Stream<String> unitTexts(String text) {
        return Stream.concat(
                BRACKETS.matcher(text)
                        .results()
                        .flatMap(found ->
                                Stream.of(found.group(1), found.group(1).replaceFirst("^.*, ", ""))),
                text.lines()
                        .flatMap(line -> Stream.concat(
                                Stream.of(line),
                                LAST_WORDS
                                        .matcher(line.replaceFirst("\\s*[:=]$", ""))
                                        .results()
                                        .map(found -> found.group(1)))));
    }

    /** Whether it only names a column or a row, as K:K does, for want of a heading. */
    public boolean isPlace() {
        return text.indexOf(':') > 0 && text.matches("([A-Z]{1,3}|\\d+):\\1");
    }
}
