package org.soilcheck.specs.text;

import java.util.Locale;

/** A language in which every text exists. */
public enum Language {
    EN,
    VI;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
