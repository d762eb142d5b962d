package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Examples;

class ApiTest {
    private static final String CHECK = "/api/v1/check";
    private static LocalServer local;

    @BeforeAll
    static void start() throws IOException {
        local = new LocalServer();
    }

    @AfterAll
    static void stop() {
        local.close();
        assertThat(local.log.toString()).isEmpty();
    }

    private static void assertProblem(HttpResponse<String> answer, int status, String detail) throws IOException {
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(LocalServer.json(answer).get("status").asInt()).isEqualTo(status);
        assertThat(LocalServer.json(answer).get("detail").asText()).contains(detail);
    }

    private static String firstLine(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }

    @ParameterizedTest
    @CsvSource({"5940,ACCEPTED", "5000,REJECTED", "-1,UNREADABLE", "oops,UNREADABLE"})
    void anyCompletedCheckAnswersAsTheCommandLineDoes(String wetSoil, String verdict) throws Exception {
        String record = Samples.CONE.replace("5940", wetSoil);

        HttpResponse<String> answer = local.post(CHECK, LocalServer.JSON, record);

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(LocalServer.json(answer).at("/results/0/verdict").asText()).isEqualTo(verdict);
        assertThat(answer.body().replace("request.json", "stdin"))
                .isEqualTo(Call.typing(record, "check", "-", "--format", "json").out());
    }

    @Test
    void uploadedFilesNameEachOtherAndKeepTheirNames() throws Exception {
        JsonNode report = LocalServer.json(
                local.upload(
                        CHECK + "?lang=vi",
                        "lô.json",
                        "{\"type\":\"lot\",\"id\":\"L\",\"requirement\":{\"minCompaction\":98}}",
                        "rót cát.csv",
                        "id;lot;sandDensity;coneCorrection;sandBefore;sandAfter;wetSoil;moisture;maxParticleSize;reference.maxDryDensity\nA;L;1,25;1000;9750;5000;5940;10;4,75;1,85"));

        assertThat(report.get("inputs").findValuesAsText("file")).containsExactly("lô.json", "rót cát.csv");
        assertThat(report.at("/results/0/verdict").asText()).isEqualTo("REJECTED");
        assertThat(report.toString()).contains("97,3 %");
    }

    @ParameterizedTest
    @CsvSource({"pdf,%PDF", "xlsx,PK", "html,<!doctype", "text,ACCEPTED", "jsonl,{\"id\"", "csv,\uFEFF"})
    void everyFormatCanBeHad(String format, String start) throws Exception {
        HttpResponse<String> answer = local.post(CHECK + "?format=" + format, LocalServer.JSON, Samples.CONE);

        assertThat(answer.body()).startsWith(start);
        assertThat(answer.headers().firstValue("Content-Disposition").isPresent())
                .isEqualTo(!format.equals("jsonl"));
    }

    @Test
    void aBadRequestGetsProblemDetails() throws Exception {
        assertProblem(local.post(CHECK, LocalServer.JSON, ""), 400, "no records");
        assertProblem(local.post(CHECK, LocalServer.JSON, "[]"), 422, "No record");
        assertProblem(local.post(CHECK, "application/xml", "<a/>"), 415, "application/json");
        assertProblem(local.post(CHECK + "?format=doc", LocalServer.JSON, Samples.CONE), 400, "pdf");
        assertProblem(local.post(CHECK + "?rules=a.drl", LocalServer.JSON, Samples.CONE), 400, "rules");
        assertProblem(local.post(CHECK, "multipart/form-data; boundary=edge", "--edge\r\nbroken"), 400, "malformed");
        assertProblem(local.post(CHECK, "multipart/form-data", "x"), 400, "malformed");
        assertProblem(local.upload(CHECK, "a.json", Samples.CONE, "mine.DRL", "rule"), 400, "never taken over HTTP");
        assertProblem(local.post(CHECK + "?lang=vi", "application/json; charset=none", "{}"), 415, "bảng mã");
        assertProblem(local.post("/form/lot", "application/x-www-form-urlencoded", "id=%zz"), 400, "percent");
        assertProblem(local.get("/api/v1/rules?lang=fr"), 400, "en, vi");
        assertProblem(local.get("/api/v2/check"), 404, "nothing");
        assertProblem(local.get(CHECK), 405, "Method");
        assertThat(local.get(CHECK).headers().firstValue("Allow")).contains("POST");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItsLengthIsDeclared() throws Exception {
        int tooMany = (ServerLimits.BODY_MEGABYTES << 20) + 1;
        String head = "POST " + CHECK + " HTTP/1.1\r\nHost: localhost\r\n";

        try (Socket declared = local.begin(head + "Expect: 100-continue\r\nContent-Length: " + tooMany + "\r\n\r\n");
                Socket chunked = local.begin(head
                        + "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n"
                                .formatted(tooMany, " ".repeat(tooMany)))) {
            assertThat(firstLine(declared)).contains("413");
            assertThat(firstLine(chunked)).contains("413");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Host: localhost:1,200",
        "Host: [::1]:8080,200",
        "Host: 127.0.0.1,200",
        "Host: example.invalid,403",
        "Host: localhost.example.invalid,403",
        "Host: 127.0.0.1.example.invalid,403",
        "Host: localhost|Origin: http://example.invalid,403",
        "Host: localhost|Origin: http://localhost:1,200"
    })
    void onLoopbackOnlyThisComputersNamesAreAnswered(String headers, String status) throws IOException {
        try (Socket socket = local.begin("GET /health HTTP/1.1\r\n" + headers.replace("|", "\r\n") + "\r\n\r\n")) {
            assertThat(firstLine(socket)).contains(status);
        }
    }

    @Test
    void aFullServerRefusesAndAStoppingOneFinishesWhatItBegan() throws Exception {
        RequestLimiter limiter = new RequestLimiter(1, Duration.ZERO);
        try (LocalServer small = new LocalServer(limiter);
                Socket slow = small.begin("POST " + CHECK
                        + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\nContent-Length: "
                        + Samples.CONE.length() + "\r\n\r\n")) {
            assertThat(firstLine(slow)).contains("100");
            HttpResponse<String> refused = small.post(CHECK, LocalServer.JSON, Samples.CONE);
            assertProblem(refused, 503, "busy");
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(small.get("/health").statusCode()).isEqualTo(200);

            CompletableFuture<Void> stopped = CompletableFuture.runAsync(small::close);
            while (limiter.isOpen()) {
                Thread.onSpinWait();
            }
            assertProblem(small.get("/health"), 503, "stopping");
            slow.getOutputStream().write(Samples.CONE.getBytes(UTF_8));

            assertThat(new String(slow.getInputStream().readAllBytes(), UTF_8)).contains("200 OK", "\"ACCEPTED\":1");
            stopped.get();
        }
    }

    @Test
    void aPortInUseGetsAClearMessage() {
        Call call =
                Call.of("serve", "--port", String.valueOf(local.server.address().getPort()));

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err())
                .contains("port " + local.server.address().getPort(), "--port")
                .doesNotContain("Exception");
    }

