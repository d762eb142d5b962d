package org.soilcheck.specs.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes Vietnamese that is typed with its accents equal to the same typed without. */
public final class Accents {
    private static final Pattern MARK = Pattern.compile("\\p{M}");

    private Accents() {}

    /** In lower case, with no accents. */
    public static String fold(String text) {
        return MARK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('đ', 'd');
    }
}
