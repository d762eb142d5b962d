package org.soilcheck.app.report.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.plot.Drawing;
import org.soilcheck.app.report.plot.Plots;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;

/**
 * One result in full, as the reports and the web page show it.
 *
 * @param terms what the contract asks of a lot, and {@code table} the lot's tests; both empty for a test
 * @param quiet the findings that were not raised
 */
public record RecordSheet(
        ResultLine line,
        String standard,
        String source,
        Readings readings,
        Readings terms,
        LotTable table,
        @Nullable Drawing figure,
        @Nullable RequiredContents contents,
        Working working,
        List<FindingText> quiet,
        Wording wording) {
    static RecordSheet of(ResultLine line, Result result, RelatedResults related, Wording wording) {
        Worked worked = result.worked();
        Readings readings = Readings.of(result, wording);
        Detail.OfLot lot = result.detail() instanceof Detail.OfLot detail ? detail : new Detail.OfLot(null, List.of());
        boolean termsElsewhere = worked != null
                && worked.record() instanceof Lot own
                && own.requirement().id() != null;
        return new RecordSheet(
                line,
                worked == null || !(worked.record() instanceof SoilTest)
                        ? ""
                        : standard(worked.provisions().main(), wording),
                result.source().toString(),
                readings,
                termsElsewhere && lot.terms() != null ? Readings.of(lot.terms(), wording) : Readings.NONE,
                LotTable.of(result.detail() instanceof Detail.OfVerification parties ? parties.tests() : lot.tests()),
                Plots.of(result, related.fieldTestsOf(line.id()), wording).orElse(null),
                RequiredContents.of(result, readings, related, wording).orElse(null),
                Working.of(result, wording),
                result.findings().stream()
                        .filter(finding -> !finding.outcome().isRaised())
                        .sorted(Comparator.comparing(Finding::outcome))
                        .map(finding -> FindingText.of(finding, wording))
                        .toList(),
                wording);
    }

    /** On paper a field test is shown on its reference's curve and along its lot, not in a plot of its own. */
    public @Nullable Drawing printedFigure() {
        return line.type() != null && line.type().isFieldTest() ? null : figure;
    }

    /** The findings that were not raised and are worded in full: all, or only the clauses that were met. */
    public List<FindingText> worded(boolean all) {
        return quiet.stream()
                .filter(check -> all || (check.outcome() == Outcome.PASS && !check.ours()))
                .toList();
    }

    /** The titles of the rest with this outcome, each with its clause. */
    public String named(Outcome outcome) {
        return quiet.stream()
                .filter(check -> check.outcome() == outcome && (check.ours() || outcome != Outcome.PASS))
                .map(check -> check.ours() ? check.title() : check.title() + " (" + check.cited() + ")")
                .collect(Collectors.joining("; "));
    }

    private static String standard(Edition edition, Wording wording) {
        if (edition.inPart()) {
            return wording.heldInPart(edition);
        }
        return List.of(Editions.OTHER_COMPACTION, Editions.FIELD_DENSITY).contains(edition.id()) ? "" : edition.name();
    }
}
