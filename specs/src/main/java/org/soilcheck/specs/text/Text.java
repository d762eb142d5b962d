package org.soilcheck.specs.text;

/** A text that can be had in either language. */
public sealed interface Text {
    String in(Language language);

    /** One of the product's own texts. */
    record Keyed(String key) implements Text {
        @Override
        public String in(Language language) {
            return Texts.get(language, key);
        }
    }

    /** A text from a project's rule file. */
    record Given(String english, String vietnamese) implements Text {
        @Override
        public String in(Language language) {
            return language == Language.VI ? vietnamese : english;
        }
    }
}
