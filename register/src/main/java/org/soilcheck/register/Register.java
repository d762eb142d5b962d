package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.run.Run;
import org.soilcheck.register.internal.db.Database;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.internal.db.Tables;
import org.soilcheck.register.internal.decide.Decisions;
import org.soilcheck.register.internal.history.Events;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.internal.judge.Export;
import org.soilcheck.register.internal.judge.Judge;
import org.soilcheck.register.internal.judge.Recorder;
import org.soilcheck.register.internal.submit.SentFile;
import org.soilcheck.register.internal.submit.Submitting;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.LotStanding;
import org.soilcheck.register.model.Proof;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.Signer;
import org.soilcheck.rules.finding.Phrase;

/**
 * A contract's record: what was submitted stays, and what was signed stays as it was signed. The engine judges; the register
 * only keeps and asks.
 *
 * <p>Any number of threads and programs may share one. Each call is one transaction, and throws {@link RegisterException} if
 * it cannot be done. An address is an SQLite file, or a PostgreSQL JDBC URL whose password is in {@code SOILCHECK_DB_PASSWORD}.
 */
public final class Register {
    private static final int LONGEST_TEXT = 2000;

    private final Database database;
    private final Soilcheck checker;
    private final Clock clock;

    private Register(Database database, Soilcheck checker, Clock clock) {
        this.database = database;
        this.checker = checker;
        this.clock = clock;
    }

    /** Whether there is a file, or any table, at an address. */
    public static boolean exists(String address) {
        return Database.exists(address);
    }

    /** Makes an empty register where there is nothing. */
    public static Register create(String address, Soilcheck checker) {
        return new Register(
                Database.create(
                        address,
                        handle -> handle.execute("UPDATE register SET rule_set = ?", checker.ruleSetVersion())),
                checker,
                Clock.system(ZoneId.systemDefault()));
    }

    /** Opens one, and brings it up to this program's format. What is no register, or is newer, is refused untouched. */
    public static Register open(String address, Soilcheck checker) {
        return new Register(Database.open(address), checker, Clock.system(ZoneId.systemDefault()));
    }

    /** The same register, with another clock for its events and its today. */
    public Register at(Clock other) {
        return new Register(database, checker, other);
    }

    /** Copies it whole, users and all, to an address where there is nothing. It may be in use meanwhile. */
    public Register copyTo(String address) {
        return new Register(
                database.read(from -> Database.create(address, to -> Tables.copy(from, to))), checker, clock);
    }

    /** Keeps some files as they came, and their records. */
    public Receipt add(List<Input> inputs, String by) {
        List<SentFile> files = files(inputs, by);
        return database.write(handle -> new Submitting(recorder(handle)).store(files, by));
    }

    /** What {@link #add} would do. Nothing is stored. */
    public Receipt preview(List<Input> inputs, String by) {
        List<SentFile> files = files(inputs, by);
        return database.tryOut(handle -> new Submitting(recorder(handle)).store(files, by));
    }

    /** Puts a changed version in force: the one given, or if that is null the latest. Any other that waits is declined. */
    public Event approve(String id, @Nullable Long version, String by, String reason) {
        return decide(by, reason, decisions -> decisions.approve(id(id), version, by, reason));
    }

    /** Leaves a record as it was. */
    public Event decline(String id, String by, String reason) {
        return decide(by, reason, decisions -> decisions.decline(id(id), by, reason));
    }

    /** Takes a record that was entered in error out of force, or sets aside unread input: one place of it, or a file's. */
    public List<Event> withdraw(String id, String by, String reason) {
        return decide(by, reason, decisions -> decisions.withdraw(id(id), by, reason));
    }

    /** Turns one hold on one record into a warning. */
    public Event waive(String id, String rule, String by, String reason) {
        return decide(by, reason, decisions -> decisions.waive(id(id), id(rule), by, reason));
    }

    /**
     * Signs an accepted lot, and keeps its record as it was signed.
     *
     * @param evidence that of the {@link LotStanding} which the signer saw, so that nothing newer is signed unseen; or null
     * @param printer writes the record, from the lot's run and its standing with this signature
     */
    public Event sign(
            String lot, String by, Signer as, @Nullable String evidence, BiFunction<Run, LotStanding, byte[]> printer) {
        requireText(by, "no-name");
        return database.write(handle -> new Decisions(recorder(handle)).sign(id(lot), by, as, evidence, printer));
    }

    /** A check of all that is in force. */
    public Run status() {
        return read(judge -> judge.whole(true));
    }

    /** Writes all that is in force as JSON Lines. A check of them is {@link #status}. */
    public void export(OutputStream out) {
        read(judge -> new Export(judge.index()).withLines(null, lines -> {
            lines.forEach(line -> {
                try {
                    out.write((line + "\n").getBytes(UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return true;
        }));
    }

    /** Follows the chain of hashes, and sets the index beside one that is made afresh. Writers wait meanwhile. */
    public Proof verify() {
        return database.tryOut(handle -> {
            Events events = new Events(handle);
            List<Phrase> faults = new ArrayList<>(events.faults());
            if (faults.isEmpty() && !new Recorder(judge(handle), clock).rebuildsTheSame()) {
                faults.add(Phrase.of("refusal.index"));
            }
            Events.Head head = events.head();
            return new Proof(head.events(), head.hash(), faults);
        });
    }

    /** Whether an event has this hash, as a signed record prints it. */
    public boolean hasEvent(String hash) {
        return database.read(
                handle -> handle.select("SELECT 1 FROM event WHERE hash = ?", id(hash).toLowerCase(Locale.ROOT))
                        .mapTo(int.class)
                        .findFirst()
                        .isPresent());
    }

    /** What it shows. */
    public Views views() {
        return new Views(this, clock);
    }

    /** Who may log in. */
    public Users users() {
        return new Users(database);
    }

    /** What has been said of forms. */
    public SettledForms forms() {
        return new SettledForms(database);
    }

    <T> T read(Function<Judge, T> work) {
        return database.read(handle -> work.apply(judge(handle)));
    }

    /** For work that goes by the verdicts in the index. */
    <T> T readJudged(Function<Judge, T> work) {
        return read(judge -> judge.isCurrent() ? Optional.of(work.apply(judge)) : Optional.<T>empty())
                .orElseGet(() ->
                        database.write(handle -> work.apply(recorder(handle).judge())));
    }

    /** As the engine has it. */
    static String id(String typed) {
        return Normalizer.normalize(Sql.storable(typed).strip(), Normalizer.Form.NFC);
    }

    private Judge judge(Handle handle) {
        return new Judge(checker, new Index(handle));
    }

    private Recorder recorder(Handle handle) {
        Recorder recorder = new Recorder(judge(handle), clock);
        recorder.catchUp();
        return recorder;
    }

    private <T> T decide(String by, String reason, Function<Decisions, T> decision) {
        requireText(by, "no-name");
        requireText(reason, "no-reason");
        return database.write(handle -> decision.apply(new Decisions(recorder(handle))));
    }

    private static List<SentFile> files(List<Input> inputs, String by) {
        requireText(by, "no-name");
        List<SentFile> files = inputs.stream().map(SentFile::new).toList();
        if (files.stream().allMatch(SentFile::isEmpty)) {
            throw new RegisterException(RegisterException.Kind.BAD_CALL, "no-records", "");
        }
        return files;
    }

    private static void requireText(String text, String refusal) {
        if (text.isBlank() || text.length() > LONGEST_TEXT) {
            throw new RegisterException(RegisterException.Kind.BAD_CALL, refusal, String.valueOf(LONGEST_TEXT));
        }
    }
}
