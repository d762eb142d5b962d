package org.soilcheck.rules.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.fact.general.Link;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;

class EvaluationTest {

    private final Evaluation evaluation = new RuleSet(
                    List.of("general"),
                    Stream.of("reference.found", "reference.sound")
                            .map(Catalogue.BUILT_IN::get)
                            .toList(),
                    Limits.general(),
                    Contract.DEFAULTS)
            .newEvaluation(new FindingsCache(), Map.of());

    @Test
    void aRuleThatNoBranchDecidesIsAFaultAtOnceThoughNothingWasRaised() {
        evaluation.insert(new Link("lot", "", Link.State.FOUND, Link.Reliance.NONE, null, ""));
        evaluation.insert(new Link("retestOf", "", Link.State.FOUND, Link.Reliance.NONE, null, ""));

        assertThatThrownBy(() -> evaluation.findings(rule -> Citation.contract(null)))
                .hasMessage("No branch of reference.sound decided");
    }

    @Test
    void aGapThatBecomesABreachIsCountedOnce() {
        evaluation.insert(new Link("calibration", "C", Link.State.FOUND, Link.Reliance.FULL, Verdict.INCOMPLETE, ""));
        assertThat(evaluation.soundness()).isEqualTo(new Soundness(0, 1));

        evaluation.insert(new Link("reference", "P", Link.State.FOUND, Link.Reliance.FULL, Verdict.NONCONFORMING, ""));
        assertThat(evaluation.soundness()).isEqualTo(new Soundness(1, 0));

        List<Finding> findings = evaluation.findings(rule -> Citation.contract(null));
        assertThat(findings).extracting(Finding::outcome).containsExactly(Outcome.PASS, Outcome.FAIL);
        assertThat(FindingList.raised(findings)).extracting(Finding::field).containsExactly("reference");
    }
}
