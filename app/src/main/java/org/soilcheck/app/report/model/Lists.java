package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Reads one of the program's own files of lists. */
public final class Lists {
    private Lists() {}

    public static Properties load(String name) {
        Properties lists = new Properties();
        try (InputStream in = Lists.class.getResourceAsStream("/" + name + ".properties")) {
            lists.load(requireNonNull(in, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lists;
    }
}
