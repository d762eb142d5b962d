package org.soilcheck.intake.internal.cells;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a text spells Vietnamese: in Unicode, or in the letters of the older TCVN3 and VNI fonts. */
enum FontEncoding {
    UNICODE,
    TCVN3,
    VNI;

    private static final String TCVN3_SIGNS =
            "µ¸¶·¹¨»¾¼½Æ©ÇÊÈÉË®ÌÐÎÏÑªÒÕÓÔÖ×ÝØÜÞßãáâä«åèæçé¬êíëìîïóñòô\u00ADõøö÷ùúýûüþ¡¢§£¤¥¦";
    private static final String TCVN3_LETTERS =
            "àáảãạăằắẳẵặâầấẩẫậđèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵĂÂĐÊÔƠƯ";
    private static final String VNI_SIGNS = "ñôöæóòî";
    private static final String VNI_LETTERS = "đơưỉĩịỵ";

    /** VNI writes a vowel's marks as a second sign. Each row is a hat, with no tone and then with each of {@link #TONES}. */
    private static final List<String> VNI_MARKS = List.of("\0ùøûõï", "âáàåãä", "êéèúüë");

    private static final List<String> HATS = List.of("", "\u0302", "\u0306");
    private static final List<String> TONES = List.of("", "\u0301", "\u0300", "\u0309", "\u0303", "\u0323");
    private static final Pattern TONE = Pattern.compile("[\\u0300\\u0301\\u0303\\u0309\\u0323]");
    private static final Pattern GAP = Pattern.compile("[\\p{Punct}\\s\\d]+");
    private static final Pattern SYLLABLE = Pattern.compile("(ngh?|[cgknpt]h|gi|qu|tr|[bcdđghklmnprstvx])?"
            + "([aăâeêioôơuưy]|a[iouy]|â[uy]|eo|êu|i[au]|[iy]êu?|o[aăei]|oa[iy]|[ôơ]i|u[aâêiyơ]|uôi?|uây|uy[êa]|ư[aiu]|ươ[iu]?)"
            + "(ch?|m|n[gh]?|p|t)?");

    /** Ours: how many more words a spelling must make sense of than the text as it stands. */
    private static final int LEAD = 2;

    static FontEncoding ofFontNamed(String name) {
        String font = name.toLowerCase(Locale.ROOT);
        return font.startsWith(".vn") ? TCVN3 : font.startsWith("vni") ? VNI : UNICODE;
    }

    /** The spelling of a whole file's texts. One letter that no older font has makes them Unicode. */
    static FontEncoding of(Collection<String> texts) {
        String all = String.join(" ", texts);
        if (isUnicode(all)) {
            return UNICODE;
        }
        FontEncoding best = syllables(TCVN3.read(all)) >= syllables(VNI.read(all)) ? TCVN3 : VNI;
        return syllables(best.read(all)) >= syllables(all) + LEAD ? best : UNICODE;
    }

    /** How many of a text's accented words are Vietnamese. */
    static long syllables(String text) {
        return GAP.splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> word.chars().anyMatch(sign -> sign > 0x7F))
                .map(word -> TONE.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                        .replaceFirst(""))
                .filter(word -> SYLLABLE.matcher(Normalizer.normalize(word, Normalizer.Form.NFC))
                        .matches())
                .count();
    }

    /** A cell in a font of this spelling. People also type Unicode into such cells. */
    String ofFont(String text) {
        boolean older = this != UNICODE && text.chars().anyMatch(sign -> sign > 0x7F) && !isUnicode(text);
        return older && syllables(read(text)) >= syllables(text) ? read(text) : text;
    }

    private static boolean isUnicode(String text) {
        return text.chars()
                .anyMatch(sign -> sign > 0xFF && Character.UnicodeScript.of(sign) == Character.UnicodeScript.LATIN);
    }

    String read(String text) {
        return switch (this) {
            case UNICODE -> text;
            case TCVN3 -> fromTcvn3(text);
            case VNI -> fromVni(text);
        };
    }

    private static String fromTcvn3(String text) {
        StringBuilder modern = new StringBuilder();
        text.chars()
                .forEach(sign -> modern.append(
                        TCVN3_SIGNS.indexOf(sign) < 0 ? (char) sign : TCVN3_LETTERS.charAt(TCVN3_SIGNS.indexOf(sign))));
        return modern.toString();
    }

    private static String fromVni(String text) {
        StringBuilder modern = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            char small = Character.toLowerCase(sign);
            int letter = VNI_SIGNS.indexOf(small);
            String own = letter < 0 ? String.valueOf(sign) : VNI_LETTERS.substring(letter, letter + 1);
            String read = letter < 0 || sign == small ? own : own.toUpperCase(Locale.ROOT);
            boolean afterVowel = i > 0 && "aeouyôöAEOUYÔÖ".indexOf(text.charAt(i - 1)) >= 0;
            for (int hat = 0; afterVowel && hat < HATS.size(); hat++) {
                int tone = VNI_MARKS.get(hat).indexOf(small);
                read = tone < 0 ? read : HATS.get(hat) + TONES.get(tone);
            }
            modern.append(read);
        }
        return Normalizer.normalize(modern, Normalizer.Form.NFC);
    }
}
