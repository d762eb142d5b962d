package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Dimension;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.cells.WrittenUnit;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.Meaning;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.internal.meanings.Words;
import org.soilcheck.intake.options.DecimalMark;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/** Turns cells into the values of fields. */
record CellConverter(Notation notation) {
    private static final Pattern RATIO = Pattern.compile("[01](\\.\\d+)?");
    private static final Pattern BARE = Pattern.compile("[+-]?[\\d./ eE-]+");
    private static final Pattern BOUND = Pattern.compile(
            "(?iu)^(?:K ?(?=[≥>=]))?(?:[≥≤<>=~]{1,2}|m(?:in|ax)(?:imum)?(?!\\p{L})\\.?|tối thiểu) ?| ?(?:min\\.?|minimum)$");
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,2}):)?(\\d{1,3}):(\\d\\d)");
    private static final Pattern METRIC = Pattern.compile(
            "[^\\d]*(?:[\\d/ .-]+(?:in\\.?|\")|(?:No\\.?|#) ?\\d+)?[^\\d]*(\\d+(?:[.,]\\d+)? ?mm)\\b[^\\d]*(?:\\(.*\\)[^\\d]*)?");
    private static final Pattern SIEVE = Pattern.compile(
            "(?iu)(?:(?:minus|passing|lọt|sàng|rây|the|-) ?)*+((?:No\\.?|#|số) ?\\d+|[\\d/ -]{1,8}(?:in\\.?|inch|\"))(?: (?:sieve|minus|max\\.?))?");
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([\\d.,]+) ?(\\D.*)?");

    /** Ours: no soil is this dense in g/cm3, and none so light in kg/m3. */
    private static final int KILOGRAMS_FROM = 300;

    /** Whether a text is the lab's pass, or its fail. */
    static Optional<Boolean> passes(String text) {
        return text.isEmpty() || !Character.isLetter(text.charAt(0))
                ? Optional.empty()
                : Words.is("cell.fail", text)
                        ? Optional.of(false)
                        : Words.is("cell.pass", text) ? Optional.of(true) : Optional.empty();
    }

    /** The code of the choice that a text names, in either language. */
    static Optional<String> choice(Column column, String text) {
        String folded = text.matches("(?s).*[☐□○◻].*") ? "" : Vocabulary.fold(text);
        return ((Shape.Choice) column.shape())
                .options().stream()
                        .map(Coded::code)
                        .filter(code -> Vocabulary.fold(code).equals(folded)
                                || Vocabulary.is("choice." + code, folded)
                                || Arrays.stream(Language.values())
                                        .flatMap(language -> Texts.find(language, "choice." + code).stream())
                                        .anyMatch(
                                                label -> Vocabulary.fold(label).equals(folded)))
                        .findFirst();
    }

    /** Null for a value that is better left out than refused. The column is null for one of {@link OtherTerms}. */
    @Nullable
    DraftValue read(RecordType type, @Nullable Column column, Series series, CellValue value, boolean plain) {
        DraftValue entry = new DraftValue(value.text(), value, series, null);
        Meaning meaning = requireNonNull(series.meaning);
        boolean optional = !plain && !series.isGiven();
        if (!value.isPlainNumber() && value.cell().isError()) {
            return optional && (meaning.isReported() || (column != null && !column.isNumeric()))
                    ? null
                    : entry.refused("intake.error-cell");
        }
        if (column == null || column.isNumeric()) {
            return optional
                            && meaning.isReported()
                            && (value.cell().isZeroOrError()
                                    || RoughNumber.of(value.cell(), meaning.unit())
                                            .filter(figure -> column != null && column.takes(figure.unit()))
                                            .isEmpty())
                    ? null
                    : number(column, meaning, entry, plain);
        }
        if (column.shape() == Shape.Plain.DATE) {
            Optional<String> date = notation.date(value.text());
            return notation.isAmbiguous(value.text())
                    ? entry.refused("intake.ambiguous-date")
                    : date.isEmpty() && optional ? null : entry.saying(date.orElse(value.text()));
        }
        if (column.shape() == Shape.Plain.FLAG) {
            Optional<Boolean> flag =
                    Vocabulary.is("word.yes", value.text()) || value.text().matches("[✓✔☑]")
                            ? Optional.of(true)
                            : Vocabulary.is("word.no", value.text())
                                    ? Optional.of(false)
                                    : meaning.is("reworked") || meaning.is("forInformation")
                                            ? Optional.empty()
                                            : passes(value.text());
            return flag.isEmpty() && optional && meaning.is("reportedPass")
                    ? null
                    : entry.saying(flag.map(String::valueOf).orElse(value.text()));
        }
        if (column.shape() instanceof Shape.Choice && !column.isAList()) {
            Optional<String> code = choice(column, value.text())
                    .or(() -> ValuesInText.in(type, series.heading.text() + " " + value.text()).stream()
                            .filter(mention -> mention.getKey().equals(column.term()))
                            .map(Map.Entry::getValue)
                            .findFirst());
            return code.isEmpty() && optional && (meaning.is("soil") || meaning.is("device"))
                    ? null
                    : entry.saying(code.orElse(value.text()));
        }
        return entry.saying(value.cell().shown());
    }

    private DraftValue number(@Nullable Column column, Meaning meaning, DraftValue entry, boolean plain) {
        Cell cell = entry.from().cell();
        String text = cell.text();
        boolean digits = entry.from().isPlainNumber();
        boolean pointIsDecimal =
                notation.mark() == DecimalMark.POINT && !(entry.series().governs() && meaning.unit() != null);
        if (cell.kind() == Cell.Kind.TYPED && !(digits && (pointIsDecimal || text.indexOf('.') < 0))) {
            text = typed(column, meaning, entry);
            if (text == null) {
                return entry.refused("intake.ambiguous");
            }
        }
        int space = text.indexOf(' ');
        if (!plain && cell.format().places() >= 0 && cell.kind() == Cell.Kind.EXACT && meaning.isReported()) {
            // What the lab reports is what it prints.
            text = new BigDecimal(space < 0 ? text : text.substring(0, space))
                            .setScale(cell.format().places(), RoundingMode.HALF_UP)
                            .toPlainString()
                    + (space < 0 ? "" : text.substring(space));
        }
        WrittenUnit unit = meaning.unit();
        boolean bare = (space < 0 && cell.kind() == Cell.Kind.EXACT)
                || digits
                || BARE.matcher(text).matches();
        if (!bare
                || (text.charAt(0) <= '1'
                        && meaning.term().endsWith("Compaction")
                        && RATIO.matcher(text).matches())) {
            return entry.saying(text);
        }
        if (unit != null
                && unit.unit() != Unit.NONE
                && (column == null || column.takes(unit.unit()) || !meaning.is("loadDial"))) {
            boolean scaled = unit.factor().compareTo(BigDecimal.ONE) != 0 && Decimals.isPlain(text);
            return entry.saying(
                    (scaled ? new BigDecimal(text).multiply(unit.factor()).toPlainString() : text) + " "
                            + (unit.perMinute() && unit.unit() == Unit.PERCENT ? Unit.PERCENT_PER_MINUTE : unit.unit())
                                    .code());
        }
        BigDecimal density = (column == null
                                ? meaning.is(OtherTerms.CORRECTED_PEAK)
                                : column.unit().dimension() == Dimension.DENSITY)
                        && (!plain || meaning.isReported())
                ? Decimals.plain(text)
                : null;
        double size = density == null ? 0 : density.doubleValue();
        return entry.saying(
                size >= KILOGRAMS_FROM && !plain
                        ? text + " kg/m3"
                        : density != null && meaning.isReported() && size < 4 ? text + " g/cm3" : text);
    }

    /** Null if it could be read two ways. */
    private @Nullable String typed(@Nullable Column column, Meaning meaning, DraftValue entry) {
        String text = BOUND.matcher(entry.text()).replaceAll("");
        Matcher part = CLOCK.matcher(text);
        if (meaning.is("time") && part.matches()) {
            return (Long.parseLong(requireNonNullElse(part.group(1), "0")) * 60 + Long.parseLong(part.group(2))) * 60
                    + Long.parseLong(part.group(3)) + " s";
        }
        if (column != null
                && column.unit() == Unit.MM
                && !entry.from().cell().isFigure()
                && text.length() < InputLimits.NUMBER_CHARACTERS
                && part.usePattern(METRIC).reset(text).matches()) {
            text = part.group(1);
        } else if (column != null
                && column.unit() == Unit.MM
                && part.usePattern(SIEVE).reset(text).matches()) {
            text = part.group(1);
        }
        if (part.usePattern(NUMBER_AND_UNIT).reset(text).matches() && part.group(2) != null) {
            Optional<WrittenUnit> unit = WrittenUnit.of(part.group(2))
                    .filter(written -> written.factor().compareTo(BigDecimal.ONE) == 0);
            text = unit.isEmpty()
                    ? text
                    : (part.group(1) + " "
                                    + (unit.get().perMinute() && unit.get().unit() == Unit.PERCENT
                                                    ? Unit.PERCENT_PER_MINUTE
                                                    : unit.get().unit())
                                            .code())
                            .strip();
        }
        String plain = DecimalMark.plain(text, entry.series().governs() ? null : notation.mark());
        if (plain != null || !entry.series().governs()) {
            return plain;
        }
        // In a title block, 1,846 g/cm3 has decimals and 1.542 g has none, whatever its tables do.
        Unit unit = RoughNumber.of(Cell.typed(text), meaning.unit())
                .map(RoughNumber::unit)
                .orElse(Unit.NONE);
        Unit scale = unit == Unit.NONE && column != null ? column.unit() : unit;
        return scale == Unit.G_CM3 || scale == Unit.MG_M3 || scale == Unit.KILOGRAM || scale == Unit.NONE
                ? text.replace(',', '.')
                : scale == Unit.KG_M3
                                || (meaning.term().matches("cone.*|mould.*|sand.*|containerVolume")
                                        && (scale == Unit.GRAM || scale == Unit.CM3))
                        ? text.replaceFirst("[.,]", "")
                        : DecimalMark.plain(text, notation.mark());
    }
}
