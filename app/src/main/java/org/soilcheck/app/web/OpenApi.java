package org.soilcheck.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.pdf.PdfReport;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Versions;
import org.soilcheck.engine.form.JsonSchema;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

/** The API's description: {@code assets/openapi.json}, with the input's schema and every list of choices put in from the code. */
final class OpenApi {
    private OpenApi() {}

    /** The register's routes are described only where there is one. */
    static JsonNode document(boolean withRegister) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode document = mapper.readTree(Templates.asset("openapi.json").replace("{limits}", limits()));
        document.withObject("/info").put("version", Versions.PROGRAM);
        if (withRegister) {
            document = mapper.readerForUpdating(document).readValue(Templates.asset("openapi-register.json"));
        }
        ObjectNode schemas = document.withObject("/components/schemas");
        JsonNode input = mapper.readTree(JsonSchema.ofInput().toString().replace("#/$defs/", "#/components/schemas/"));
        schemas.setAll(input.withObjectProperty("$defs"));
        schemas.putObject("Input").set("oneOf", input.get("oneOf"));
        choices(schemas, "Verdict", Arrays.stream(Verdict.values()).map(Verdict::name));
        choices(schemas, "Outcome", Arrays.stream(Outcome.values()).map(Outcome::name));
        choices(schemas, "Format", Arrays.stream(Format.values()).map(Format::toString));
        choices(schemas, "ReportKind", Arrays.stream(ReportKind.values()).map(ReportKind::code));
        choices(schemas, "Language", Arrays.stream(Language.values()).map(Language::code));
        choices(schemas, "RecordType", RecordType.ALL.stream().map(RecordType::code));
        ObjectNode answers = document.withObject("/paths/~1api~1v1~1check/post/responses/200/content");
        Arrays.stream(Format.values()).forEach(format -> answers.withObjectProperty(format.mediaType()));
        return document;
    }

    private static String limits() {
        return "A request may hold %d MB in %d files. %d checks run at once; another waits up to %d s. A PDF holds %d results."
                .formatted(
                        ServerLimits.BODY_MEGABYTES,
                        ServerLimits.FILES,
                        ServerLimits.AT_ONCE,
                        ServerLimits.WAIT.toSeconds(),
                        PdfReport.MOST_RESULTS);
    }

    private static void choices(ObjectNode schemas, String name, Stream<String> codes) {
        codes.forEach(schemas.putObject(name).put("type", "string").putArray("enum")::add);
    }
}
