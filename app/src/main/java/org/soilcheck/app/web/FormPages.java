package org.soilcheck.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.model.ResultLine;
import org.soilcheck.app.web.form.Control;
import org.soilcheck.app.web.form.Controls;
import org.soilcheck.app.web.form.TypedInput;
import org.soilcheck.app.web.form.TypedRecord;
import org.soilcheck.app.web.form.WhatIf;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.run.Run;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.Register;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** Typing one record, and changing an example to see what follows. */
public record FormPages(Soilcheck checker, @Nullable Register register) {
    private static final int MOST_OFFERED = 500;

    /** The types and the examples to choose from. */
    public record Choice(PageFrame frame) {}

    /** A record's form. The example's key is empty for a blank one. */
    public record Form(PageFrame frame, RecordType type, String example, List<Control> controls) {}

    /** A typed record's sheet, and the other records whose verdicts its change has moved. */
    public record Answer(OpenedResult opened, List<ResultLine> moved) {}

    static void choose(Context request) {
        PageFrame.send(request, "web/forms", new Choice(PageFrame.of(request, "form")));
    }

    static void form(Context request) {
        PageFrame frame = PageFrame.of(request, "form");
        RecordType type = type(request);
        PageFrame.send(
                request,
                "web/form",
                new Form(
                        frame,
                        type,
                        new Query(request).text("example").orElse(""),
                        Controls.of(type, original(request, type).subject(), frame.wording())));
    }

    void check(Context request) throws IOException {
        Wording wording = new Query(request).wording();
        RecordType type = type(request);
        WhatIf original = original(request, type);
        Uploads.Form form = new Uploads.Form(request);
        TypedRecord typed = new TypedRecord(type, Query.decode(form.fields()), wording.language());
        String input = original.with(typed.json());
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        List<Finding> raised;
        if (type == RecordType.CONTRACT) {
            ContractAnswer contract = ContractAnswer.of(read(input, List.of()).report(), wording);
            answer.put("html", Templates.render("web/contract", contract));
            raised = contract.faults();
        } else {
            OpenedResult opened = OpenedResult.of(read(input, beside(form, original, typed)), 0, wording);

            Run before = read(original.unchanged(), beside(form, original, typed));
            answer.put("html", Templates.render("web/answer", new Answer(opened, moved(before, opened.overview()))));
            raised = opened.result().raised();
        }
        ArrayNode errors = answer.put("input", input).putArray("errors");
        typed.errors(raised, wording)
                .forEach(error ->
                        errors.addObject().put("control", error.control()).put("message", error.message()));
        Api.json(request, answer);
    }

    /** The latest ids of each type of record, in the register or else in the loaded files, for a form to offer. */
    void ids(Context request) throws IOException {
        Run run = checker.read(register == null ? new Uploads.Form(request).files() : List.of());
        ObjectNode ids = JsonNodeFactory.instance.objectNode();
        for (RecordType type : RecordType.ALL) {
            List<String> known =
                    register == null ? run.ids(type) : register.views().latest(type, MOST_OFFERED);
            known.stream().skip(Math.max(0, known.size() - MOST_OFFERED)).forEach(ids.putArray(type.code())::add);
        }
        Api.json(request, ids);
    }

    /** What a new record is checked among: the register's records that it names, or without a register the loaded files. */
    private List<Input> beside(Uploads.Form form, WhatIf original, TypedRecord typed) throws IOException {
        if (register == null || !original.others().isEmpty()) {
            return form.files();
        }
        ObjectNode line = typed.json().deepCopy();
        return List.of(register.views()
                .named(Outline.of(line).names().values(), Set.of(line.path("id").asText())));
    }

    private static List<ResultLine> moved(Run earlier, Overview now) {
        Map<String, Verdict> before = new HashMap<>();
        earlier.forEach(result -> before.put(result.id(), result.verdict()));
        return now.lines().stream()
                .skip(1)
                .filter(line -> before.containsKey(line.id()) && line.verdict() != before.get(line.id()))
                .toList();
    }

    private Run read(String typed, List<Input> files) {
        return checker.read(
                Stream.concat(Stream.of(TypedInput.of(typed)), files.stream()).toList());
    }

    private static RecordType type(Context request) {
        return RecordType.of(request.pathParam("type"))
                .filter(type -> type.isJudged() || type == RecordType.CONTRACT)
                .orElseThrow(Problem::notFound);
    }

    private static WhatIf original(Context request, RecordType type) {
        return new Query(request)
                .text("example")
                .map(key -> WhatIf.named(key)
                        .filter(example -> type.isJudged() && example.isA(type))
                        .orElseThrow(Problem::notFound))
                .orElseGet(() -> WhatIf.blank(type));
    }
}