    @Test
    void theDescriptionIsValidAndNamesEveryFieldOfTheAnswers() throws Exception {
        HttpResponse<String> description = local.get("/api/v1/openapi.json");
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(description.body());

        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths()).containsKeys(CHECK, "/api/v1/rules", "/health");
        JsonNode document = LocalServer.json(description);
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(target -> document.at(target.substring(1)).isObject());
        JsonNode report = LocalServer.json(local.post(
                CHECK + "?all=true",
                LocalServer.JSON,
                Examples.records(Examples.ALL).toString() + "{}"));
        assertDescribed(report, document.at("/components/schemas/Report"), document);
        JsonNode rules = LocalServer.json(local.get("/api/v1/rules"));
        assertThat(rules).hasSameSizeAs(Catalogue.BUILT_IN.all());
        rules.forEach(rule -> assertDescribed(rule, document.at("/components/schemas/Rule"), document));
    }

    private static void assertDescribed(JsonNode value, JsonNode given, JsonNode document) {
        JsonNode schema =
                given.has("$ref") ? document.at(given.get("$ref").asText().substring(1)) : given;
        assertThat(schema.isMissingNode()).as("no schema for %s", value).isFalse();
        schema.path("required")
                .forEach(name ->
                        assertThat(value.has(name.asText())).as(name.asText()).isTrue());
        if (value.isArray()) {
            value.forEach(item -> assertDescribed(item, schema.path("items"), document));
        } else if (schema.has("properties") || schema.has("additionalProperties")) {
            value.forEachEntry((name, inner) -> assertDescribed(
                    inner,
                    schema.has("properties") ? schema.get("properties").path(name) : schema.get("additionalProperties"),
                    document));
        }
    }

    @Test
    void theCheckersAnswersAreTakenAndListed() throws Exception {
        JsonNode report = LocalServer.json(local.upload(
                CHECK + "?map=M7%3DsoilTare&set=maxParticleSize%3D4.75&ignore=Qzx", "a.csv", Samples.FORM));
        assertThat(report.at("/results/0/verdict").asText()).isEqualTo("REJECTED");
        assertThat(report.get("notices").findValuesAsText("rule")).containsExactly("input.answered", "input.answered");
        assertProblem(local.upload(CHECK + "?map=M7", "a.csv", Samples.FORM), 400, "equals sign");
    }

    @Test
    void aLotsRecordAndAnAnnotatedCopyAreHadAsAtTheCommandLine() throws Exception {
        String records = Examples.records(Examples.PROJECT).toString();
        assertThat(local.post("/api/v1/check?report=lot&lot=L2&format=text", LocalServer.JSON, records)
                        .body())
                .contains("REFUSAL", "L2-2")
                .doesNotContain("L1");
        assertThat(local.post("/api/v1/check?format=docx", LocalServer.JSON, records)
                        .headers()
                        .firstValue("Content-Disposition")
                        .orElseThrow())
                .contains("soilcheck-lot.docx");
        assertThat(local.post("/api/v1/check?report=lot", LocalServer.JSON, records)
                        .statusCode())
                .isEqualTo(400);
        assertThat(local.post("/api/v1/check?lot=L9", LocalServer.JSON, records).statusCode())
                .isEqualTo(422);
        assertThat(local.post("/api/v1/annotate", LocalServer.JSON, records).statusCode())
                .isEqualTo(422);
        assertThat(local.upload("/api/v1/annotate?file=b.csv", "a.json", records, "b.csv", Samples.FORM)
                        .body())
                .startsWith("PK")
                .contains("xl/comments");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/rules", "/api/v1/template", "/api/v1/openapi.json", "/health"})
    void everyRouteRefusesAnUnknownOption(String path) throws Exception {
        HttpResponse<String> answer = local.get(path + "?tpye=lot");
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("tpye");
    }

    @ParameterizedTest
    @CsvSource({"GET /a%2F..%zz HTTP/1.1, 1, 400", "PUT /%00 HTTP/1.1, 1, 400", "GET /health HTTP/1.1, 20000, 431"})
    void jettysOwnRefusalsAreProblemDetails(String line, int padding, int status) throws Exception {
        try (Socket socket = local.begin(
                line + "\r\nHost: localhost\r\nConnection: close\r\nX-Pad: " + "x".repeat(padding) + "\r\n\r\n")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains("application/problem+json", "\"status\":" + status);
        }
    }
}
