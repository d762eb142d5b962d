package org.soilcheck.intake.internal.ags;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** The groups of an AGS 4 or AGS 3 file. Only the wanted ones are parsed; of the rest, rows are counted. */
final class AgsGroups {
    private static final Pattern GROUP = Pattern.compile("\\s*\"(?:GROUP\"\\s*,\\s*\"|\\*\\*\\??)(\\w+)\".*");
    private static final Pattern NOT_DATA = Pattern.compile("\\s*\"(?:HEADING\"|UNIT\"|TYPE\"|\\*|<).*");

    /** A row of data, by heading. */
    record Row(Source source, Map<String, String> values, Map<String, String> units, List<String> repeated) {
        String get(String heading) {
            return values.getOrDefault(heading, "").strip();
        }
    }

    final Map<String, List<Row>> rows = new HashMap<>();
    final Map<String, Integer> skipped = new TreeMap<>();

    private final Intake intake;
    private final List<String> headings = new ArrayList<>();
    private Map<String, String> units = new HashMap<>();

    AgsGroups(String name, List<String> lines, Set<String> wanted, Intake intake) {
        this.intake = intake;
        String current = "";
        for (int i = 0; i < lines.size(); i++) {
            Source source = Source.of(name, i + 1);
            Matcher group = GROUP.matcher(lines.get(i));
            if (group.matches()) {
                current = group.group(1);
                headings.clear();
                units = new HashMap<>();
                if (wanted.contains(current) && rows.putIfAbsent(current, new ArrayList<>()) != null) {
                    intake.notice(source, Phrase.of("intake.ags-group-again").with("group", current));
                }
            } else if (wanted.contains(current) && !lines.get(i).isBlank()) {
                StringBuilder line = new StringBuilder(lines.get(i).strip());
                // A quoted field may hold a line break, and AGS 3 carries a long row on after a comma.
                while (i + 1 < lines.size()
                        && !lines.get(i + 1).isBlank()
                        && (line.charAt(line.length() - 1) == ','
                                || (line.charAt(line.length() - 1) != '"'
                                        && !lines.get(i + 1).startsWith("\"DATA")))) {
                    line.append(lines.get(++i).strip());
                }
                parse(line.toString(), source, requireNonNull(rows.get(current)));
            } else if (lines.get(i).startsWith("\"")
                    && !NOT_DATA.matcher(lines.get(i)).matches()) {
                skipped.merge(current, 1, Integer::sum);
            }
        }
    }

    private void parse(String line, Source source, List<Row> into) {
        try {
            take(
                    CSVFormat.RFC4180
                            .parse(new StringReader(line))
                            .iterator()
                            .next()
                            .toList(),
                    source,
                    into);
        } catch (IOException | UncheckedIOException e) {
            intake.unreadable(source, Fault.SYNTAX, Phrase.of("intake.ags-row"));
        }
    }

    private void take(List<String> cells, Source source, List<Row> into) throws IOException {
        String first = cells.get(0);
        if (first.equals("HEADING") || first.startsWith("*")) {
            if (first.equals("HEADING")) {
                headings.clear();
            }
            cells.forEach(heading -> headings.add(heading.replaceFirst("^\\*\\??", "")));
            return;
        }
        if (cells.size() > headings.size()) {
            throw new IOException("More values than headings");
        }
        Map<String, String> values = new HashMap<>();
        List<String> repeated = IntStream.range(0, cells.size())
                .filter(i -> values.put(headings.get(i), cells.get(i)) != null
                        && !headings.get(i).isEmpty())
                .mapToObj(headings::get)
                .distinct()
                .toList();
        if (first.equals("UNIT") || first.equals("<UNITS>")) {
            units.putAll(values);
        } else if (first.equals("<CONT>") && !into.isEmpty()) {
            values.remove(headings.get(0));
            values.forEach((heading, more) -> into.get(into.size() - 1).values().merge(heading, more, String::concat));
        } else if (!first.equals("TYPE")) {
            into.add(new Row(source, values, units, repeated));
        }
    }
}
