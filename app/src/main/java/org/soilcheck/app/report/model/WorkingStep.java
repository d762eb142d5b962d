package org.soilcheck.app.report.model;

import java.util.List;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.finding.Wording;

/**
 * One line of working, in words.
 *
 * @param cited the formula's clause, and {@code note} how a misprint in it is read; either may be empty
 */
public record WorkingStep(String label, String formula, String numbers, String result, String cited, String note) {
    public static List<WorkingStep> of(Worked worked, Wording wording) {
        return worked.sheet().working().stream()
                .map(step -> new WorkingStep(
                        wording.say("quantity." + step.name()) + (step.point() > 0 ? " " + step.point() : ""),
                        wording.numbers(step.term().formula()),
                        wording.numbers(step.term().numbers()),
                        wording.amount(step.amount()),
                        worked.provisions()
                                .formula(step.name())
                                .map(wording::citation)
                                .orElse(""),
                        worked.provisions()
                                .formulaReading(step.name())
                                .map(id -> wording.say("reading." + id + ".read"))
                                .orElse("")))
                .toList();
    }
}
