package org.soilcheck.app.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import org.soilcheck.app.intake.Readers;
import org.soilcheck.app.sheet.DecimalMark;
import org.soilcheck.app.sheet.SheetReader;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Input;
import org.soilcheck.rules.finding.Phrase;

/** The inputs that a request brings. They are held in memory, and never written to disk. */
final class Uploads {
    private static final int MOST_BYTES = ServerLimits.BODY_MEGABYTES << 20;

    private Uploads() {}

    static List<Input> of(Context request) throws IOException {
        Query query = new Query(request);
        SheetReader sheets = new SheetReader(
                query.choice("type", RecordType.ALL).orElse(null),
                query.choice(
                                "decimal",
                                List.of(DecimalMark.values()),
                                mark -> mark.name().toLowerCase(Locale.ROOT))
                        .orElse(null),
                null);
        String type = requireNonNullElse(request.contentType(), "application/json");
        byte[] body = body(request);
        List<Input> inputs = switch (type.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT)) {
            case "multipart/form-data" -> files(body, type, sheets);
            case "application/json", "application/x-ndjson", "application/jsonl" ->
                List.of(input("request.json", body, sheets));
            case "text/csv" -> List.of(input("request.csv", body, sheets));
            default -> throw new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, Phrase.of("problem.media-type"));
        };
        if (body.length == 0 || inputs.isEmpty()) {
            throw new Problem(HttpStatus.BAD_REQUEST, Phrase.of("problem.nothing-sent"));
        }
        return inputs;
    }

    /** Stops at the limit, whether or not the length was declared. */
    static byte[] body(Context request) throws IOException {
        if (request.req().getContentLengthLong() <= MOST_BYTES) {
            byte[] body = request.req().getInputStream().readNBytes(MOST_BYTES + 1);
            if (body.length <= MOST_BYTES) {
                return body;
            }
        }
        throw new Problem(HttpStatus.CONTENT_TOO_LARGE, tooLarge());
    }

    static Phrase tooLarge() {
        return Phrase.of("problem.too-large").with("limit", ServerLimits.BODY_MEGABYTES);
    }

    private static List<Input> files(byte[] body, String type, SheetReader sheets) throws IOException {
        List<Input> inputs = new ArrayList<>();
        try (MultiPartFormData.Parts parts = parts(body, type)) {
            for (MultiPart.Part part : parts) {
                if (part.getFileName() == null) {
                    throw new Problem(
                            HttpStatus.BAD_REQUEST,
                            Phrase.of("problem.not-a-file").with("name", String.valueOf(part.getName())));
                }
                // A file field that was left empty.
                if (!part.getFileName().isEmpty() || part.getLength() > 0) {
                    inputs.add(input(
                            part.getFileName(),
                            BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource())),
                            sheets));
                }
            }
        }
        return inputs;
    }

    private static MultiPartFormData.Parts parts(byte[] body, String type) {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxParts(ServerLimits.FILES)
                .maxSize(MOST_BYTES)
                .maxPartSize(MOST_BYTES)
                .maxMemoryPartSize(MOST_BYTES)
                .build();
        try {
            return MultiPartFormData.getParts(
                    Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), type, inMemory);
        } catch (RuntimeException malformed) {
            throw new Problem(
                    HttpStatus.BAD_REQUEST, Phrase.of("problem.multipart").with("limit", ServerLimits.FILES));
        }
    }

    private static Input input(String name, byte[] content, SheetReader sheets) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".drl")) {
            throw new Problem(
                    HttpStatus.BAD_REQUEST, Phrase.of("problem.rule-file").with("name", name));
        }
        return new Input(name, () -> new ByteArrayInputStream(content), Readers.forName(name, sheets));
    }
}
