package org.soilcheck.engine.internal.bind;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.specs.text.Accents;

/** Reads the single values of a record. */
final class Scalars {
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})([T ]\\d{1,2}:\\d\\d[\\d:.Z+-]*)?");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})");

    private Scalars() {}

    static NumberText number(JsonNode node, Scale scale) throws BadValue {
        if (node instanceof NumericNode) {
            return new NumberText(NumberText.bounded(node.decimalValue()), null);
        }
        if (!(node instanceof TextNode)) {
            throw new BadValue("not-a-number");
        }
        return NumberText.parse(node.textValue(), scale);
    }

    static Amount amount(NumberText typed, Scale scale, UnitSystem system) throws BadValue {
        Optional<Amount> amount = scale.read(typed.number(), typed.unit(), system);
        if (amount.isEmpty()) {
            throw wrongUnit(scale.unit(system));
        }
        return amount.get();
    }

    static ReportedValue reported(JsonNode node, Derived quantity, UnitSystem system) throws BadValue {
        boolean degree = quantity.name().endsWith("Compaction")
                || quantity.name().equals(RelativeCompaction.DEGREE_OF_FINES.name());
        NumberText typed = number(node, degree ? Scale.COMPACTION : Scale.NUMBER);
        if (typed.unit() != null
                && typed.unit().dimension() != quantity.unit(system).dimension()) {
            throw wrongUnit(quantity.unit(system));
        }
        return new ReportedValue(
                degree ? amount(typed, Scale.COMPACTION, system).value() : typed.number(), typed.unit());
    }

    /** Text without its outer spaces, and with its accents composed, so that equal names are equal. */
    static String text(JsonNode node) throws BadValue {
        if (!node.isTextual() && !node.isNumber()) {
            throw new BadValue("not-text");
        }
        String text = node.isNumber() ? NumberText.bounded(node.decimalValue()).toPlainString() : node.textValue();
        if (text.length() > InputLimits.TEXT_CHARACTERS) {
            throw new BadValue(Fault.LIMIT, Fault.cause("text-too-long").with("limit", InputLimits.TEXT_CHARACTERS));
        }
        if (Accents.isAscii(text)) {
            return text.strip();
        }
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadValue("encoding");
        }
        return Normalizer.normalize(text.replace('\u00A0', ' ').strip(), Normalizer.Form.NFC);
    }

    static Boolean flag(JsonNode node) throws BadValue {
        return switch (node.asText().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new BadValue("not-a-flag");
        };
    }

    static LocalDate date(JsonNode node) throws BadValue {
        String text = node.asText().strip();
        try {
            if (isPlainDate(text)) {
                return LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10));
            }
            Matcher iso = ISO_DATE.matcher(text);
            if (iso.matches()) {
                return date(iso.group(1), iso.group(2), iso.group(3));
            }
            Matcher dayFirst = DAY_FIRST.matcher(text);
            if (dayFirst.matches()) {
                return date(dayFirst.group(3), dayFirst.group(2), dayFirst.group(1));
            }
        } catch (DateTimeException noSuchDay) {
            throw new BadValue("not-a-date");
        }
        throw new BadValue("not-a-date");
    }

    static <T extends Coded> T choice(JsonNode node, List<T> options) throws BadValue {
        String typed = node.asText();
        for (int i = 0; i < options.size(); i++) {
            if (options.get(i).code().equals(typed)) {
                return options.get(i);
            }
        }
        return options.stream()
                .filter(option -> Spelling.squeeze(option.code()).equals(Spelling.squeeze(typed)))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        Fault.INVALID,
                        Spelling.notAChoice(
                                typed, options.stream().map(Coded::code).toList())));
    }

    /** As 2026-03-01, which nearly every date is. */
    private static boolean isPlainDate(String text) {
        boolean plain = text.length() == 10;
        for (int i = 0; plain && i < text.length(); i++) {
            char sign = text.charAt(i);
            plain = (i == 4 || i == 7) ? sign == '-' : (sign >= '0' && sign <= '9');
        }
        return plain;
    }

    private static LocalDate date(String year, String month, String day) {
        return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    }

    private static BadValue wrongUnit(Unit expected) {
        return expected == Unit.NONE
                ? new BadValue("no-unit")
                : new BadValue(Fault.INVALID, Fault.cause("wrong-unit").with("unit", expected.symbol()));
    }
}
