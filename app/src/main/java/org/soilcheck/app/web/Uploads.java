package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Input;
import org.soilcheck.intake.Layout;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.internal.Digest;

/** The inputs that a request brings. They are held in memory, and never written to disk. */
final class Uploads {
    private static final int MOST_BYTES = ServerLimits.BODY_MEGABYTES << 20;

    private Uploads() {}

    /** A file that was sent. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sent(String name, byte[] content) {}

    static List<Input> of(Context request) throws IOException {
        return new Batch(request).inputs(account -> {});
    }

    /** The files of a request. One named *.layout is a layout for the others. */
    static final class Batch {
        private final Context request;
        private final List<Sent> files;

        Batch(Context request) throws IOException {
            this.request = request;
            files = sent(request);
        }

        /** For one run. The last is given each sheet's account as its file is read. */
        List<Input> inputs(Consumer<Account> accounts) throws IOException {
            return Uploads.inputs(request, files, accounts);
        }

        /** The same for two requests only if they have the same files, language and options, but for the place of a record to open. */
        String fingerprint() {
            Query query = new Query(request);
            Digest digest = new Digest().add(query.wording().language().code());
            query.parameters()
                    .forEach((name, values) -> values.stream()
                            .filter(any -> !name.equals("place"))
                            .forEach(value -> digest.add("?" + name + "=" + value)));
            files.forEach(file -> digest.add("/" + file.name()).add(file.content()));
            return digest.finish();
        }
    }

    /** A posted form. Its fields are the whole body, or else the first part, which any files follow. */
    static final class Form {
        private final Context request;
        private final List<Sent> parts;

        Form(Context request) throws IOException {
            this.request = request;
            parts = request.isMultipartFormData() ? sent(request) : List.of(new Sent("", body(request)));
        }

        String fields() {
            return parts.isEmpty() ? "" : new String(parts.get(0).content(), UTF_8);
        }

        /** For one run. */
        List<Input> files() throws IOException {
            return parts.size() < 2 ? List.of() : inputs(request, parts.subList(1, parts.size()), account -> {});
        }
    }

    private static List<Sent> sent(Context request) throws IOException {
        String type = requireNonNullElse(request.contentType(), "application/json");
        byte[] body = body(request);
        List<Sent> files = switch (type.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT)) {
            case "multipart/form-data" -> files(body, type);
            case "application/json", "application/x-ndjson", "application/jsonl" ->
                List.of(new Sent("request.json", body));
            case "text/csv" -> List.of(new Sent("request.csv", body));
            default -> throw new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, Phrase.of("problem.media-type"));
        };
        return body.length == 0 ? List.of() : files;
    }

    private static List<Input> inputs(Context request, List<Sent> files, Consumer<Account> accounts)
            throws IOException {
        List<Layout> layouts = new ArrayList<>();
        List<Sent> inputs = new ArrayList<>();
        for (Sent file : files) {
            String name = file.name().toLowerCase(Locale.ROOT);
            if (name.endsWith(".drl")) {
                throw new Problem(
                        HttpStatus.BAD_REQUEST, Phrase.of("problem.rule-file").with("name", file.name()));
            }
            if (name.endsWith(".layout")) {
                layouts.add(new Layout(file.name(), file.content()));
            } else {
                inputs.add(file);
            }
        }
        if (inputs.isEmpty()) {
            throw new Problem(HttpStatus.BAD_REQUEST, Phrase.of("problem.nothing-sent"));
        }
        Readers readers = new Readers(options(new Query(request), layouts), accounts);
        return inputs.stream()
                .map(file -> readers.input(file.name(), () -> new ByteArrayInputStream(file.content())))
                .toList();
    }

    private static ReadingOptions options(Query query, List<Layout> layouts) {
        return new ReadingOptions(
                query.choice("type", RecordType.ALL).orElse(null),
                query.choice(
                                "decimal",
                                List.of(DecimalMark.values()),
                                mark -> mark.name().toLowerCase(Locale.ROOT))
                        .orElse(null),
                Answers.of(query.texts("map"), query.texts("ignore"), query.texts("set")),
                layouts);
    }

    /** Stops at the limit, whether or not the length was declared. */
    private static byte[] body(Context request) throws IOException {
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

    private static List<Sent> files(byte[] body, String type) throws IOException {
        List<Sent> inputs = new ArrayList<>();
        try (MultiPartFormData.Parts parts = parts(body, type)) {
            for (MultiPart.Part part : parts) {
                if (part.getFileName() == null) {
                    throw new Problem(
                            HttpStatus.BAD_REQUEST,
                            Phrase.of("problem.not-a-file").with("name", String.valueOf(part.getName())));
                }
                // A file field that was left empty.
                if (!part.getFileName().isEmpty() || part.getLength() > 0) {
                    inputs.add(new Sent(
                            part.getFileName(),
                            BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource()))));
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
}
