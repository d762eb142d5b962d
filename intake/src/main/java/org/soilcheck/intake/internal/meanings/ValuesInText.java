package org.soilcheck.intake.internal.meanings;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.engine.RecordType;

/** What running text says of a test: its standard, its method, its layer, its required K, its peak, its largest particle. */
public final class ValuesInText {
    private static final Pattern DEGREE = Pattern.compile(
            "(?<![\\p{L}\\d/.-])K ?(?:yc|tk|y/c|yêu cầu)? ?[:=≥>]{0,2} ?(8[05]|9[0-9]|100|0[.,](?:8[05]|9\\d?)|1[.,]00?)(?![.,+/-]?\\d|\\p{L})");
    private static final Pattern SHARE_OF_PEAK = Pattern.compile(
            "(?i)(?<![\\d.,])(8[05]|9\\d|100) ?% (?:of |relative |minimum |min\\.? )?(?:the )?(?:mdd|max|compaction|proctor|modified|standard)");
    private static final Pattern LEAST = Pattern.compile(
            "(?iu)(?:(?:yêu cầu|y/c|required|req'?d|spec\\p{L}*|min\\.?|minimum)[ :=≥>]*|≥ ?|>= ?)(8[05]|9\\d|100|0[.,]9\\d?)(?![.,]?\\d| ?(?:[cm]?m|k?g)\\b)");
    private static final Pattern REQUIRED_SHARE =
            Pattern.compile("(?iu)(?<![\\d.,])(8[05]|9\\d|100) ?% ?(?:required|req'?d|spec|min\\b|\\)$)");
    private static final Pattern PEAK = Pattern.compile(
            "(?iu)(?:[γρ] ?[kdc]? ?max|\\b[gy]?kmax|\\bMDD|khô (?:lớn nhất|max)|max(?:imum|\\.)? dry density)[ :=]*(?:of |là )?([12][.,]\\d{2,3}(?!\\d)|[12]\\d{3} ?kg/m[3³]|\\d{2,3}(?:\\.\\d\\d?)? ?(?:pcf|lb/ft[3³]))");
    /** What a share or a least value is of, if it is not of compaction. */
    private static final Set<String> OTHER_SHARES = Set.of(
            "fines",
            "oversize",
            "sieve",
            "stone",
            "sand",
            "moisture",
            "weather",
            "time",
            "temperature",
            "saturation",
            "tally");

    private static final Pattern METHOD = Pattern.compile("(?<![\\p{L}\\d])(II?) ?[-–] ?([A-D])(?![\\p{L}\\d])");
    private static final Pattern METHOD_JOINED =
            Pattern.compile("(?iu:pháp|pp|p\\.p|method)[.: ]+(II?) ?([A-D])(?![\\p{L}\\d])");
    private static final Pattern PIT_METHOD =
            Pattern.compile("(?iu:pháp|pp|p\\.p|method|procedure)[.: ]+([AB])(?![\\p{L}\\d])");
    private static final Pattern LAYER =
            Pattern.compile("(?iu)\\b(?:lớp|layer|lift)(?: đắp)?(?: thứ| số| no\\.?)? ?(\\d{1,3})(?![.,]?\\d| ?[cm]m)");
    private static final Pattern LOT = Pattern.compile("(?iu)^(?:lô|lot) (\\S*\\d\\S*)$");
    /** A part of a title. In an address it would be a plot of land. */
    private static final Pattern LOT_IN_A_TITLE =
            Pattern.compile("(?iu)(?:^| [-–—] )(?:lô|lot) (\\S*\\d\\S*)(?= [-–—] |$)");

