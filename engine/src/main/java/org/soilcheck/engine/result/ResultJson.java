package org.soilcheck.engine.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.Versions;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.text.Language;

/** Writes results in the public JSON format. */
public final class ResultJson {
    private final JsonGenerator json;
    private final Wording wording;
    private final boolean withWorking;

    /** Messages are in the given language; {@code withWorking} adds each quantity's formula, numbers and clause. */
    public ResultJson(JsonGenerator json, Language language, boolean withWorking) {
        this.json = json;
        this.wording = new Wording(language);
        this.withWorking = withWorking;
    }

    /** One object. */
    public void write(Result result) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", result.id());
        json.writeStringField(
                "type", result.type() == null ? null : result.type().code());
        json.writeStringField("verdict", result.verdict().name());
        optional("supersededBy", result.supersededBy());
        source(result.source());
        json.writeObjectFieldStart("quantities");
        for (Quantity quantity : result.quantities().values()) {
            amount(quantity.name(), quantity.amount());
        }
        json.writeEndObject();
        findings("findings", result.findings());
        if (result.detail() instanceof Detail.OfLot lot) {
            tests(lot.tests());
        } else if (result.detail() instanceof Detail.OfVerification parties) {
            tests(parties.tests());
        }
        Worked worked = result.worked();
        if (worked != null && withWorking) {
            working(worked);
        }
        if (worked != null && worked.record().header().extra() != null) {
            json.writeFieldName("extra");
            json.writeRawValue(worked.record().header().extra().json());
        }
        json.writeEndObject();
    }

    /** The fields of a report that come before its results. */
    public void writeBasis(Basis basis) throws IOException {
        json.writeNumberField("formatVersion", Versions.FORMAT);
        json.writeStringField("programVersion", basis.programVersion());
        json.writeStringField("ruleSetVersion", basis.ruleSetVersion());
        json.writeArrayFieldStart("inputs");
        for (Basis.InputDigest input : basis.inputs()) {
            json.writeStartObject();
            json.writeStringField("file", input.name());
            json.writeStringField("sha256", input.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("departures");
        for (Phrase departure : basis.departures()) {
            json.writeString(wording.say(departure));
        }
        json.writeEndArray();
        findings("notices", basis.notices());
    }

    /** The field {@code summary}. */
    public void writeSummary(Summary summary) throws IOException {
        json.writeObjectFieldStart("summary");
        json.writeNumberField("total", summary.total());
        for (Verdict verdict : Verdict.values()) {
            json.writeNumberField(verdict.name(), summary.count(verdict));
        }
        json.writeNumberField("superseded", summary.superseded());
        json.writeNumberField("warnings", summary.warnings());
        json.writeEndObject();
    }

    /** The field {@code citation}. */
    public void writeCitation(Citation citation) throws IOException {
        json.writeObjectFieldStart("citation");
        json.writeStringField("basis", citation.basis().name().toLowerCase(Locale.ROOT));
        optional("standard", citation.standard());
        optional("clause", citation.clause());
        json.writeEndObject();
    }

    private void findings(String name, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart(name);
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeStringField("rule", finding.id());
            json.writeStringField("outcome", finding.outcome().name());
            optional(
                    "originalOutcome",
                    finding.originalOutcome() == null
                            ? null
                            : finding.originalOutcome().name());
            writeCitation(finding.citation());
            optional("field", finding.field());
            if (finding.source() != null) {
                source(finding.source());
            }
            amount("measured", finding.measured());
            limit(finding.limit());
            json.writeStringField("message", wording.message(finding));
            optional("remedy", wording.remedy(finding));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void tests(List<LotTest> tests) throws IOException {
        json.writeArrayFieldStart("tests");
        for (LotTest test : tests) {
            json.writeStartObject();
            json.writeStringField("id", test.id());
            json.writeStringField("verdict", test.verdict().name());
            amount("relativeCompaction", test.degree());
            amount("dryDensity", test.judgedDryDensity());
            optional(
                    "party",
                    test.party() == Party.CONTRACTOR ? null : test.party().code());
            optional(
                    "chainage", test.chainage() == null ? null : test.chainage().text());
            optional("retestOf", test.retestOf());
            optional("supersededBy", test.supersededBy());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void working(Worked worked) throws IOException {
        json.writeArrayFieldStart("working");
        for (Quantity step : worked.sheet().working()) {
            json.writeStartObject();
            json.writeStringField("quantity", step.name());
            if (step.point() > 0) {
                json.writeNumberField("point", step.point());
            }
            json.writeStringField("formula", step.term().formula());
            json.writeStringField("numbers", step.term().numbers());
            amount("result", step.amount());
            Optional<Citation> clause = worked.provisions().formula(step.name());
            if (clause.isPresent()) {
                writeCitation(clause.get());
            }
            optional(
                    "reading",
                    worked.provisions()
                            .formulaReading(step.name())
                            .map(id -> wording.say("reading." + id + ".read"))
                            .orElse(null));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void source(Source source) throws IOException {
        json.writeObjectFieldStart("source");
        json.writeStringField("file", source.file());
        optional("sheet", source.sheet());
        if (source.line() > 0) {
            json.writeNumberField("line", source.line());
        }
        optional("cell", source.cell());
        json.writeEndObject();
    }

    private void limit(@Nullable Limit limit) throws IOException {
        if (limit != null) {
            json.writeObjectFieldStart("limit");
            number("min", limit.min(), limit.unit());
            number("max", limit.max(), limit.unit());
            number("below", limit.below(), limit.unit());
            json.writeStringField("unit", limit.unit().code());
            json.writeEndObject();
        }
    }

    private void amount(String name, @Nullable Amount amount) throws IOException {
        if (amount != null) {
            json.writeObjectFieldStart(name);
            number("value", amount, amount.unit());
            json.writeStringField("unit", amount.unit().code());
            json.writeEndObject();
        }
    }

    private void number(String name, @Nullable Amount amount, Unit unit) throws IOException {
        if (amount != null) {
            json.writeFieldName(name);
            json.writeNumber(Decimals.settle(amount.in(unit)).toPlainString());
        }
    }

    private void optional(String name, @Nullable String text) throws IOException {
        if (text != null) {
            json.writeStringField(name, text);
        }
    }
}
