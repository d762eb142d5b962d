package org.soilcheck.specs.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The texts, from {@code texts/<language>/<first part of the key>.properties} anywhere on the class path. */
public final class Texts {
    private static final Map<Language, Map<String, Properties>> FILES = byLanguage();

    /** By whole key, to spare each use the search for its file. */
    private static final Map<Language, Map<String, String>> USED = byLanguage();

    private Texts() {}

    public static String get(Language language, String key) {
        String text = text(language, key);
        if (text == null) {
            throw new IllegalArgumentException("No " + language.code() + " text for " + key);
        }
        return text;
    }

    public static Optional<String> find(Language language, String key) {
        return Optional.ofNullable(text(language, key));
    }

    /** The keys that have this first part. */
    public static Set<String> keys(Language language, String first) {
        return file(language, first).stringPropertyNames();
    }

    private static @Nullable String text(Language language, String key) {
        Map<String, String> used = requireNonNull(USED.get(language));
        String text = used.get(key);
        return text != null
                ? text
                : used.computeIfAbsent(
                        key,
                        any -> file(language, key.substring(0, Math.max(0, key.indexOf('.'))))
                                .getProperty(key));
    }

    private static <T> Map<Language, Map<String, T>> byLanguage() {
        Map<Language, Map<String, T>> maps = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            maps.put(language, new ConcurrentHashMap<>());
        }
        return maps;
    }

    private static Properties file(Language language, String name) {
        Map<String, Properties> files = requireNonNull(FILES.get(language));
        Properties known = files.get(name);
        return known != null
                ? known
                : files.computeIfAbsent(name, any -> load("texts/" + language.code() + "/" + name + ".properties"));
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
