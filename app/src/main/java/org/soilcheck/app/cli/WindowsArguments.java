package org.soilcheck.app.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * java.exe takes its arguments in the ANSI code page, which loses Vietnamese letters. The environment keeps them, so
 * {@code soilcheck.cmd} puts the line there, and it is split here as Windows programs split it.
 */
public final class WindowsArguments {
    /** Backslashes are plain, except before a quote. */
    private static final Pattern PIECE = Pattern.compile("(?s)(\\\\*+)\"|\\\\++|.");

    /** A path with a space needs quotes, so they do not stop a star where there is a folder or an extension. */
    private static final Pattern PATH_WITH_STAR = Pattern.compile("(?=.*\\*).*[\\\\/.].*");

    private WindowsArguments() {}

    /** The launcher's, or else those that Java was given. */
    public static String[] or(String[] given) {
        String line = System.getenv("SOILCHECK_COMMAND_LINE");
        return line == null || given.length > 0 ? given : split(line).toArray(String[]::new);
    }

    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        boolean justClosed = false;
        boolean unquotedWildcard = false;
        for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
            String slashes = piece.group(1);
            boolean closes = false;
            if (slashes != null) {
                word.append("\\".repeat(slashes.length() / 2));
                boolean escaped = slashes.length() % 2 == 1;
                // Inside quotes, two quotes are one.
                if (escaped || (justClosed && slashes.isEmpty())) {
                    word.append('"');
                }
                closes = !escaped && quoted;
                quoted = escaped == quoted;
                begun = true;
            } else if (quoted || !List.of(" ", "\t").contains(piece.group())) {
                word.append(piece.group());
                unquotedWildcard |= !quoted && List.of("*", "?").contains(piece.group());
                begun = true;
            } else if (begun) {
                words.addAll(expanded(word.toString(), unquotedWildcard));
                word.setLength(0);
                begun = false;
                unquotedWildcard = false;
            }
            justClosed = closes;
        }
        if (begun) {
            words.addAll(expanded(word.toString(), unquotedWildcard));
        }
        return words;
    }

    /** The files that a pattern's last part matches; or the word itself, if there are none. */
    private static List<String> expanded(String word, boolean unquotedWildcard) {
        List<String> files = new ArrayList<>();
        if (unquotedWildcard || PATH_WITH_STAR.matcher(word).matches()) {
            String folder = word.substring(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
            String pattern = word.substring(folder.length()).replaceAll("[\\[\\]{}]", "\\\\$0");
            try (DirectoryStream<Path> matches = Files.newDirectoryStream(Path.of(folder), pattern)) {
                matches.forEach(file -> files.add(folder + file.getFileName()));
            } catch (IOException | InvalidPathException | DirectoryIteratorException noFolder) {
                return List.of(word);
            }
        }
        return files.isEmpty() ? List.of(word) : files.stream().sorted().toList();
    }
}
