package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.soilcheck.app.learn.handbook.RuleListing;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.annotate.AnnotatedCopy;
import org.soilcheck.app.report.annotate.CellNotes;
import org.soilcheck.app.report.output.LotAnnex;
import org.soilcheck.app.report.output.Lots;
import org.soilcheck.app.report.output.ReportKind;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Shown;
import org.soilcheck.app.report.template.TemplateWorkbook;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.Versions;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;

/** The HTTP API. {@code openapi.json} describes it. */
record Api(Soilcheck checker) {
    void check(Context request) throws IOException {
        new Query(request)
                .allowOnly("format", "report", "lot", "lang", "all", "type", "decimal", "map", "ignore", "set");
        report(request, () -> checker.read(Uploads.of(request)), lot -> LotAnnex.NONE);
    }

    /** A run that is only read once the request is known to be sound. */
    interface RunSource {
        Run read() throws IOException;
    }

    /** Answers with the report that a request asks for. */
    static void report(Context request, RunSource source, Function<Result, LotAnnex> annexes) throws IOException {
        Query query = new Query(request);
        Format format = query.choice("format", List.of(Format.values()), Format::toString)
                .orElse(Format.JSON);
        ReportKind kind = query.choice("report", List.of(ReportKind.values())).orElse(format.usualKind());
        if (!format.holds(kind)) {
            throw new Problem(HttpStatus.BAD_REQUEST, format.refusal(kind));
        }
        ReportOptions options = new ReportOptions(
                query.wording().language(), query.flag("all").orElse(false), false, Shown.ALL, kind, annexes);
        Run run = Lots.only(source.read(), query.text("lot").orElse(null));
        if (run.size() == 0) {
            throw new Problem(HttpStatus.UNPROCESSABLE_CONTENT, Phrase.of("report.no-records"));
        }
        request.contentType(format.mediaType());
        if (!format.carriesBasis()) {
            request.header(
                    "Soilcheck-Notices", String.valueOf(run.basis().notices().size()));
        }
        if (format != Format.JSON && format != Format.JSONL) {
            attach(
                    request,
                    "soilcheck-" + (kind == ReportKind.FULL ? "report" : kind.code()) + "." + format.extension());
        }
        format.write(run, options, request.res().getOutputStream());
    }

    void annotate(Context request) throws IOException {
        Query query = new Query(request);
        query.allowOnly("file", "lang", "type", "decimal", "map", "ignore", "set");
        List<Account> accounts = new ArrayList<>();
        List<Input> inputs = new Uploads.Batch(request).inputs(accounts::add);
        Run run = checker.read(inputs);
        List<AnnotatedCopy> copies = AnnotatedCopy.of(inputs, accounts);
        if (copies.isEmpty()) {
            throw new Problem(HttpStatus.UNPROCESSABLE_CONTENT, Phrase.of("annotate.no-workbook"));
        }
        AnnotatedCopy copy =
                query.choice("file", copies, each -> each.original().name()).orElse(copies.get(0));
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        copy.write(new CellNotes(run, query.wording()), query.wording(), workbook);
        attach(request, "soilcheck" + query.wording().say("annotate.suffix") + "." + copy.extension());
        request.contentType(copy.extension().equals("xlsx") ? Format.XLSX.mediaType() : "application/vnd.ms-excel")
                .result(workbook.toByteArray());
    }

    void rules(Context request) {
        Query query = new Query(request);
        query.allowOnly("type", "lang");
        Catalogue catalogue = checker.catalogue();
        List<Rule> rules = query.choice("type", RecordType.ALL)
                .map(type -> catalogue.forType(type.code()))
                .orElseGet(catalogue::all);
        json(request, new RuleListing(rules, query.wording()).json());
    }

    static void template(Context request) throws IOException {
        Query query = new Query(request);
        query.allowOnly("type", "lang");
        Optional<RecordType> type = query.choice("type", RecordType.ALL);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        TemplateWorkbook.write(type.orElse(null), query.wording(), workbook);
        attach(request, type.map(RecordType::code).orElse("soilcheck") + "-template.xlsx");
        request.contentType(Format.XLSX.mediaType()).result(workbook.toByteArray());
    }

    static void description(Context request, boolean withRegister) throws IOException {
        new Query(request).allowOnly("lang");
        json(request, OpenApi.document(withRegister));
    }

    static void health(Context request, boolean serving) {
        new Query(request).allowOnly("lang");
        if (!serving) {
            throw new Problem(HttpStatus.SERVICE_UNAVAILABLE, Phrase.of("problem.stopping"));
        }
        json(request, JsonNodeFactory.instance.objectNode().put("status", "ok").put("version", Versions.PROGRAM));
    }

    static void json(Context request, JsonNode answer) {
        request.contentType(Format.JSON.mediaType()).result(answer.toString().getBytes(UTF_8));
    }

    /** The name is always the product's own, never a user's text. */
    static void attach(Context request, String name) {
        request.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }
}
