package org.soilcheck.app.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Streaming;
import org.soilcheck.engine.result.ResultJson;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

/** The {@code json} and {@code jsonl} formats. Both give each result a line of its own. */
public final class JsonReport {
    private static final JsonFactory JSON = new JsonFactory();

    private interface Part {
        void writeTo(JsonGenerator json, ResultJson results) throws IOException;
    }

    private JsonReport() {}

    public static Summary lines(Run run, ReportOptions options, OutputStream out) {
        return Streaming.write(
                run, result -> render(options, (json, results) -> results.write(result)) + "\n", "", out);
    }

    public static Summary document(Run run, ReportOptions options, OutputStream out) throws IOException {
        out.write(("{" + fields(options, (json, results) -> results.writeBasis(run.basis())) + ",\n\"results\":[")
                .getBytes(UTF_8));
        Summary summary = Streaming.write(
                run, result -> "\n" + render(options, (json, results) -> results.write(result)), ",", out);
        out.write(
                ("\n],\n" + fields(options, (json, results) -> results.writeSummary(summary)) + "}\n").getBytes(UTF_8));
        return summary;
    }

    /** Some fields of an object, without its braces. */
    private static String fields(ReportOptions options, Part part) {
        String object = render(options, (json, results) -> {
            json.writeStartObject();
            part.writeTo(json, results);
            json.writeEndObject();
        });
        return object.substring(1, object.length() - 1);
    }

    private static String render(ReportOptions options, Part part) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            part.writeTo(json, new ResultJson(json, options.language(), options.all()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
