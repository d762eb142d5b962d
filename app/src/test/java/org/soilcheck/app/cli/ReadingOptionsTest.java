package org.soilcheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;

class ReadingOptionsTest {
    @TempDir
    Path folder;

    @Test
    void inspectShowsAnUnreadCellUntilItIsSettled() {
        Call held = Call.typing(Samples.FORM, "inspect", "-");
        Call settled = Call.typing(Samples.FORM, "inspect", "-", "--map", "M7=soilTare");
        assertThat(held.out())
                .containsPattern("I7 +Unread: 600")
                .contains("KL cát ban đầu (g) → Apparatus and sand before (sandBefore)");
        assertThat(held.status()).isEqualTo(3);
        assertThat(settled.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "jsonl", "csv", "html"})
    void everyFormatListsTheAnswersAndTheSkippedFiles(String format) throws IOException {
        Files.writeString(folder.resolve("a.csv"), Samples.FORM);
        Files.writeString(folder.resolve("b.bak"), Samples.FORM);
        Call call = Call.of(
                "check",
                folder.toString(),
                "--map",
                "M7=soilTare",
                "--set",
                "maxParticleSize=4.75",
                "--format",
                format);
        assertThat(call.out() + call.err())
                .contains("REJECTED", "is Soil container", "Largest particle = 4.75", "may hold tests");
    }

    @Test
    void aSkippedFileThatMayHoldTestsHoldsTheLotUntilItIsSetAside() throws IOException {
        Files.writeString(
                folder.resolve("a.json"),
                "[" + Samples.CONE.replaceFirst("\\{", "{\"lot\":\"L\",")
                        + ",{\"type\":\"lot\",\"id\":\"L\",\"requirement\":{\"minCompaction\":95}}]");
        Files.writeString(folder.resolve("notes.txt"), "Sent on Monday.");
        Files.writeString(folder.resolve("b.bak"), Samples.FORM);
        assertThat(Call.of("check", folder.toString()).out()).containsPattern("INCOMPLETE +L ");
        assertThat(Call.of("check", folder.toString(), "--ignore", "b.bak").status())
                .isZero();
    }

    @Test
    void anAnswerThatNamesNoFieldIsABadCall() {
        Call call = Call.typing(Samples.FORM, "check", "-", "--map", "M7=tray");
        assertThat(call.err()).contains("\"tray\" is not a field");
        assertThat(call.status()).isEqualTo(2);
    }
}
