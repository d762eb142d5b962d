package org.soilcheck.intake.internal.meanings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The vocabulary's files. */
final class DataFile {
    private DataFile() {}

    static String text(String name) {
        try (InputStream in = requireNonNull(DataFile.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each key's items, which semicolons separate, in the order of the keys. */
    static Map<String, List<String>> lists(String name) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        text(name)
                .replace("\\\n", "")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> {
                    int sign = line.indexOf('=');
                    lists.put(
                            line.substring(0, sign).strip(),
                            Arrays.stream(line.substring(sign + 1).split(";", -1))
                                    .map(String::strip)
                                    .filter(item -> !item.isEmpty())
                                    .toList());
                });
        return lists;
    }
}
