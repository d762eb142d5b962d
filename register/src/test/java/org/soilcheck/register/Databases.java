package org.soilcheck.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** New, empty places for registers. PostgreSQL is started once, on loopback, from a temporary folder. */
enum Databases {
    SQLITE,
    POSTGRESQL;

    private static final AtomicInteger MADE = new AtomicInteger();
    private static String server;

    /** Skips the caller's test if there is no PostgreSQL, unless {@code -Dpostgres.required} is given. */
    String fresh(Path folder) throws Exception {
        String name = "register" + MADE.incrementAndGet();
        if (this == SQLITE) {
            return folder.resolve(name + " #1.db").toString();
        }
        execute(server() + "postgres?user=postgres", "CREATE DATABASE " + name);
        return server() + name + "?user=postgres";
    }

    static Connection connect(String address) throws SQLException {
        return DriverManager.getConnection(
                address.startsWith("jdbc:")
                        ? address
                        : "jdbc:sqlite:" + Path.of(address).toUri());
    }

    static void execute(String address, String... statements) throws SQLException {
        try (Connection connection = connect(address);
                java.sql.Statement statement = connection.createStatement()) {
            for (String each : statements) {
                statement.execute(each);
            }
        }
    }

    private static synchronized String server() throws Exception {
        if (server == null) {
            Optional<Path> binaries = binaries();
            assertThat(binaries.isEmpty() && Boolean.getBoolean("postgres.required"))
                    .as("PostgreSQL is required, and was not found")
                    .isFalse();
            Assumptions.assumeTrue(binaries.isPresent(), "PostgreSQL was not found");
            Path folder = Files.createTempDirectory("soilcheck-postgres");
            if (isRoot()) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
            }
            int port;
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            run(
                    folder,
                    binaries.get().resolve("initdb").toString(),
                    "-D",
                    "data",
                    "-U",
                    "postgres",
                    "-A",
                    "trust",
                    "-E",
                    "UTF8",
                    "--locale=C",
                    "--no-sync");
            String control = binaries.get().resolve("pg_ctl").toString();
            run(
                    folder,
                    control,
                    "-D",
                    "data",
                    "-w",
                    "-l",
                    "log",
                    "-o",
                    "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off",
                    "start");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder, control)));
            server = "jdbc:postgresql://127.0.0.1:" + port + "/";
        }
        return server;
    }

    private static void stop(Path folder, String control) {
        try {
            run(folder, control, "-D", "data", "-m", "immediate", "stop");
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Debian keeps them off the PATH. */
    private static Optional<Path> binaries() {
        return Stream.concat(
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(Path::of),
                        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                                .flatMap(Arrays::stream)
                                .map(version -> version.toPath().resolve("bin")))
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .findFirst();
    }

    /** PostgreSQL will not run as root. */
    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        List<String> whole = Stream.concat(
                        isRoot() ? Stream.of("runuser", "-u", "postgres", "--") : Stream.<String>empty(),
                        Arrays.stream(command))
                .toList();
        Process process = new ProcessBuilder(whole)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor()).as(whole.toString()).isZero();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }
}
