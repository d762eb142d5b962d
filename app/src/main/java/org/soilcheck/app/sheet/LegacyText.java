package org.soilcheck.app.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.soilcheck.engine.input.UnicodeText;

/** Text from before Unicode: Windows code pages, and the TCVN3 fonts of old Vietnamese workbooks. */
public final class LegacyText {
    private static final String TCVN3 =
            "µ¸¶·¹¨»¾¼½Æ©ÇÊÈÉË®ÌÐÎÏÑªÒÕÓÔÖ×ÝØÜÞßãáâä«åèæçé¬êíëìîïóñòô\u00ADõøö÷ùúýûüþ¡¢§£¤¥¦";
    private static final String UNICODE = "àáảãạăằắẳẵặâầấẩẫậđèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵĂÂĐÊÔƠƯ";

    /** A sign that is a letter only in TCVN3, beside a letter; or a Latin-1 capital straight after a small letter. */
    private static final Pattern TCVN3_SIGN =
            Pattern.compile("[a-zA-Z][¸¶¹¨»¾¼½©ª«¬\u00AD÷]|[§®¡¢][a-zé-ñ]|[a-z][Æ-ÖØ-Þ]|(?<=\\b(Kh|kh|S|s))è");

    private static final Pattern VIETNAMESE = Pattern.compile("[đĐư]|(?iu)[aăâeêioôơuy]\\p{M}");

    private LegacyText() {}

    /** UTF-8 or UTF-16 if it is; else Windows-1258 if that gives Vietnamese, or Windows-1252. */
    public static String decode(byte[] bytes) throws IOException {
        boolean wide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
        String unicode = new String(bytes, UTF_8);
        // One stray byte in UTF-8 spoils only its own cell.
        if (!wide
                && 2 * unicode.chars().filter(sign -> sign == 0xFFFD).count()
                        > unicode.chars().filter(sign -> sign > 0x7F).count()) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            String vietnamese = new String(bytes, Charset.forName("windows-1258"));
            boolean tcvn3 = TCVN3_SIGN.matcher(western).results().count() > 1 && western.indexOf('Ì') < 0;
            return !tcvn3 && VIETNAMESE.matcher(vietnamese).find() ? vietnamese : western;
        }
        StringWriter text = new StringWriter();
        UnicodeText.open(new ByteArrayInputStream(bytes)).transferTo(text);
        return text.toString();
    }

    static String modernise(String text) {
        boolean latin = false;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return text;
            }
            latin |= text.charAt(i) > 0xA0;
        }
        if (!latin || !TCVN3_SIGN.matcher(text).find()) {
            return text;
        }
        StringBuilder modern = new StringBuilder();
        text.chars()
                .forEach(sign ->
                        modern.append(TCVN3.indexOf(sign) < 0 ? (char) sign : UNICODE.charAt(TCVN3.indexOf(sign))));
        return modern.toString();
    }
}
