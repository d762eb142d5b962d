package org.soilcheck.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.handbook.RuleListing;
import org.soilcheck.rules.project.RuleFileException;
import org.soilcheck.specs.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck rules}. */
@Command
final class RulesCommand implements Callable<Integer> {
    private enum Form {
        text,
        json,
        markdown
    }

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "TYPE", descriptionKey = "type")
    private @Nullable String type;

    @Option(names = "--format", paramLabel = "FORMAT")
    private Form form = Form.text;

    @Mixin
    private LanguageOption language = new LanguageOption();

    @Mixin
    private ProjectRulesOption rules = new ProjectRulesOption();

    RulesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, RuleFileException {
        Catalogue catalogue = rules.checker().catalogue();
        RuleListing listing = new RuleListing(
                type == null
                        ? catalogue.all()
                        : catalogue.forType(TypeNames.parse(type).code()),
                language.wording());
        terminal.print(
                switch (form) {
                    case text -> listing.text();
                    case json -> listing.json().toPrettyString() + "\n";
                    case markdown -> listing.markdown();
                });
        return ExitStatus.OK;
    }
}
