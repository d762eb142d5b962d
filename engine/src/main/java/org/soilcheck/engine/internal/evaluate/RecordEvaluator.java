package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.engine.internal.bind.InternalFault;
import org.soilcheck.engine.internal.contract.ContractOverlay;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.rules.internal.fact.general.Link;
import org.soilcheck.rules.internal.fact.general.Links;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.internal.fact.general.UnreadName;
import org.soilcheck.rules.internal.project.ProjectRules;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.rules.project.Figure;

/** Takes one record from its readings to its verdict. */
public final class RecordEvaluator {

    private final ProjectRules project;
    private final ContractOverlay overlay;

    public RecordEvaluator(ProjectRules project, ContractOverlay overlay) {

        this.project = project;
        this.overlay = overlay;
    }

    Result evaluate(EntryContext context) {
        IndexEntry entry = context.entry();
        Submission record = context.record();
        if (record == null) {
            return unreadable(entry, entry.faults());
        }
        try {
            return evaluateReadable(entry, record, requireNonNull(entry.type()), context);
        } catch (ImpossibleReading e) {
            return unreadable(
                    entry, List.of(entry.finding(new Fault(Fault.IMPOSSIBLE, e.field(), Fault.cause(e.reason())))));
        } catch (RuntimeException | StackOverflowError e) {

            return unreadable(
                    entry, List.of(entry.finding(new Fault(InternalFault.RULE, null, InternalFault.describe(e)))));
        }
    }

    private Result evaluateReadable(IndexEntry entry, Submission record, RecordType type, EntryContext context) {
        Assessment assessment = TypeDescriptor.of(type).assessmentOf(record, context);
        Limits limits = assessment.limits();
        Worksheet sheet = new Worksheet(record.system());
        List<Link> links = context.links();
        Evaluation evaluation = overlay.newEvaluation(type, limits, record.id());
        evaluation.insertAll(links);
        evaluation.insert(Links.of(links));
        evaluation.insertAll(entry.unread());
        List<UnreadName> names = context.index().unreadNames(entry);
        if (!names.isEmpty()) {
            evaluation.insertAll(
                    names.stream().filter(name -> !name.id().equals(entry.id())).toList());
        }
        if (record instanceof SoilTest test) {
            evaluation.insertAll(context.index().duplicates().of(entry, test));
            evaluation.insertAll(context.barePercents());
        }
        Detail detail = assessment.insertFacts(evaluation, sheet);
        ReportedFacts.insert(record, detail, context.contract(), sheet, evaluation);
        for (KieBase base : project.bases()) {
            evaluation.applyProjectRules(base, factsForProject(record, sheet));
        }
        Soundness soundness = evaluation.soundness();
        assessment.insertSoundness(soundness, detail, evaluation, sheet);
        if (!entry.unread().isEmpty()) {
            UnreadFacts.insert(entry, names, detail, soundness, sheet, evaluation);
        }
        Verdict verdict = evaluation.verdict(type == RecordType.LOT);
        List<Finding> findings = evaluation.findings(assessment.contractCitations(detail));
        Worked worked =
                new Worked(record, sheet, limits.provisions(), assessment.conclude(detail, findings, evaluation));
        return new Result(entry.id(), type, verdict, entry.source(), findings, worked, null);
    }

    private static List<Record> factsForProject(Submission record, Worksheet sheet) {
        List<Record> facts = new ArrayList<>(List.of((Record) record, record.header()));
        if (record instanceof FieldTest test) {
            facts.add(test.site());
        }
        sheet.quantities()
                .forEach((name, quantity) ->
                        facts.add(new Figure(name, quantity.amount().value(), quantity.amount())));
        return facts;
    }

    private static Result unreadable(IndexEntry entry, List<Finding> faults) {
        // A field that seems to be missing is often under the heading that was not understood.
        Stream<Finding> unread = entry.unread().stream()
                .filter(left -> left.kind() == Unread.Kind.FIGURE
                        && requireNonNullElse(entry.type(), RecordType.LOT).isJudged())
                .map(left -> Finding.ofInput(Fault.UNREAD, Outcome.MISSING, null, left.message(), entry.source()));
        return new Result(
                entry.id(),
                entry.type(),
                Verdict.UNREADABLE,
                entry.source(),
                Stream.concat(faults.stream(), unread).toList(),
                null,
                null);
    }
}
