package org.soilcheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.app.catalogue.RuleListing;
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
        String readme = Files.readString(Path.of("../README.md"));
        Path source = Files.writeString(
                folder.resolve("Example.java"), readme.split("```java\n", -1)[1].split("```", -1)[0]);

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }
}
