package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.reported.Discrepancy;
import org.soilcheck.calc.reported.LabWorking;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.field.LabResult;
import org.soilcheck.rules.internal.fact.general.Recomputed;
import org.soilcheck.rules.internal.fact.general.Reported;
import org.soilcheck.rules.internal.session.Evaluation;

/** Inserts the laboratory's own results, beside ours. */
final class ReportedFacts {
    private ReportedFacts() {}

    static void insert(Submission record, Detail detail, Contract contract, Worksheet sheet, Evaluation evaluation) {
        Map<String, ReportedValue> reported = record.header().reported();
        if (reported != null) {
            LabWorking lab = new LabWorking(sheet.quantities(), reported);
            insertEach(lab, record instanceof Lot, evaluation);
            if (detail instanceof Detail.InField field) {
                evaluation.insert(
                        new LabResult(theirs(lab, field.demanded(), contract), FieldResult.of(field.demanded())));
            }
        }
        evaluation.insert(new Recomputed(reported == null ? Set.of() : reported.keySet()));
    }

    private static void insertEach(LabWorking lab, boolean ofLot, Evaluation evaluation) {
        List<Reported> questioned = new ArrayList<>(0);
        for (Map.Entry<String, ReportedValue> given : lab.reported().entrySet()) {
            String name = given.getKey();
            Quantity recomputed = lab.quantities().get(name);
            Quantity corrected =
                    lab.quantities().get("corrected" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
            Discrepancy discrepancy =
                    recomputed == null ? null : Discrepancy.of(name, given.getValue(), recomputed.amount());
            Reported fact = new Reported(
                    name,
                    discrepancy,
                    discrepancy == null || corrected == null ? null : discrepancy.gapTo(corrected.amount()),
                    null,
                    ofLot);
            evaluation.insert(fact);
            if (evaluation.questions(fact.field())) {
                questioned.add(fact);
            }
        }
        for (Reported fact : questioned) {
            evaluation.insert(fact.withGapByOtherRoute(
                    lab.routesTo(requireNonNull(lab.quantities().get(fact.quantity()))).stream()
                            .map(requireNonNull(fact.discrepancy())::gapTo)
                            .min(Comparator.naturalOrder())
                            .orElseThrow()));
        }
    }

    private static FieldResult theirs(LabWorking lab, Demanded demanded, Contract contract) {
        Amount degree = lab.figure(RelativeCompaction.DEGREE.name());
        return FieldResult.of(
                        degree == null ? null : contract.comparedCompaction(degree),
                        demanded.minCompaction(),
                        lab.figure(RelativeCompaction.MOISTURE_DEVIATION.name()),
                        demanded.terms())
                .withDensity(lab.figure("dryDensity"), demanded.minDryDensity());
    }
}
