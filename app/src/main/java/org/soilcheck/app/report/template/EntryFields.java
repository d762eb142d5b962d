package org.soilcheck.app.report.template;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Lists;
import org.soilcheck.engine.RecordType;

/** What someone who enters a type of record is asked for first, by {@code entry-fields.properties}. */
public final class EntryFields {
    private static final Properties LISTS = Lists.load("entry-fields");

    /** How far a verdict needs a field. */
    public enum Need {
        NONE(""),
        ALWAYS("*"),
        /** Unless the same thing is given another way. */
        ONE_WAY("**");

        private final String mark;

        Need(String mark) {
            this.mark = mark;
        }

        public String mark() {
            return mark;
        }
    }

    private final Map<String, Need> shown;
    private final Map<String, Need> otherWays;

    public EntryFields(RecordType type) {
        String[] parts = LISTS.getProperty(type.code(), "").split("\\|", 2);
        shown = parse(parts[0]);
        otherWays = parse(parts.length > 1 ? parts[1] : "");
    }

    /** The names of the columns that a template shows, in order. */
    public List<String> shown() {
        return List.copyOf(shown.keySet());
    }

    /** Those that come first among the folded ones. */
    public List<String> otherWays() {
        return List.copyOf(otherWays.keySet());
    }

    /** For a field's path, with or without places in lists. */
    public Need need(String path) {
        String name = path.replaceAll("\\[\\d*]", "");
        return shown.getOrDefault(name, otherWays.getOrDefault(name, Need.NONE));
    }

    /** Whether a verdict needs any of the fields of an object. */
    public boolean needsInside(String path) {
        return Stream.of(shown, otherWays)
                .flatMap(fields -> fields.entrySet().stream())
                .anyMatch(field -> field.getKey().startsWith(path + ".") && field.getValue() != Need.NONE);
    }

    private static Map<String, Need> parse(String list) {
        Map<String, Need> fields = new LinkedHashMap<>();
        Pattern.compile("([\\w.]+)(\\**)")
                .matcher(list)
                .results()
                .forEach(field -> fields.put(
                        field.group(1),
                        Arrays.stream(Need.values())
                                .filter(need -> need.mark.equals(field.group(2)))
                                .findFirst()
                                .orElseThrow()));
        return fields;
    }
}
