package org.soilcheck.app.cli;

import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;
import picocli.CommandLine.Option;

/** The {@code --lang} option. */
final class LanguageOption {
    @Option(names = "--lang", paramLabel = "en|vi")
    private Language language = Language.EN;

    Language language() {
        return language;
    }

    Wording wording() {
        return new Wording(language);
    }
}
