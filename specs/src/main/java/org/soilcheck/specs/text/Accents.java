package org.soilcheck.specs.text;

import java.text.Normalizer;
import java.util.Locale;

/** Makes Vietnamese that is typed with its accents equal to the same typed without. */
public final class Accents {

    private Accents() {}

    /** In lower case, with no accents. */
    public static String fold(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder bare = new StringBuilder();
        String parted = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (int i = 0; i < parted.length(); i += Character.charCount(parted.codePointAt(i))) {
            int sign = parted.codePointAt(i);
            int type = Character.getType(sign);
            if (type != Character.NON_SPACING_MARK
                    && type != Character.COMBINING_SPACING_MARK
                    && type != Character.ENCLOSING_MARK) {
                bare.appendCodePoint(sign);
            }
        }
        return bare.toString().toLowerCase(Locale.ROOT).replace('đ', 'd');
    }

    /** Whether it has only unaccented letters, digits and common signs. */
    public static boolean isAscii(String text) {
        for (int i = 0, length = text.length(); i < length; i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
