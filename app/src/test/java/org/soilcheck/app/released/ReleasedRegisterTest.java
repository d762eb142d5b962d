package org.soilcheck.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.register.Register;
import org.soilcheck.register.Views;
import org.soilcheck.register.model.Proof;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.Signing;
import org.soilcheck.rules.finding.Verdict;

/** A register of each format, as the version that brought it in wrote it. These files are never made again. */
class ReleasedRegisterTest {
    @Test
    void format1OpensWholeAndTakesMore(@TempDir Path folder) throws IOException {
        Register register = Register.open(
                Files.copy(Released.FOLDER.resolve("register-1.db"), folder.resolve("road.db"))
                        .toString(),
                Soilcheck.create());

        assertThat(register.verify())
                .isEqualTo(new Proof(7, "9a81dc69ea6bb94b1d95b15b11e5ca7d2471cfceb7dfd91e4baab173e2d8cce6", List.of()));
        // T2 is short and was reworked; T4 is short, and its change still waits; T9 was withdrawn.
        assertThat(register.status().report().results())
                .extracting(result -> result.id() + " " + result.verdict())
                .containsExactlyInAnyOrder(
                        "L1 ACCEPTED",
                        "L2 REJECTED",
                        "T1 ACCEPTED",
                        "T2 REJECTED",
                        "T2R ACCEPTED",
                        "T3 ACCEPTED",
                        "T4 REJECTED");
        Views views = register.views();
        assertThat(views.history("L1").record().signing()).isEqualTo(Signing.SIGNED);
        assertThat(views.history("T9").steps())
                .extracting(step -> step.event().reason())
                .contains("Của đường khác");
        assertThat(register.users().logIn("engineer", "a long password")).isPresent();

        // What was declined, approved or is waiting must still be known when its file comes again.
        byte[] sent = views.file(
                        views.history("T2R").steps().get(0).files().get(0).sha256())
                .orElseThrow();
        Receipt again = register.add(
                List.of(new Readers(ReadingOptions.NONE).input(Files.write(folder.resolve("tests.csv"), sent))),
                "Laboratory");
        assertThat(again.repeated()).isEqualTo(5);
        register.approve("T4", null, "Engineer", "Misread");
        assertThat(views.history("L2").record().verdict()).isEqualTo(Verdict.ACCEPTED);
    }
}
