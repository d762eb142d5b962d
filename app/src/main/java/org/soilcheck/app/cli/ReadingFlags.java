package org.soilcheck.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.Layout;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
final class ReadingFlags {
    @Option(names = "--type", paramLabel = "TYPE", description = "The type of record in sheets that do not say.")
    private @Nullable String type;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a sheet leaves it open.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--map", paramLabel = "HEADING=FIELD", description = "This heading is that field. May be repeated.")
    private List<String> meanings = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "NAME",
            description = "Set aside a heading, range, sheet or file; * is all that is unread. May be repeated.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            description = "A value for the records that have this field and lack it. May be repeated.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "A file of such answers, or of each field's cells. May be repeated.")
    private List<Path> layouts = new ArrayList<>();

    ReadingOptions options() {
        return new ReadingOptions(
                type == null ? null : TypeNames.parse(type),
                decimal,
                Answers.of(meanings, ignored, values),
                layouts.stream().map(Layout::read).toList());
    }

    List<Path> files() {
        return layouts;
    }
}
