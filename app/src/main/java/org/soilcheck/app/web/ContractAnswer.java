package org.soilcheck.app.web;

import java.util.List;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.result.Report;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Wording;

/**
 * What the page says of a typed contract, which gets no verdict of its own.
 *
 * @param faults its waivers' records are not among them, since those are in the files that it has yet to join
 */
public record ContractAnswer(List<Finding> faults, Wording wording) {
    static ContractAnswer of(Report report, Wording wording) {
        return new ContractAnswer(
                report.results().stream()
                        .flatMap(result -> result.raised().stream())
                        .filter(fault -> !(fault.id().equals(Fault.CONTRACT)
                                && String.valueOf(fault.field()).endsWith("].record")))
                        .toList(),
                wording);
    }
}
