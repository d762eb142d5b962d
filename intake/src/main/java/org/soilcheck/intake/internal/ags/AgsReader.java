package org.soilcheck.intake.internal.ags;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.intake.internal.ags.AgsGroups.Row;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.intake.internal.cells.LegacyText;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Reads the compaction tests (groups CMPG and CMPT) of an AGS 4 or AGS 3 file. */
public final class AgsReader implements RecordReader {
    private static final List<String> KEYS = List.of(
            "LOCA_ID", "HOLE_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH", "CMPG_TESN");

    /** The groups that hold laboratory and field tests, and not logs or descriptions. */
    private static final Pattern TESTS = Pattern.compile(
            "A(?:AVT|CVT|ELO|FLK|IVT|LOS|PSV|RTW|SDI|SNS|WAD)|CBR[GT]|CHLK|CLSS|CNMT|CON[GS]|DCP[GT]|DPR[BG]|ERES|ESC[GT]|FRST|GCHM|GRA[DGT]|I(?:CBR|DEN|PEN|PRG|PRM|PRT|RDX|RES|SAG|SAT|SPT|VAN)|L(?:DEN|DYN|LIN|LPL|NMC|PDN|PEN|RES|SLT|STG|STT|SWL|UCT|VAN)|MCV[GT]|PLT[GT]|PMT[DGL]|PTST|R(?:CCV|DEN|ELD|OCK|PLT|SCH|SHR|TEN|UCS|WCO)|SCP[GT]|SHB[GT]|STCN|SUCT|TNPC|TR(?:EG|ET|IG|IT|IX)");

    @Override
    public void read(String name, InputStream in, Intake intake) throws IOException {
        byte[] bytes = in.readNBytes(Grids.MOST_MEGABYTES << 20);
        if (in.read() >= 0) {
            intake.unreadable(
                    Source.of(name, 0), Fault.LIMIT, Fault.cause("too-large").with("limit", Grids.MOST_MEGABYTES));
            return;
        }
        AgsGroups groups =
                new AgsGroups(name, LegacyText.decode(bytes).lines().toList(), Set.of("CMPG", "CMPT"), intake);
        List<Row> tests = groups.rows.getOrDefault("CMPG", List.of());
        Map<List<String>, List<Row>> points = groups.rows.getOrDefault("CMPT", List.of()).stream()
                .collect(Collectors.groupingBy(AgsReader::key, LinkedHashMap::new, Collectors.toList()));
        Map<String, Set<List<String>>> byName =
                tests.stream().map(AgsReader::key).collect(Collectors.groupingBy(AgsReader::name, Collectors.toSet()));
        for (Row test : tests) {
            // Where only the places of their blank fields tell two tests apart, the ids keep the blanks.
            boolean alike = requireNonNull(byName.get(name(key(test)))).size() > 1;
            intake.record(record(
                    alike
                            ? String.join(
                                    "/",
                                    KEYS.stream()
                                            .filter(test.values()::containsKey)
                                            .map(test::get)
                                            .toList())
                            : name(key(test)),
                    test,
                    points.getOrDefault(key(test), List.of())));
        }
        tests.forEach(test -> points.remove(key(test)));
        points.forEach((key, orphans) -> intake.unreadable(
                orphans.get(0).source(),
                Fault.MISSING,
                Phrase.of("intake.ags-orphans").with("id", name(key))));
        String skipped = groups.skipped.entrySet().stream()
                .filter(group -> TESTS.matcher(group.getKey()).matches())
                .map(group -> group.getKey() + " (" + group.getValue() + ")")
                .collect(Collectors.joining(", "));
        if (!skipped.isEmpty()) {
            intake.notice(Source.of(name, 0), Phrase.of("intake.ags-skipped").with("groups", skipped));
        }
        if (tests.isEmpty()) {
            intake.notice(Source.of(name, 0), Phrase.of("intake.ags-none"));
        }
    }

    private static List<String> key(Row row) {
        return KEYS.stream().map(row::get).toList();
    }

    private static String name(List<String> key) {
        return key.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("/"));
    }

    private static RawRecord record(String id, Row test, List<Row> points) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "compaction")
                .put("id", id)
                .put("standard", "other")
                .put("description", test.get("SPEC_DESC"))
                .put("remarks", test.get("CMPG_REM"))
                .put("lab", test.get("CMPG_LAB"))
                .put("particleDensity", given(test, "CMPG_PDEN"));
        if (test.get("CMPG_PDEN").startsWith("#") && !given(test, "CMPG_PDEN").isEmpty()) {
            json.put("particleDensityAssumed", true);
        }
        json.putObject("reported")
                .put("maxDryDensity", given(test, "CMPG_MAXD"))
                .put("optimumMoisture", given(test, "CMPG_MCOP"));
        ArrayNode list = json.putArray("points");
        List<Row> measured = points.stream()
                .filter(point -> !(point.get("CMPT_MC") + point.get("CMPT_DDEN")).isEmpty())
                .toList();
        measured.forEach(point -> list.addObject()
                .put("moisture", measure(point, "CMPT_MC"))
                .put("dryDensity", measure(point, "CMPT_DDEN")));
        List<Fault> faults = Stream.concat(Stream.of(test), points.stream())
                .flatMap(row -> row.repeated().stream())
                .distinct()
                .map(heading -> new Fault(Fault.INVALID, heading, Phrase.of("intake.ags-heading-again")))
                .toList();
        return new RawRecord(
                json,
                test.source(),
                field -> field.startsWith("points[")
                        ? measured.get(Integer.parseInt(field.replaceAll("\\D", "")))
                                .source()
                        : field.startsWith("CMPT_") && !points.isEmpty()
                                ? points.get(0).source()
                                : test.source(),
                faults);
    }

    /** With the file's unit. A leading # marks an assumed value. */
    private static String measure(Row row, String heading) {
        return row.get(heading).isEmpty()
                ? ""
                : (row.get(heading).replace("#", "") + " " + row.units().getOrDefault(heading, "")).strip();
    }

    /** Labs write 0.00 for a figure that they do not have. */
    private static String given(Row test, String heading) {
        return test.get(heading).matches("#?[0.]*") ? "" : measure(test, heading);
    }
}