    private static final Pattern LOT_AMONG_WORDS =
            Pattern.compile("(?iu)(?<!\\p{L})(?:lô|lot) (?:số |no\\.? ?)?([\\p{L}\\d][\\p{L}\\d/._-]*+)");
    private static final Pattern SIZE =
            Pattern.compile("(?i)\\bD ?max ?[:=≤<]{0,2} ?(\\d+(?:[.,]\\d+)?)(?![.,]?\\d) ?(mm|cm)?");
    private static final Pattern TCN_333 = Pattern.compile("(?i)22 ?-?TCN[ .-]*333");
    private static final Pattern TCVN_12790 = Pattern.compile("(?i)TCVN[ .-]*12790");
    private static final Pattern OTHER_CURVE = Pattern.compile(
            "(?i)\\b(?:T[ -]?(?:99|180)|D[ -]?(?:698|1557)|TCVN[ -]*4201|BS[ -]*(?:EN|1377)|IS[ :-]*2720|AS[ -]*1289|EN[ -]*13286|JIS[ A]*1210)(?!\\d)");
    private static final Pattern LETTERED = Pattern.compile("(?i)\\b(?:T[ -]?(99|180)|D[ -]?(698|1557))(?!\\d)");
    private static final Pattern LETTER = Pattern.compile(
            "(?:(?iu:pháp|pp|p\\.p|method|procedure)[.: ]+|\\b[TD][ -]?(?:99|180|698|1557)(?:-\\d\\d)?(?: ?[-–] ?| ))([A-D])(?![\\p{L}\\d]| ?[-–,/] ?[A-D]\\b| ?\\d)");
    private static final Pattern CONE_STANDARD = Pattern.compile(
            "(?i)22 ?-?TCN[ .-]*346(?: ?[-:] ?\\d+)?|(?:AASHTO )?\\bT[ -]?191|(?:ASTM )?\\bD[ -]?1556|TCVN[ -]*(?:8729|8728)|BS[ -]*1377|IS[ :-]*2720|AS[ -]*1289");

    private static final Pattern MASS = Pattern.compile("(?<![\\d.,])[\\d.,]*\\d ?(?:g|gam|kg|lb)(?![\\p{L}/])");
    private static final Pattern SHARE = Pattern.compile("(?<![\\d.,])(?:[6-9]|[1-7]\\d)(?:[.,]\\d+)? ?%");

    private static final Pattern UNTICKED = Pattern.compile("(?:[☐□○◻]|\\[ ?]|\\( \\))[^☐□○◻☒☑■●✓✔\\[(]*");

    private ValuesInText() {}

    /** Whether it is only a box that is not ticked, with its choice. */
    public static boolean isUnticked(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && UNTICKED.matcher(text).replaceAll("").isEmpty();
    }

    /** Whether a heading also states a K or a method of compaction. */
    public static boolean isIn(String text) {
        return degrees(text).findAny().isPresent() || METHOD.matcher(text).find();
    }

    /** The values that a text gives the fields of a type, by field. */
    public static List<Map.Entry<String, String>> in(RecordType type, String typed) {
        String text = UNTICKED.matcher(Normalizer.normalize(typed, Normalizer.Form.NFC))
                .replaceAll("");
        List<Map.Entry<String, String>> found = new ArrayList<>();
        Stream<String> methods = Stream.of(METHOD, METHOD_JOINED)
                .flatMap(pattern -> pattern.matcher(text).results())
                .map(method -> method.group(1) + "-" + method.group(2));
        add(
                found,
                "maxParticleSize",
                SIZE.matcher(text)
                        .results()
                        .map(size -> size.group(1) + " " + requireNonNullElse(size.group(2), "mm")));
        if (type.isFieldTest()) {
            add(found, "requiredCompaction", degrees(text));
            add(
                    found,
                    "reference.maxDryDensity",
                    first(PEAK, text)
                            .filter(any -> !Words.of(text).concepts().contains("corrected"))
                            .map(peak -> peak.replace(',', '.')));
            add(found, "reference.method", methods);
            if (lettered(text).isPresent()) {
                add(found, "reference.method", first(LETTER, text));
            }
            add(
                    found,
                    "reference.standard",
                    lettered(text).filter(any -> LETTER.matcher(text).find()).map(CompactionStandard::code).stream());
            add(found, "layer", first(LAYER, text));
            boolean title = found.stream().anyMatch(value -> value.getKey().matches("requiredCompaction|layer"));
            add(found, "lot", first(title ? LOT_IN_A_TITLE : LOT, text));
        } else if (type == RecordType.COMPACTION) {
            add(found, "method", Stream.concat(methods, first(LETTER, text)));
        }
        switch (type) {
            case COMPACTION, BULK_GRAVITY ->
                add(
                        found,
                        "standard",
                        Stream.ofNullable(
                                        TCVN_12790.matcher(text).find()
                                                ? CompactionStandard.TCVN_12790
                                                : TCN_333.matcher(text).find()
                                                        ? CompactionStandard.TCN_333
                                                        : type == RecordType.COMPACTION
                                                                        && OTHER_CURVE
                                                                                .matcher(text)
                                                                                .find()
                                                                ? lettered(text).orElse(CompactionStandard.OTHER)
                                                                : null)
                                .map(CompactionStandard::code));
            case SAND_CONE ->
                add(
                        found,
                        "standard",
                        CONE_STANDARD
                                .matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .limit(1));
            case FIELD_DENSITY ->
                add(found, "device", Stream.of("nuclear").filter(any -> Words.holds("title.field-density", text)));
            case WATER_REPLACEMENT ->
                add(
                        found,
                        "method",
                        first(PIT_METHOD, text)
                                .filter(any -> !OTHER_CURVE.matcher(text).find()));
            case UNCONFINED_COMPRESSION ->
                add(
                        found,
                        "specimen",
                        Stream.of("remoulded", "undisturbed", "compacted")
                                .filter(kind -> Words.holds("specimen." + kind, text))
                                .limit(1));
            default -> {}
        }
        return found;
    }

