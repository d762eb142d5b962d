package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.soilcheck.register.internal.db.Database;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.RegisterException.Kind;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.User;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.internal.Digest;

/** Who may log in, and the tokens of their programs. Only hashes of passwords and tokens are kept. */
public final class Users {
    /** Ours. */
    public static final int SHORTEST_PASSWORD = 10;

    private static final int COST = 11;
    private static final int LONGEST_NAME = 100;
    private static final int TOKEN_BYTES = 32;
    private static final int ID_DIGITS = 8;
    private static final LongPasswordStrategy LONG = LongPasswordStrategies.hashSha512(BCrypt.Version.VERSION_2A);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final RowMapper<User> USER = (row, context) -> new User(
            row.getString("name"), Role.valueOf(row.getString("role")), Digest.of(row.getString("password_hash")));

    /** Checked for an unknown name, so that the answer takes as long as for a known one. */
    private static final class Nobody {
        static final String HASH = hash(secret());
    }

    private final Database database;

    Users(Database database) {
        this.database = database;
    }

    /** In order of name. */
    public List<User> all() {
        return database.read(handle -> handle.createQuery("SELECT * FROM account ORDER BY name")
                .map(USER)
                .list());
    }

    /** As the register now has them. */
    public Optional<User> named(String name) {
        return database.read(handle -> handle.select("SELECT * FROM account WHERE name = ?", Register.id(name))
                .map(USER)
                .findOne());
    }

    /** No two names may differ by their case alone. */
    public void add(String name, Role role, String password) {
        String kept = Register.id(name);
        if (kept.isEmpty() || kept.length() > LONGEST_NAME || kept.codePoints().anyMatch(Character::isISOControl)) {
            throw new RegisterException(
                    Kind.BAD_CALL, Phrase.of("refusal.user-name").with("limit", LONGEST_NAME));
        }
        String hash = hash(password);
        database.write(handle -> {
            if (handle.createQuery("SELECT name FROM account").mapTo(String.class).list().stream()
                    .anyMatch(kept::equalsIgnoreCase)) {
                throw new RegisterException(Kind.BAD_CALL, "user-exists", kept);
            }
            return handle.execute("INSERT INTO account VALUES (?, ?, ?)", kept, role.name(), hash);
        });
    }

    /** With their tokens. What they did stays in the history. */
    public void remove(String name) {
        database.write(handle -> {
            handle.execute("DELETE FROM token WHERE account = ?", Register.id(name));
            return found(handle.execute("DELETE FROM account WHERE name = ?", Register.id(name)), "no-user", name);
        });
    }

    /** Their sessions then end. */
    public void setPassword(String name, String password) {
        String hash = hash(password);
        database.write(handle -> found(
                handle.execute("UPDATE account SET password_hash = ? WHERE name = ?", hash, Register.id(name)),
                "no-user",
                name));
    }

    /** Empty unless the name and the password are right. */
    public Optional<User> logIn(String name, String password) {
        Optional<String> hash = database.read(
                handle -> handle.select("SELECT password_hash FROM account WHERE name = ?", Register.id(name))
                        .mapTo(String.class)
                        .findOne());
        String nobody = Nobody.HASH;
        return BCrypt.verifyer(BCrypt.Version.VERSION_2A, LONG)
                        .verify(bytes(password), hash.orElse(nobody).getBytes(UTF_8))
                        .verified
                ? named(name)
                : Optional.empty();
    }

    /** A new token with a user's role. It starts with its id and a dot, and cannot be shown again. */
    public String addToken(String name) {
        String id = Digest.of(secret()).substring(0, ID_DIGITS);
        String token = id + "." + secret();
        database.write(handle -> found(
                handle.execute(
                        "INSERT INTO token SELECT ?, name, ? FROM account WHERE name = ?",
                        id,
                        Digest.of(token),
                        Register.id(name)),
                "no-user",
                name));
        return token;
    }

    /** The ids of a user's tokens. */
    public List<String> tokensOf(String name) {
        return database.read(
                handle -> handle.select("SELECT id FROM token WHERE account = ? ORDER BY id", Register.id(name))
                        .mapTo(String.class)
                        .list());
    }

    /** By its id. */
    public void removeToken(String id) {
        database.write(
                handle -> found(handle.execute("DELETE FROM token WHERE id = ?", Register.id(id)), "no-token", id));
    }

    /** Whose a token is. */
    public Optional<User> ofToken(String token) {
        return database.read(handle -> handle.select(
                        "SELECT a.* FROM token t JOIN account a ON a.name = t.account WHERE t.sha256 = ?",
                        Digest.of(token))
                .map(USER)
                .findOne());
    }

    /** Text that cannot be guessed, for a token or a session. */
    public static String secret() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new RegisterException(
                    Kind.BAD_CALL, Phrase.of("refusal.short-password").with("limit", SHORTEST_PASSWORD));
        }
        return new String(BCrypt.with(LONG).hash(COST, bytes(password)), UTF_8);
    }

    /** Vietnamese keyboards differ in how they compose a letter. */
    private static byte[] bytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8);
    }

    private static int found(int rows, String refusal, String name) {
        if (rows == 0) {
            throw new RegisterException(Kind.NOT_FOUND, refusal, name);
        }
        return rows;
    }
}
