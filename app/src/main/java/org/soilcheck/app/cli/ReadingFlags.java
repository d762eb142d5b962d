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
    @Option(names = "--type", paramLabel = "TYPE")
    private @Nullable String type;

    @Option(names = "--decimal", paramLabel = "point|comma")
    private @Nullable DecimalMark decimal;

    @Option(names = "--map", paramLabel = "HEADING=FIELD")
    private List<String> meanings = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "NAME")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--set", paramLabel = "FIELD=VALUE")
    private List<String> values = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "FILE")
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
