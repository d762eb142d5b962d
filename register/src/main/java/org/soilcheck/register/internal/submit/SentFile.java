package org.soilcheck.register.internal.submit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.engine.transcript.Transcript;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;

/** A submitted file: its bytes, and its lines of JSON. They are held as text, since a season's are many. */
public final class SentFile {
    /** Ours. */
    public static final int MOST_MEGABYTES = 128;

    final String name;
    final byte[] content;
    final List<Finding> notices;
    final List<ObjectNode> leftovers = new ArrayList<>();
    final List<Waiting> records = new ArrayList<>();

    /** A record, and its turn: it may name those of earlier turns. */
    record Waiting(String id, RecordType type, int turn, String text) {}

    /** Reads it before the register is locked. */
    public SentFile(Input input) {
        name = input.name();
        try (InputStream in = input.opener().open()) {
            content = in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new RegisterException(
                        RegisterException.Kind.BAD_CALL,
                        Phrase.of("refusal.too-large").with("name", name).with("limit", MOST_MEGABYTES));
            }
            notices = Transcript.read(
                    new Input(name, () -> new ByteArrayInputStream(content), input.reader()), this::take);
        } catch (IOException e) {
            throw new RegisterException(RegisterException.Kind.BAD_CALL, "file", name);
        }
    }

    public boolean isEmpty() {
        return records.isEmpty() && leftovers.isEmpty();
    }

    private void take(ObjectNode given) {
        String written = given.toString();
        String text = Sql.storable(written).replaceAll("(?<!\\\\)((?:\\\\\\\\)*)\\\\u0000", "$1\uFFFD");
        ObjectNode json = text.equals(written) ? given : Json.line(text);
        Outline outline = AsRead.message(json).isPresent() ? null : Outline.of(json);
        if (outline == null || outline.type() == null || outline.id() == null) {
            leftovers.add(json);
        } else if (requireNonNull(outline.id()).length() > Sql.LONGEST_KEY) {
            leftovers.add(AsRead.of(
                    AsRead.Notice.UNREADABLE,
                    Fault.LIMIT,
                    outline.source(),
                    Phrase.of("refusal.long-id").with("limit", Sql.LONGEST_KEY)));
        } else {
            RecordType type = requireNonNull(outline.type());
            records.add(new Waiting(requireNonNull(outline.id()), type, turn(type, outline), text));
        }
    }

    private static int turn(RecordType type, Outline outline) {
        if (!type.isTest()) {
            return Submitting.LAST_TURN;
        }
        return type.isFieldTest()
                ? (outline.names().containsKey("retestOf") ? 3 : 2)
                : outline.names().isEmpty() ? 0 : 1;
    }
}
