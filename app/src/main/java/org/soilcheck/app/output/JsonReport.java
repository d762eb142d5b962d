package org.soilcheck.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.soilcheck.engine.result.ResultJson;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

/** The {@code json} and {@code jsonl} formats. Both give each result a line of its own. */
final class JsonReport {
    private static final JsonFactory JSON = new JsonFactory();

    private interface Part {
        void writeTo(JsonGenerator json, ResultJson results) throws IOException;
    }

    private JsonReport() {}

    static Summary lines(Run run, Style style, OutputStream out) {
        return Streaming.write(run, result -> render(style, (json, results) -> results.write(result)) + "\n", "", out);
    }

    static Summary document(Run run, Style style, OutputStream out) throws IOException {
        out.write(("{" + fields(style, (json, results) -> results.writeBasis(run.basis())) + ",\n\"results\":[")
                .getBytes(UTF_8));
        Summary summary = Streaming.write(
                run, result -> "\n" + render(style, (json, results) -> results.write(result)), ",", out);
        out.write(("\n],\n" + fields(style, (json, results) -> results.writeSummary(summary)) + "}\n").getBytes(UTF_8));
        return summary;
    }

    /** Some fields of an object, without its braces. */
    private static String fields(Style style, Part part) {
        String object = render(style, (json, results) -> {
            json.writeStartObject();
            part.writeTo(json, results);
            json.writeEndObject();
        });
        return object.substring(1, object.length() - 1);
    }

    private static String render(Style style, Part part) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            part.writeTo(json, new ResultJson(json, style.language(), style.all()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
