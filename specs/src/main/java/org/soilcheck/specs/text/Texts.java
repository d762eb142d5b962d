package org.soilcheck.specs.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The texts, from {@code texts/<language>/<first part of the key>.properties} anywhere on the class path. */
public final class Texts {
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

    private Texts() {}

    public static String get(Language language, String key) {
        return find(language, key)
                .orElseThrow(() -> new IllegalArgumentException("No " + language.code() + " text for " + key));
    }

    public static Optional<String> find(Language language, String key) {
        return Optional.ofNullable(file(language, key.substring(0, Math.max(0, key.indexOf('.'))))
                .getProperty(key));
    }

    /** The keys that have this first part. */
    public static Set<String> keys(Language language, String first) {
        return file(language, first).stringPropertyNames();
    }

    private static Properties file(Language language, String name) {
        return FILES.computeIfAbsent("texts/" + language.code() + "/" + name + ".properties", Texts::load);
    }

    private static Properties load(String file) {
        Properties texts = new Properties();
        try (InputStream in = Texts.class.getClassLoader().getResourceAsStream(file)) {
            if (in != null) {
                texts.load(new InputStreamReader(in, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }
}
