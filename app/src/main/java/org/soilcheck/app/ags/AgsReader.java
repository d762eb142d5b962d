package org.soilcheck.app.ags;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.soilcheck.app.sheet.LegacyText;
import org.soilcheck.app.sheet.SheetReader;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Reads the compaction tests (groups CMPG and CMPT) of an AGS 4 or AGS 3 file. Other groups are not parsed at all. */
public final class AgsReader implements RecordReader {
    private static final Pattern GROUP = Pattern.compile("\\s*\"(?:GROUP\"\\s*,\\s*\"|\\*\\*\\??)(\\w+)\".*");
    private static final List<String> KEYS = List.of(
            "LOCA_ID", "HOLE_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH", "CMPG_TESN");

    private record Row(Source source, Map<String, String> values, Map<String, String> units) {
        String get(String heading) {
            return values.getOrDefault(heading, "").strip();
        }

        /** With the file's unit. A leading # marks an assumed value. */
        String measure(String heading) {
            return get(heading).isEmpty()
                    ? ""
                    : (get(heading).replace("#", "") + " " + units.getOrDefault(heading, "")).strip();
        }

        String key() {
            return KEYS.stream().map(this::get).filter(part -> !part.isEmpty()).collect(Collectors.joining("/"));
        }
    }

    @Override
    public void read(String name, InputStream in, Intake intake) throws IOException {
        byte[] bytes = in.readNBytes(SheetReader.MOST_MEGABYTES << 20);
        if (in.read() >= 0) {
            intake.unreadable(
                    Source.of(name, 0),
                    Fault.LIMIT,
                    Fault.cause("too-large").with("limit", SheetReader.MOST_MEGABYTES));
            return;
        }
        List<String> lines = LegacyText.decode(bytes).lines().toList();
        List<Row> tests = group("CMPG", name, lines, intake);
        Map<String, List<Row>> points = group("CMPT", name, lines, intake).stream()
                .collect(Collectors.groupingBy(Row::key, LinkedHashMap::new, Collectors.toList()));
        tests.forEach(test -> intake.record(record(test, points.getOrDefault(test.key(), List.of()))));
        tests.forEach(test -> points.remove(test.key()));
        points.forEach((key, orphans) -> intake.unreadable(
                orphans.get(0).source(),
                Fault.MISSING,
                Phrase.of("sheet.ags-orphans").with("id", key)));
        if (tests.isEmpty()) {
            intake.notice(Source.of(name, 0), Phrase.of("sheet.ags-none"));
        }
    }

    private static RawRecord record(Row test, List<Row> points) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "compaction")
                .put("id", test.key())
                .put("standard", "other")
                .put("description", test.get("SPEC_DESC"))
                .put("remarks", test.get("CMPG_REM"))
                .put("lab", test.get("CMPG_LAB"))
                .put("particleDensity", given(test, "CMPG_PDEN"));
        json.putObject("reported")
                .put("maxDryDensity", given(test, "CMPG_MAXD"))
                .put("optimumMoisture", given(test, "CMPG_MCOP"));
        ArrayNode list = json.putArray("points");
        List<Row> measured = points.stream()
                .filter(point -> !(point.get("CMPT_MC") + point.get("CMPT_DDEN")).isEmpty())
                .toList();
        measured.forEach(point -> list.addObject()
                .put("moisture", point.measure("CMPT_MC"))
                .put("dryDensity", point.measure("CMPT_DDEN")));
        return new RawRecord(
                json,
                test.source(),
                field -> field.startsWith("points[")
                        ? measured.get(Integer.parseInt(field.replaceAll("\\D", "")))
                                .source()
                        : test.source(),
                List.of());
    }

    /** Labs write 0.00 for a figure that they do not have. */
    private static String given(Row test, String heading) {
        return test.get(heading).matches("#?[0.]*") ? "" : test.measure(heading);
    }

    private static List<Row> group(String wanted, String name, List<String> lines, Intake intake) {
        List<Row> rows = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        Map<String, String> units = new HashMap<>();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            Matcher group = GROUP.matcher(lines.get(i));
            if (group.matches()) {
                inside = group.group(1).equals(wanted);
                headings.clear();
            } else if (inside && !lines.get(i).isBlank()) {
                Source source = Source.of(name, i + 1);
                StringBuilder line = new StringBuilder(lines.get(i).strip());
                // A quoted field may hold a line break, and AGS 3 carries a long row on after a comma.
                while (i + 1 < lines.size()
                        && !lines.get(i + 1).isBlank()
                        && (line.charAt(line.length() - 1) == ','
                                || (line.charAt(line.length() - 1) != '"'
                                        && !lines.get(i + 1).startsWith("\"DATA")))) {
                    line.append(lines.get(++i).strip());
                }
                try {
                    take(
                            CSVFormat.RFC4180
                                    .parse(new StringReader(line.toString()))
                                    .iterator()
                                    .next()
                                    .toList(),
                            source,
                            headings,
                            units,
                            rows);
                } catch (IOException | UncheckedIOException e) {
                    intake.unreadable(source, Fault.SYNTAX, Phrase.of("sheet.ags-row"));
                }
            }
        }
        return rows;
    }

    private static void take(
            List<String> cells, Source source, List<String> headings, Map<String, String> units, List<Row> rows)
            throws IOException {
        String first = cells.get(0);
        if (first.equals("HEADING") || first.startsWith("*")) {
            cells.forEach(heading -> headings.add(heading.replaceFirst("^\\*\\??", "")));
            return;
        }
        if (cells.size() > headings.size()) {
            throw new IOException("More values than headings");
        }
        Map<String, String> values = new HashMap<>();
        IntStream.range(0, cells.size()).forEach(i -> values.put(headings.get(i), cells.get(i)));
        if (first.equals("UNIT") || first.equals("<UNITS>")) {
            units.putAll(values);
        } else if (first.equals("<CONT>") && !rows.isEmpty()) {
            values.remove(headings.get(0));
            values.forEach((heading, more) -> rows.get(rows.size() - 1).values().merge(heading, more, String::concat));
        } else if (!first.equals("TYPE")) {
            rows.add(new Row(source, values, units));
        }
    }
}
