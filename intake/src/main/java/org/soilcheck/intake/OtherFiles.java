package org.soilcheck.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.intake.internal.cells.LegacyText;

/** Judges the files of a folder whose names are not those of a format that is read. */
final class OtherFiles {
    private static final Pattern NO_TESTS = Pattern.compile(
            "(?i)(~\\$|\\.~lock|\\._|\\.git).*|\\.DS_Store|Thumbs\\.db|desktop\\.ini"
                    + "|.*\\.(drl|layout|md|jpe?g|png|gif|bmp|tiff?|heic|svg|mp4|dwg|dxf|kml|kmz|lnk|url|exe|cmd|bat|sh|jar|log|pptx?)");
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(rar|7z|gz|tgz|tar)");
    private static final Pattern OUR_REPORT = Pattern.compile(
            "\"formatVersion\"|\"verdict\":|soilcheck \\d|\\b(ACCEPTED|REJECTED|(NON)?CONFORMING|INCOMPLETE|UNREADABLE)  ");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\t;,|]|\\s{2,}");
    private static final Pattern FIGURE = Pattern.compile("\\W*\\d[\\d.]*+\\W*");

    private OtherFiles() {}

    /** An archive, a workbook under another name, or text with records or rows of figures. */
    static boolean mayHoldTests(Path file) {
        String name = file.getFileName().toString();
        if (NO_TESTS.matcher(name).matches()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(Readers.GLANCE);
            return ARCHIVE.matcher(name).matches() || Grids.isWorkbook(start) || holdsRecords(LegacyText.decode(start));
        } catch (IOException cannotTell) {
            return true;
        }
    }

    private static boolean holdsRecords(String text) {
        return text.indexOf('\0') < 0
                && !OUR_REPORT.matcher(text).find()
                && (Readers.AGS.matcher(text).find()
                        || text.contains("\"type\"")
                        || text.lines()
                                .anyMatch(line -> BETWEEN_CELLS
                                                .splitAsStream(line)
                                                .filter(FIGURE.asMatchPredicate())
                                                .count()
                                        > 2));
    }
}
