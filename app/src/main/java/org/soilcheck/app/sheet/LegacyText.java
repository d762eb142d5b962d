package org.soilcheck.app.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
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

    private LegacyText() {}

    /** UTF-8 or UTF-16 if it is; else Windows-1258, which agrees with 1252 on every letter and sign of English. */
    public static String decode(byte[] bytes) throws IOException {
        boolean wide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
        try {
            if (!wide) {
                UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            }
        } catch (CharacterCodingException notUnicode) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            return TCVN3_SIGN.matcher(western).results().count() > 1 && western.indexOf('Ì') < 0
                    ? western
                    : new String(bytes, Charset.forName("windows-1258"));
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