    /** Each K that it states as a requirement is stated, in per cent. */
    public static Stream<String> degrees(String text) {
        List<String> loose =
                Stream.concat(first(LEAST, text), first(REQUIRED_SHARE, text)).toList();
        Words words = loose.isEmpty() ? null : Words.of(text);
        boolean ofCompaction = words != null
                && (words.concepts().contains("compaction")
                        || words.symbols().contains("compaction")
                        || text.contains("%"))
                && Collections.disjoint(words.concepts(), OTHER_SHARES);
        return Stream.of(
                        first(DEGREE, text),
                        first(SHARE_OF_PEAK, text),
                        loose.stream().filter(any -> ofCompaction))
                .flatMap(Function.identity())
                .map(degree -> new BigDecimal(degree.replace(',', '.')))
                .map(degree -> degree.movePointRight(degree.compareTo(BigDecimal.TEN) < 0 ? 2 : 0)
                        .toPlainString());
    }

    /** The words that follow "lot", which may as well name a plot of land. */
    public static Stream<String> lots(String text) {
        return first(LOT_AMONG_WORDS, text);
    }

    /** Whether it speaks of a tray's mass, or of a share of stones, which would lower K. */
    public static boolean givesAMass(String text) {
        return Arrays.stream(text.split("[;\\n]|\\. ", -1))
                .anyMatch(clause -> (MASS.matcher(clause).find()
                                && (!Collections.disjoint(Words.of(clause).concepts(), Set.of("container", "inside"))
                                        || givesAnUndeductedMass(clause)))
                        || (SHARE.matcher(clause).find()
                                && !clause.matches("(?s).*[<≤>].*")
                                && !Collections.disjoint(Words.of(clause).concepts(), Set.of("oversize", "stone"))));
    }

    /** Whether it says that the readings still include some mass. */
    public static boolean givesAnUndeductedMass(String text) {
        Matcher mass = MASS.matcher(text);
        return mass.find() && Words.holds("note.undeducted", mass.replaceAll(" weight "));
    }

    /** The one standard of AASHTO or ASTM that a text names; empty if it names several. */
    private static Optional<CompactionStandard> lettered(String text) {
        List<String> numbers = LETTERED.matcher(text)
                .results()
                .map(found -> requireNonNullElse(found.group(1), found.group(2)))
                .distinct()
                .toList();
        return Arrays.stream(CompactionStandard.values())
                .filter(standard -> numbers.size() == 1
                        && standard.isLettered()
                        && standard.code().endsWith(numbers.get(0)))
                .findFirst();
    }

    private static Stream<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1));
    }

    private static void add(List<Map.Entry<String, String>> found, String field, Stream<String> values) {
        values.distinct().forEach(value -> found.add(Map.entry(field, value)));
    }
}
