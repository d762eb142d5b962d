package org.soilcheck.intake.internal.cells;

import java.io.IOException;
import java.io.StringReader;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.rules.finding.Phrase;

/** Reads CSV and TSV. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

    private DelimitedText() {}

    static List<Grid> read(String name, byte[] bytes) throws IOException {
        String text = LegacyText.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new UnreadableFile(Fault.SYNTAX, Phrase.of("intake.corrupt"));
        }
        if (hasOverlongLine(text)) {
            throw new UnreadableFile(
                    Fault.LIMIT, Fault.cause("line-too-long").with("limit", InputLimits.LINE_CHARACTERS));
        }
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt();
        char separator = declares ? declared.group(1).charAt(0) : separator(text);
        GridBuilder grid = new GridBuilder(new MemoryBudget());
        if (declares || text.indexOf('"') >= 0) {
            parse(text, separator, declares, grid);
        } else {
            split(text, separator, grid);
        }
        grid.endSheet(null);
        return grid.build(name);
    }

    private static void parse(String text, char separator, boolean declares, GridBuilder grid) throws IOException {
        int row = 0;
        for (CSVRecord record : CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get()
                .parse(new StringReader(text))) {
            for (int column = 0; column < record.size() && (row > 0 || !declares); column++) {
                grid.put(row, column, Cell.typed(record.get(column)));
            }
            row++;
        }
    }

    /** Text with no quotes needs no parser, and is read quicker without one. */
    private static void split(String text, char separator, GridBuilder grid) {
        int row = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); row++) {
            String line = lines.next();
            for (int start = 0, column = 0; start < line.length(); column++) {
                int next = line.indexOf(separator, start);
                int end = next < 0 ? line.length() : next;
                grid.put(row, column, Cell.typed(line.substring(start, end)));
                start = end + 1;
            }
        }
    }

    /** Steps a limit's length at a time, back to the last line break. */
    private static boolean hasOverlongLine(String text) {
        for (int start = 0; text.length() - start > InputLimits.LINE_CHARACTERS; ) {
            int end = start + InputLimits.LINE_CHARACTERS;
            while (end >= start && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end--;
            }
            if (end < start) {
                return true;
            }
            start = end + 1;
        }
        return false;
    }

    /** The commonest sign outside quotes, leaving out the commas that may be decimal ones. */
    private static char separator(String text) {
        String start =
                text.substring(0, Math.min(text.length(), 8192)).replaceAll("\"[^\"]*\"|(?<=\\d),(?=\\d)|, ", "");
        return Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        sign -> start.chars().filter(each -> each == sign).count()))
                .orElseThrow();
    }
}
