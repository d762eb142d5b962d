package org.soilcheck.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.app.testing.Samples;

/** Runs the zip as a user would: unpacked somewhere awkward, from another folder, in the plainest locale. */
class PackagedProgramIT {
    /** Returns the folder that the zip is in. */
    private static Path unpack(String name, Path home) throws IOException {
        Path installed = home.resolve("Program Files");
        try (ZipFile zip = new ZipFile("target/" + name)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Files.createDirectories(installed.resolve(entry.getName()).getParent());
                    Files.copy(zip.getInputStream(entry), installed.resolve(entry.getName()));
                }
            }
        }
        return installed;
    }

    private static int run(Path installed, Map<String, String> environment, String... args) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("/bin/sh", "soilcheck/soilcheck"), Arrays.stream(args))
                                .toList())
                .directory(installed.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().putAll(environment);
        return command.start().waitFor();
    }

    @Test
    void aJavaThatCannotStartIsNoRejection(@TempDir Path home) throws Exception {
        Path installed = unpack("soilcheck.zip", home);
        assertThat(run(installed, Map.of("JAVA_HOME", home.toString()), "--version"))
                .isEqualTo(70);
        assertThat(run(installed, Map.of(), "--version")).isZero();
        assertThat(installed.resolve("soilcheck"))
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
        assertThat(run(installed, Map.of("JAVA_OPTS", "-Xmx1k"), "--version")).isEqualTo(70);
        assertThat(run(installed, Map.of("JAVA_TOOL_OPTIONS", "-Xnothing"), "--version"))
                .isEqualTo(70);
    }

    /** Only under {@code -Pruntime}. */
    @Test
    void theZipWithJavaNeedsNoOther(@TempDir Path home) throws Exception {
        assumeTrue(Boolean.getBoolean("runtime.bundled"));
        Path installed = unpack("soilcheck-with-java.zip", home);
        assertThat(installed.resolve("soilcheck/runtime/bin/java").toFile().setExecutable(true))
                .isTrue();
        Path tools = Files.createDirectory(home.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "ls", "cksum", "cut", "du", "tail", "rm", "mv")) {
            Files.createSymbolicLink(
                    tools.resolve(tool), Path.of(Files.exists(Path.of("/bin", tool)) ? "/bin" : "/usr/bin", tool));
        }
        Map<String, String> noJava = Map.of("PATH", tools.toString(), "JAVA_HOME", "");
        for (String report : List.of("report.pdf", "report.xlsx")) {
            assertThat(run(installed, noJava, "check", "soilcheck/du-an-mau", "--lang", "vi", "-o", report))
                    .isEqualTo(1);
            assertThat(installed.resolve(report)).isNotEmptyFile();
        }
        assertThat(run(installed, noJava, "register", "init", "road.db")).isZero();
    }

    @Test
    void eachLibrarysNoticesAreItsOwnAndNonePosesAsOurs() throws IOException {
        try (ZipFile jar = new ZipFile("target/soilcheck.jar")) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .filteredOn(name -> name.matches("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*"))
                    .containsExactly("META-INF/NOTICE.txt");
            assertThat(names)
                    .anyMatch(name -> name.matches("META-INF/licences/openhtmltopdf-core.*LGPL-2.1.*"))
                    .anyMatch(name -> name.matches("META-INF/licences/poi-ooxml-.*NOTICE"));
        }
    }

    @Test
    void runsFromAnotherFolderUnderAnAsciiLocale(@TempDir Path home) throws Exception {
        Path installed = unpack("soilcheck.zip", home);
        assertThat(installed.resolve("soilcheck/soilcheck.cmd")).content().contains("\r\n");
        assertThat(installed.resolve("soilcheck/licences/THIRD-PARTY.txt"))
                .content()
                .contains("drools-engine");
        // A script carries the Vietnamese name, since this JVM's own locale may not be able to.
        Files.writeString(home.resolve("use.sh"), """
                cp -r "Program Files/soilcheck/examples/project" "Dự án mẫu"
                exec sh "Program Files/soilcheck/soilcheck" check "Dự án mẫu" --lang vi
                """);
        ProcessBuilder command =
                new ProcessBuilder("sh", "-c", "sh use.sh; status=$?; rm -r D*; exit $status").directory(home.toFile());
        command.environment().put("LC_ALL", "C");
        Process program = command.start();

        assertThat(new String(program.getInputStream().readAllBytes(), UTF_8))
                .contains("KHÔNG ĐẠT  L2  Lô nghiệm thu  (Dự án mẫu/4-lots.json:");
        assertThat(new String(program.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(program.waitFor()).isEqualTo(1);
    }

    @Test
    void theServerSaysWhereItIsAndFinishesARequestAfterSigterm() throws Exception {
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        "target/soilcheck.jar",
                        "serve",
                        "--port",
                        "0")
                .redirectErrorStream(true)
                .start();
        try {
            Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/")
                    .matcher(program.inputReader(UTF_8).readLine());
            assertThat(address.find()).isTrue();
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address.group(1)))) {
                socket.getOutputStream()
                        .write(
                                ("POST /api/v1/check?format=pdf HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\nContent-Length: "
                                                + Samples.CONE.length() + "\r\n\r\n")
                                        .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .endsWith("100");
                program.toHandle().destroy();
                socket.getOutputStream().write(Samples.CONE.getBytes(UTF_8));

                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .contains("200 OK", "%PDF", "%%EOF");
            }
            assertThat(program.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            program.destroyForcibly();
        }
    }
}
