package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** The editions, from {@code editions/*.json}. */
public final class Editions {
    public static final String TCN_333 = "22tcn333-06";
    public static final String TCVN_12790 = "tcvn12790-2020";
    public static final String OTHER_COMPACTION = "other-compaction";
    public static final String T_99 = "aashto-t99";
    public static final String T_180 = "aashto-t180";
    public static final String D698 = "astm-d698";
    public static final String D1557 = "astm-d1557";
    public static final String T_191 = "aashto-t191-14";
    public static final String D5030 = "astm-d5030";
    public static final String D2937 = "astm-d2937-04";
    public static final String D2166 = "astm-d2166-00";
    public static final String T_92 = "aashto-t92-97";

    /** Our own rules for a density that comes without its readings. */
    public static final String FIELD_DENSITY = "field-density";

    /** The rules of every record: references, reported values, physics, lots, screens and input. */
    public static final String GENERAL = "general";

    private static final Map<String, Edition> ALL = new LinkedHashMap<>();
    private static final String VERSION;

    static {
        CRC32 checksum = new CRC32();
        for (String id : List.of(
                TCN_333,
                TCVN_12790,
                OTHER_COMPACTION,
                T_99,
                T_180,
                D698,
                D1557,
                T_191,
                D5030,
                D2937,
                FIELD_DENSITY,
                D2166,
                T_92,
                GENERAL)) {
            ALL.put(id, load(id, checksum));
        }
        VERSION = HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private Editions() {}

    public static Edition named(String id) {
        return requireNonNull(ALL.get(id), id);
    }

    public static List<Edition> all() {
        return List.copyOf(ALL.values());
    }

    /** A checksum of every limit and citation. */
    public static String fingerprint() {
        return VERSION;
    }

    private static Edition load(String id, CRC32 checksum) {
        try (InputStream in = Editions.class.getResourceAsStream("/editions/" + id + ".json")) {
            byte[] bytes = requireNonNull(in, id).readAllBytes();
            checksum.update(bytes);
            try (JsonParser parser = new JsonFactory().createParser(bytes)) {
                parser.nextToken();
                return EditionReader.read(id, JsonTrees.read(parser));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
