package org.soilcheck.app.cli;

import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;
import picocli.CommandLine.Option;

/** The {@code --lang} option. */
public final class LanguageOption {
    @Option(names = "--lang", paramLabel = "en|vi", description = "The language of the output (default: en).")
    private Language language = Language.EN;

    public Language language() {
        return language;
    }

    public Wording wording() {
        return new Wording(language);
    }
}
