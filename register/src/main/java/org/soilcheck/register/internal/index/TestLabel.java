package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.rules.finding.Source;

/**
 * What a sheet calls a test that has no id of its own, and may call another test tomorrow: nothing, "3" or "HĐ3".
 *
 * @param text without the sheet's name that the reader puts before a number that restarts
 */
public record TestLabel(String text) {
    /** A test that has moved is still kept under its first cell. */
    private static final Pattern CELL = Pattern.compile("(?s).+![A-Z]{1,3}\\d+(?: \\(\\d+\\))?");

    private static final Pattern SERIAL = Pattern.compile("(?s)(?:.+/)?((\\p{L}{1,5}[ .-]?)?\\d{1,3})(?: \\(\\d+\\))?");

    /** Empty for an id that is the record's own. Other records name a curve by its letters, so those are its own. */
    public static Optional<TestLabel> of(Outline outline) {
        RecordType type = outline.type();
        String id = outline.id();
        if (type == null || id == null || !type.isTest() || outline.source().cell() == null) {
            return Optional.empty();
        }
        if (CELL.matcher(id).matches()
                || id.startsWith(Normalizer.normalize(outline.source().toString(), Normalizer.Form.NFC))) {
            return Optional.of(new TestLabel(""));
        }
        Matcher serial = SERIAL.matcher(id);
        return serial.matches() && (serial.group(2) == null || type.isFieldTest())
                ? Optional.of(new TestLabel(serial.group(1)))
                : Optional.empty();
    }

    /** A bare number changes when a row above it is deleted; a label with letters does not. */
    public boolean hasLetters() {
        return text.chars().anyMatch(Character::isLetter);
    }

    /** Under which an earlier version of the test may be found. */
    public List<String> keys(Outline outline) {
        Chainage chainage = outline.place().chainage();
        Source source = outline.source();
        String place = chainage != null
                ? String.join(
                        "|",
                        requireNonNullElse(outline.names().get("lot"), ""),
                        chainage.text(),
                        hasLetters() ? text : "")
                : String.join(
                        "|",
                        fileName(source),
                        requireNonNullElse(source.sheet(), ""),
                        text.isEmpty() ? String.valueOf(source.cell()) : text,
                        String.valueOf(outline.date()));
        return List.of(Link.KNOWN_BY.key(place));
    }

    /** Without its folders, which differ between the command line and the page. */
    public static String fileName(Source source) {
        return source.file()
                .substring(
                        Math.max(source.file().lastIndexOf('/'), source.file().lastIndexOf('\\')) + 1);
    }
}
