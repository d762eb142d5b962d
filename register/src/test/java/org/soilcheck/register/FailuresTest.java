package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.register.Site.CHECKER;
import static org.soilcheck.register.Site.GOOD;
import static org.soilcheck.register.Site.POOR;
import static org.soilcheck.register.Site.add;
import static org.soilcheck.register.Site.lot;
import static org.soilcheck.register.Site.test;
import static org.soilcheck.register.Site.verdict;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.rules.finding.Verdict;

class FailuresTest {
    @TempDir
    Path folder;

    private String address;
    private Register register;

    private void begin(Databases databases) throws Exception {
        address = databases.fresh(folder);
        register = Register.create(address, CHECKER);
        add(register, lot("L", 0), test("T1", "L", 20, GOOD));
    }

    /** As it was before the submission that failed, and fit for the next. */
    private void assertWhole() {
        assertThat(register.status().size()).isEqualTo(2);
        add(register, test("T2", "L", 70, GOOD + 30));
        assertThat(register.verify())
                .matches(proof -> proof.events() == 2 && proof.faults().isEmpty());
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
    }

    private Process longAdd(String... before) throws IOException {
        return new ProcessBuilder(Stream.concat(
                                Arrays.stream(before),
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-XX:TieredStopAtLevel=1",
                                        "-XX:-UsePerfData",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        LongAdd.class.getName(),
                                        address))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @ParameterizedTest
    @EnumSource(Databases.class)
    void aKillDuringAddStoresNoneOfIt(Databases databases) throws Exception {
        begin(databases);
        Process adding = longAdd();
        while (written(databases) < 1_000_000) {
            assertThat(adding.isAlive()).as("it is still adding").isTrue();
            Thread.sleep(5);
        }
        adding.destroyForcibly().waitFor();
        assertWhole();
    }

    /** Bytes that the database has taken in, committed or not. */
    private long written(Databases databases) throws SQLException {
        if (databases == Databases.SQLITE) {
            return new File(address + "-wal").length();
        }
        try (Connection connection = Databases.connect(address);
                ResultSet size = connection.createStatement().executeQuery("SELECT pg_relation_size('version')")) {
            size.next();
            return size.getLong(1);
        }
    }

    /** The shell's limit on a file's size fails a write as a full disk does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskUnderSqliteStoresNoneOfIt() throws Exception {
        begin(Databases.SQLITE);
        Process adding = longAdd("bash", "-c", "ulimit -f 3000 && exec \"$@\"", "bash");
        assertThat(new String(adding.getInputStream().readAllBytes(), UTF_8)).contains("could not be used", "SQLITE_");
        assertWhole();
    }

    /** The server itself fails at the submission's last step: with its error for a full disk, or by dropping the connection. */
    @ParameterizedTest
    @ValueSource(strings = {"RAISE disk_full", "PERFORM pg_terminate_backend(pg_backend_pid()); PERFORM pg_sleep(5)"})
    void aFullDiskOrALostConnectionUnderPostgresqlStoresNoneOfIt(String failure) throws Exception {
        begin(Databases.POSTGRESQL);
        Databases.execute(
                address,
                "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN " + failure
                        + "; RETURN NULL; END $$",
                "CREATE TRIGGER fail AFTER INSERT ON event EXECUTE FUNCTION fail()");
        assertThatThrownBy(() -> add(register, test("T9", "L", 90, POOR)))
                .isInstanceOf(RegisterException.class)
                .hasMessageContaining("whole or not at all")
                .hasMessageNotContaining("user=");
        Databases.execute(address, "DROP TRIGGER fail ON event");
        assertWhole();
    }

    @ParameterizedTest
    @EnumSource(Databases.class)
    void eightSubmittersAtOnceAreAllStored(Databases databases) throws Exception {
        begin(databases);
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Callable<Receipt>> submitters = IntStream.rangeClosed(1, 8)
                .<Callable<Receipt>>mapToObj(n -> () -> add(
                        Register.open(address, CHECKER),
                        lot("L" + n, 100 * n),
                        test(n + "-1", "L" + n, 100 * n + 20, GOOD),
                        test(n + "-2", "L" + n, 100 * n + 70, GOOD + 9),
                        test("Shared", "L", 70, GOOD + 30)))
                .toList();
        int added = 0;
        for (Future<Receipt> receipt : pool.invokeAll(submitters)) {
            added += receipt.get().added().size();
        }
        pool.shutdown();
        assertThat(added).isEqualTo(8 * 3 + 1);
        assertThat(register.verify())
                .matches(proof -> proof.events() == 9 && proof.faults().isEmpty());
        assertThat(register.views().lots("", Verdict.ACCEPTED, 0).records()).hasSize(9);
    }

    @Test
    void whatIsNoRegisterOrIsNewerIsRefusedUntouched() throws Exception {
        begin(Databases.SQLITE);
        Databases.execute(address, "UPDATE register SET format = 2");
        Path other = folder.resolve("other.db");
        Databases.execute(other.toString(), "CREATE TABLE register (name TEXT)");
        for (Path file : List.of(
                Path.of(address),
                other,
                Files.writeString(folder.resolve("notes.db"), "Some notes on the road"),
                Files.createFile(folder.resolve("empty.db")))) {
            byte[] before = Files.readAllBytes(file);
            assertThatThrownBy(() -> Register.open(file.toString(), CHECKER))
                    .hasMessageContaining(file.equals(Path.of(address)) ? "later version" : "not a soilcheck register");
            assertThatThrownBy(() -> Register.create(file.toString(), CHECKER)).hasMessageContaining("not empty");
            assertThat(file).hasBinaryContent(before);
        }
        assertThatThrownBy(() -> Register.open(folder.resolve("absent.db").toString(), CHECKER))
                .hasMessageContaining("no such file");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void soIsSuchADatabaseOfPostgresql() throws Exception {
        String other = Databases.POSTGRESQL.fresh(folder);
        Databases.execute(other, "CREATE TABLE payroll (name TEXT)");
        assertThatThrownBy(() -> Register.open(other, CHECKER)).hasMessageContaining("not a soilcheck register");
        assertThatThrownBy(() -> Register.create(other, CHECKER)).isInstanceOf(RegisterException.class);
        begin(Databases.POSTGRESQL);
        Databases.execute(address, "UPDATE register SET format = 2");
        assertThatThrownBy(() -> add(register, test("T2", "L", 70, GOOD))).hasMessageContaining("later version");
    }
}
