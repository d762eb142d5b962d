package org.soilcheck.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.template.TemplateWorkbook;
import org.soilcheck.engine.RecordType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck template}. */
@Command
final class TemplateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "TYPE", descriptionKey = "type")
    private @Nullable String type;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE")
    private @Nullable Path output;

    @Mixin
    private LanguageOption language = new LanguageOption();

    TemplateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        RecordType chosen = type == null ? null : TypeNames.parse(type);
        OutputFile.Content<Integer> workbook = out -> {
            TemplateWorkbook.write(chosen, language.wording(), out);
            return ExitStatus.OK;
        };
        if (output == null && !terminal.interactive()) {
            return workbook.writeTo(terminal.out());
        }
        Path file = requireNonNullElse(output, Path.of("template.xlsx"));
        if (output == null && Files.exists(file)) {
            throw BadCall.ofFile("exists", file);
        }
        terminal.err().println(file);
        return new OutputFile(file, List.of()).write(workbook);
    }
}
