package org.soilcheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.app.testing.SiteSheets.GOOD;
import static org.soilcheck.app.testing.SiteSheets.POOR;
import static org.soilcheck.app.testing.SiteSheets.RETEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.SiteSheets;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;
import org.soilcheck.register.model.Today;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class RegisterCommandTest {
    @TempDir
    Path folder;

    private String db;

    @BeforeEach
    void aLotWithAPoorTest() throws IOException {
        db = path("road.db");
        assertThat(register("init").status()).isZero();
        Files.writeString(folder.resolve("lot.json"), SiteSheets.LOT);
        assertThat(register("add", path("lot.json")).status()).isZero();
        Call first = send(GOOD, POOR);
        assertThat(first.status()).isZero();
        assertThat(first.out()).contains("New: 2; repeated: 0; changed: 0", "REJECTED");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private Call register(String command, String... more) {
        return Call.of(Stream.of(
                        Stream.of("register"),
                        Arrays.stream(command.split(" ", -1)),
                        Stream.of(db),
                        Arrays.stream(more))
                .flatMap(each -> each)
                .toArray(String[]::new));
    }

    private Call send(String... rows) throws IOException {
        Files.writeString(folder.resolve("tests.csv"), SiteSheets.csv(rows));
        return register("add", path("tests.csv"), "--by", "Lab");
    }

    private String signedRecord() throws IOException {
        assertThat(register("file", "Lô 1", "-o", path("signed.pdf")).status()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("signed.pdf").toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00A0]+", " ");
        }
    }

    @Test
    void aDeletedFailureStillRejectsUntilItIsReworked() throws IOException {
        assertThat(send(GOOD).out()).contains("New: 0; repeated: 1; changed: 0");
        assertThat(register("status").status()).isEqualTo(1);
        Call refused = register("sign", "Lô 1", "--by", "Engineer", "--as", "supervisor");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("Lô 1", "REJECTED");

        send(GOOD, RETEST);
        assertThat(register("status").status()).isZero();
        assertThat(register("sign", "Lô 1", "--by", "Engineer", "--as", "supervisor")
                        .status())
                .isZero();
        assertThat(register("sign", "Lô 1", "--by", "engineer", "--as", "contractor")
                        .status())
                .isEqualTo(1);
        String record = signedRecord();
        assertThat(record).contains("T2R", "90.1", "Engineer");
        String head = record.replaceFirst(".*\\b([0-9a-f]{64})\\b.*", "$1");
        assertThat(register("verify", "--head", head).status()).isZero();
        assertThat(register("verify", "--head", "0".repeat(64)).status()).isEqualTo(1);
    }

    @Test
    void aChangeWaitsAndItsReasonGoesOnTheSignedRecord() throws IOException {
        assertThat(send(GOOD, POOR.replace("5500", "5900")).out().replace('\u00A0', ' '))
                .contains("awaits approval", "5500 g → 5900 g");
        assertThat(register("status").status()).isEqualTo(1);
        assertThat(register("approve", "T2", "--by", "Engineer").status()).isEqualTo(2);
        assertThat(register("approve", "T2", "--by", "Engineer", "--reason", "Misread from the field book")
                        .status())
                .isZero();
        assertThat(register("history", "T2").out()).contains("Lab", "tests.csv", "Misread from the field book");
        register("sign", "Lô 1", "--by", "Engineer", "--as", "supervisor");
        assertThat(signedRecord()).contains("90.1", "Misread from the field book");
    }

    @Test
    void statusIsACheckOfTheExportAndOfARestoredBackup() {
        assertThat(register("export", "-o", path("all.jsonl")).status()).isZero();
        Call status = register("status", "--format", "csv");
        assertThat(status.out()).contains("T2", "REJECTED");
        assertThat(Call.of("check", path("all.jsonl"), "--format", "csv")).isEqualTo(status);

        assertThat(register("backup", path("copy.db")).status()).isZero();
        assertThat(register("backup", path("copy.db")).status()).isEqualTo(2);
        db = path("restored.db");
        assertThat(register("init", "--from", path("copy.db")).status()).isZero();
        assertThat(register("status", "--format", "csv")).isEqualTo(status);
    }

    @Test
    void noOutputOverwritesTheRegister() {
        assertThat(register("export", "-o", db).status()).isEqualTo(2);
        assertThat(register("status", "--format", "csv", "-o", db).status()).isEqualTo(2);
        assertThat(register("init").status()).isEqualTo(2);
        assertThat(register("verify").status()).isZero();
    }

    @Test
    void aMistypedRegisterIsNotMade() {
        db = path("raod.db");
        Call call = register("status");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("raod.db");
        assertThat(Path.of(db)).doesNotExist();
    }

    @Test
    void usersAndTokensAreManagedAndNoServerIsOpenWithoutThem() {
        // An address for documentation, which no computer has: the refusal comes before any listening.
        assertThat(Call.of("serve", "--register", db, "--host", "192.0.2.1").err())
                .contains("register user add");
        assertThat(Call.typing("short\n", "register", "user", "add", db, "lab", "--role", "submitter")
                        .status())
                .isEqualTo(2);
        assertThat(Call.typing("a long password\n", "register", "user", "add", db, "lab", "--role", "submitter")
                        .status())
                .isZero();
        String id = register("token add", "lab").out().replaceFirst("(?s)\\..*", "");
        assertThat(register("user list").out()).isEqualTo("lab\tsubmitter\t" + id + "\n");
        assertThat(register("token remove", id).status()).isZero();
        assertThat(register("user list").out()).isEqualTo("lab\tsubmitter\n");
        assertThat(register("user remove", "lab").status()).isZero();
        assertThat(register("user list").out()).isEmpty();
    }

    @Test
    void theExampleSeasonHasOneOfEachThingToDo() {
        Register example = Register.create(path("example.db"), Soilcheck.create());
        ExampleRegister.fill(example, new Wording(Language.VI));
        Today today = example.views().today();
        assertThat(List.of(
                        today.toSign().records(),
                        today.rework().records(),
                        today.testsOwed().records(),
                        today.changes(),
                        today.calibrations()))
                .noneMatch(List::isEmpty);
        assertThat(example.verify().faults()).isEmpty();
    }
}
