package org.soilcheck.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the zip as a user would: unpacked somewhere awkward, from another folder, in the plainest locale. */
class PackagedProgramIT {
    @Test
    void runsFromAnotherFolderUnderAnAsciiLocale(@TempDir Path home) throws Exception {
        Path installed = home.resolve("Program Files");
        try (ZipFile zip = new ZipFile("target/soilcheck.zip")) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Files.createDirectories(installed.resolve(entry.getName()).getParent());
                    Files.copy(zip.getInputStream(entry), installed.resolve(entry.getName()));
                }
            }
        }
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
}
