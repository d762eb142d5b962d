package org.soilcheck.register.internal.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementException;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.RegisterException.Kind;
import org.soilcheck.rules.finding.Phrase;

/** A register's database. Each piece of work has a connection and a transaction of its own, so a lost one spoils no other. */
public final class Database {
    /** The version of the schema that this program reads and writes. */
    public static final int FORMAT = 1;

    private static final String PASSWORD_VARIABLE = "SOILCHECK_DB_PASSWORD";

    private static final String POSTGRESQL = "jdbc:postgresql:";
    private static final byte[] SQLITE_HEADER = "SQLite format 3\0".getBytes(UTF_8);

    /** How long a writer waits for its turn. Ours. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final String address;
    private final Jdbi jdbi = Jdbi.create(this::connect);

    private Database(String address) {
        if (address.startsWith("jdbc:") && !address.startsWith(POSTGRESQL)) {
            throw new RegisterException(Kind.BAD_CALL, "address", shown(address));
        }
        this.address = address;
    }

    /** One that is no register, or is of a later format, is refused before anything is written. */
    public static Database open(String address) {
        Database database = new Database(address);
        if (!database.isPostgres()) {
            database.requireSqlite();
        }
        if (database.read(database::format) < FORMAT) {
            database.migrate();
        }
        return database;
    }

    public static boolean exists(String address) {
        Database database = new Database(address);
        return database.isPostgres()
                ? database.attempt(() -> database.jdbi.withHandle(Database::hasTables))
                : Files.exists(Path.of(address));
    }

    /** Makes a register and fills it. A file appears whole or not at all; in PostgreSQL a failure leaves an empty register. */
    public static Database create(String address, Consumer<Handle> fill) {
        Database database = new Database(address);
        if (exists(address) && !(database.isPostgres() && database.isEmptyRegister())) {
            throw new RegisterException(Kind.BAD_CALL, "exists", shown(address));
        }
        if (database.isPostgres()) {
            database.build(fill);
            return database;
        }
        Path file = Path.of(address).toAbsolutePath();
        try {
            Path draft = Files.createTempFile(requireNonNull(file.getParent()), ".soilcheck-", ".tmp");
            try {
                Database drafted = new Database(draft.toString());
                drafted.build(fill);
                // Readers then never wait for a writer.
                drafted.attempt(() -> drafted.jdbi.withHandle(handle -> handle.createQuery("PRAGMA journal_mode = WAL")
                        .mapTo(String.class)
                        .one()));
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new RegisterException(Kind.UNAVAILABLE, "cannot-make", address);
        }
        return database;
    }

    /** The work sees the register as it was at one moment. */
    public <T> T read(Function<Handle, T> work) {
        return attempt(() -> jdbi.withHandle(handle -> isPostgres()
                ? handle.inTransaction(TransactionIsolationLevel.REPEATABLE_READ, work::apply)
                : handle.inTransaction(work::apply)));
    }

    /** All of the work is stored, or none of it. */
    public <T> T write(Function<Handle, T> work) {
        return attempt(() -> jdbi.inTransaction(handle -> {
            handle.execute("UPDATE register SET format = format");
            format(handle);
            return work.apply(handle);
        }));
    }

    /** Does the work as a writer, and stores none of it. */
    public <T> T tryOut(Function<Handle, T> work) {
        return write(handle -> {
            T result = work.apply(handle);
            handle.rollback();
            return result;
        });
    }

    public boolean isPostgres() {
        return address.startsWith(POSTGRESQL);
    }

    private void build(Consumer<Handle> fill) {
        migrate();
        write(handle -> {
            fill.accept(handle);
            return true;
        });
    }

    private boolean isEmptyRegister() {
        return read(handle -> format(handle) == FORMAT
                && handle.createQuery("SELECT events + (SELECT count(*) FROM account) FROM register")
                                .mapTo(long.class)
                                .one()
                        == 0);
    }

    private void migrate() {
        String folder = "classpath:org/soilcheck/register/migrations/";
        attempt(() -> Flyway.configure(Database.class.getClassLoader())
                .dataSource(url(), null, isPostgres() ? System.getenv(PASSWORD_VARIABLE) : null)
                .locations(folder + "common", folder + (isPostgres() ? "postgresql" : "sqlite"))
                .group(true)
                .load()
                .migrate());
    }

    private int format(Handle handle) {
        List<Integer> formats;
        try {
            formats = handle.createQuery("SELECT format FROM register WHERE head IS NOT NULL")
                    .mapTo(Integer.class)
                    .list();
        } catch (StatementException e) {
            if (e.getCause() instanceof SQLException cause
                    && (isPostgres()
                            ? String.valueOf(cause.getSQLState()).matches("42P01|42703")
                            : cause.getErrorCode() == 1)) {
                formats = List.of();
            } else {
                throw e;
            }
        }
        if (formats.size() != 1) {
            throw new RegisterException(Kind.UNAVAILABLE, "no-register", shown(address));
        }
        if (formats.get(0) > FORMAT) {
            throw new RegisterException(Kind.UNAVAILABLE, "newer", shown(address));
        }
        return formats.get(0);
    }

    private void requireSqlite() {
        try (InputStream in = Files.newInputStream(Path.of(address))) {
            if (!Arrays.equals(in.readNBytes(SQLITE_HEADER.length), SQLITE_HEADER)) {
                throw new RegisterException(Kind.UNAVAILABLE, "no-register", address);
            }
        } catch (IOException e) {
            throw new RegisterException(
                    Kind.UNAVAILABLE, e instanceof NoSuchFileException ? "absent" : "no-register", address);
        }
    }

    private static boolean hasTables(Handle handle) {
        return handle.createQuery(
                                "SELECT count(*) FROM information_schema.tables WHERE table_schema = current_schema()")
                        .mapTo(int.class)
                        .one()
                > 0;
    }

    /** As a URI, so that a name may have a question mark; and never making a file that has gone. */
    private String url() {
        return isPostgres()
                ? address
                : "jdbc:sqlite:" + Path.of(address).toAbsolutePath().toUri() + "?mode=rw";
    }

    private Connection connect() throws SQLException {
        Properties settings = new Properties();
        if (isPostgres()) {
            Optional.ofNullable(System.getenv(PASSWORD_VARIABLE))
                    .ifPresent(password -> settings.setProperty("password", password));
            settings.setProperty("options", "-c lock_timeout=" + PATIENCE.toMillis());
            settings.setProperty("tcpKeepAlive", "true");
        } else {
            settings.setProperty("busy_timeout", String.valueOf(PATIENCE.toMillis()));
            settings.setProperty("synchronous", "FULL");
        }
        return DriverManager.getConnection(url(), settings);
    }

    private <T> T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (JdbiException | FlywayException e) {
            Throwable cause = e;
            while (cause.getCause() != null
                    && !(cause instanceof SQLException && !(cause instanceof BatchUpdateException))) {
                cause = cause.getCause();
            }
            throw new RegisterException(
                    Kind.UNAVAILABLE,
                    Phrase.of("refusal.failed")
                            .with("name", shown(address))
                            .with(
                                    "cause",
                                    String.valueOf(cause.getMessage())
                                            .replace(address, shown(address))
                                            .lines()
                                            .findFirst()
                                            .orElse("")));
        }
    }

    /** Without its options, which may hold a password. */
    private static String shown(String address) {
        return address.startsWith("jdbc:") ? address.replaceFirst("(?s)\\?.*", "") : address;
    }
}
