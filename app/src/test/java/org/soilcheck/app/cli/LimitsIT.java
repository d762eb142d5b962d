package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.app.testing.Zips;

/** Each stated limit, in the packaged program with little memory. A sound file beside them is still checked. */
class LimitsIT {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String cone(String id, String more) {
        return Samples.CONE.replace("=1+1\"", id + "\"," + more);
    }

    /** A workbook with some text in its sheet many times over. */
    private void swell(String name, String before, String start, String megabyte, int times, String end)
            throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part :
                    Zips.unzip(WorkbooksTest.workbook(true, sheet -> {})).entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                String xml = new String(part.getValue(), UTF_8);
                boolean sheet = part.getKey().equals(Zips.SHEET);
                int at = sheet ? xml.indexOf(before) : 0;
                out.write((sheet ? xml.substring(0, at) + start : "").getBytes(UTF_8));
                byte[] filler = megabyte.getBytes(UTF_8);
                for (int i = 0; sheet && i < times; i++) {
                    out.write(filler);
                }
                out.write(((sheet ? end : "") + xml.substring(at)).getBytes(UTF_8));
            }
        }
    }

    @Test
    void eachIsRefusedByNameAndTheRestIsChecked() throws Exception {
        int megabyte = 1 << 20;
        write("document.json", "[" + " ".repeat(33 * megabyte) + "]");
        write("line.jsonl", "{}\n{}\n{\"id\":\"" + "x".repeat(3_000_000) + "\"}\n");
        write("nesting.json", cone("N", "\"extra\":{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}"));
        write("text.json", cone("T", "\"remarks\":\"" + "x".repeat(10_001) + "\""));
        write("number.json", cone("D", "\"soilTare\":" + "1".repeat(100_000)));
        write("exponent.json", cone("E", "\"soilTare\":1e999999999"));
        write("small.json", cone("S", "\"soilTare\":\"1e-9999\""));
        write(
                "list.json",
                "{\"type\":\"comparison\",\"id\":\"C\",\"kind\":\"multi-lab\",\"tests\":[" + "1,".repeat(10_000)
                        + "1]}");
        write("tree.json", "{\"type\":\"compaction\",\"id\":\"P\",\"points\":[" + "{},".repeat(10 * megabyte) + "{}]}");
        write(
                "chain.jsonl",
                IntStream.range(0, 5000)
                        .mapToObj(n -> cone("R" + n, "\"retestOf\":\"R" + (n + 1) + "\""))
                        .collect(Collectors.joining("\n")));
        write("bytes.csv", "1,".repeat(17 * megabyte));
        write("columns.csv", "1,".repeat(15 * megabyte));
        write("rows.csv", "1\n".repeat(15 * megabyte));
        write("bytes.ags", " ".repeat(33 * megabyte));
        swell("unpacked.xlsx", "</sheetData>", "", " ".repeat(megabyte), 401, "");
        swell("cells.xlsx", "</sheetData>", "", "<row><c r=\"ALL1\"><v>1</v></c></row>".repeat(20_000), 10, "");
        swell("merged.xlsx", "</mergeCells>", "", "<mergeCell ref=\"A1:ALL1048576\"/>".repeat(20_000), 10, "");
        swell("attribute.xlsx", "</sheetData>", "<row a=\"", "x".repeat(megabyte), 300, "\"/>");
        List<String> refused;
        try (Stream<Path> files = Files.list(folder)) {
            refused = files.map(file -> file.getFileName().toString()).toList();
        }
        write("sound.json", Samples.CONE);

        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-jar",
                        Path.of("target/soilcheck.jar").toAbsolutePath().toString(),
                        "check",
                        ".",
                        "--format",
                        "csv")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines = program.inputReader(UTF_8).lines().toList();

        assertThat(program.waitFor()).isEqualTo(2);
        assertThat(refused)
                .allMatch(file -> lines.stream().anyMatch(line -> line.contains("input.limit") && line.contains(file)));
        assertThat(lines)
                .anyMatch(line -> line.contains("sound.json") && line.contains("ACCEPTED"))
                .noneMatch(line -> line.contains("internal"));
    }
}
