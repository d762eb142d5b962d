package org.soilcheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.learn.handbook.RuleListing;
import org.soilcheck.app.testing.Call;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.text.Language;

class DocsTest {
    @Test
    void theRuleReferenceIsWhatTheCatalogueGives() throws IOException {
        assertThat(Files.readString(Path.of("../docs/rules.md")))
                .as("run ./soilcheck rules --format markdown > docs/rules.md")
                .isEqualTo(new RuleListing(Catalogue.BUILT_IN.all(), new Wording(Language.EN)).markdown());
    }

    @Test
    void theReadmesExampleCompiles(@TempDir Path folder) throws IOException {
        assertCompiles(
                Files.readString(Path.of("../README.md"))
                        .split("```java\n", -1)[1]
                        .split("```", -1)[0],
                folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "intake"})
    void theJavadocsExampleCompiles(String module, @TempDir Path folder) throws IOException {
        String javadoc =
                Files.readString(Path.of("..", module, "src/main/java/org/soilcheck", module, "package-info.java"));
        assertCompiles("""
   import java.nio.file.Path;
   import java.util.List;
   import org.soilcheck.engine.Soilcheck;
   import org.soilcheck.engine.result.Report;
   import org.soilcheck.intake.*;
   import org.soilcheck.specs.text.Language;
   class Example {{ %s }}
   """.formatted(javadoc.split("<pre>\\{@code|}</pre>", -1)[1].replace("\n *", "\n")), folder);
    }

    private static void assertCompiles(String code, Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Example.java"), code);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }

    @Test
    void theReadmesFormGivesWhatTheReadmeShows() throws IOException {
        String shown = Files.readString(Path.of("../README.md")).split("\n```\n", -1)[2];

        Call call = Call.of("check", "../docs/form/phieu-rot-cat.csv");

        assertThat(shown).startsWith("REJECTED");
        assertThat(call.out().replace("../", "")).containsIgnoringNewLines(shown);
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void theFirstLotIsRefusedForItsShortTest() {
        Call call = Call.of(
                "check",
                "../docs/form/phieu-rot-cat.csv",
                "../docs/form/lots.csv",
                "--set",
                "lot=L1",
                "--only",
                "lots");

        assertThat(call.out()).contains("REJECTED  L1", "At \"Đ3\" K is 91.9 %");
    }
}
