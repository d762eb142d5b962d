package org.soilcheck.app.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.soilcheck.app.report.model.Tally;
import org.soilcheck.app.report.model.Working;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.app.report.output.Streaming;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.finding.Wording;

/** The {@code text} format: each verdict, its main quantities and what was raised; then a tally. */
public final class TextReport {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final String RED = "1;31";
    private static final String GREEN = "1;32";
    private static final String YELLOW = "1;33";
    private static final String FAINT = "2";

    private final ReportOptions options;
    private final Wording wording;
    private final StringBuilder text = new StringBuilder();

    private TextReport(ReportOptions options) {
        this.options = options;
        this.wording = options.wording();
    }

    public static Summary write(Run run, ReportOptions options, OutputStream out) throws IOException {
        out.write(basis(run.basis(), options).getBytes(UTF_8));
        Closing closing = run.size() > Closing.LONG_RUN ? new Closing(options.wording()) : null;
        Summary summary = Streaming.write(
                run,
                result -> options.shown().includes(result) ? result(result, options) + "\n" : "",
                "",
                out,
                closing == null ? null : closing::add);
        TextReport end = new TextReport(options);
        out.write(((closing == null ? "" : closing.text(end::verdict)) + end.tally(summary)).getBytes(UTF_8));
        return summary;
    }

    /** The contract's departures and the notices about the input; empty if there are none. */
    public static String basis(Basis basis, ReportOptions options) {
        TextReport report = new TextReport(options);
        if (!basis.departures().isEmpty()) {
            report.line("", report.wording.say("cli.departures"));
            basis.departures().forEach(departure -> report.line("  - ", report.wording.say(departure)));
        }
        basis.notices()
                .forEach(notice -> report.line(
                        report.outcome(notice) + " ", notice.source() + ": " + report.wording.message(notice)));
        return report.text.isEmpty() ? "" : report.text + "\n";
    }

    /** One record's part of the report. */
    public static String result(Result result, ReportOptions options) {
        TextReport report = new TextReport(options);
        report.heading(result);
        if (result.worked() != null && result.worked().provisions().main().inPart()) {
            report.line(
                    "  ", report.wording.heldInPart(result.worked().provisions().main()));
        }
        // A sound field test with nothing to meet must not read as one that passed.
        if (!result.verdictLabel().equals(result.verdict().label())) {
            report.line("  ", report.wording.say("cli.not-judged"));
        }
        result.raised().forEach(report::finding);
        if (result.detail() instanceof Detail.OfLot lot && (options.all() || result.verdict() != Verdict.ACCEPTED)) {
            report.tests(lot);
        }
        if (options.all()) {
            result.findings().stream()
                    .filter(finding -> !finding.outcome().isRaised())
                    .sorted(Comparator.comparing(Finding::outcome))
                    .forEach(report::finding);
            report.working(Working.of(result, report.wording));
        }
        return report.text.toString();
    }

    private void heading(Result result) {
        String superseded = result.supersededBy() == null
                ? ""
                : "  " + wording.say(Phrase.of("cli.superseded").with("id", result.supersededBy()));
        line(
                coloured(wording.say(result.verdictLabel()), colour(result.verdict())) + "  ",
                requireNonNullElse(result.id(), "?") + "  " + wording.say(result.typeLabel()) + "  (" + result.source()
                        + ")" + superseded);
        if (!result.headline().isEmpty()) {
            line(
                    "  ",
                    result.headline().stream()
                            .map(quantity -> wording.say("quantity." + quantity.name()) + " "
                                    + wording.amount(quantity.amount()))
                            .collect(Collectors.joining("; ")));
        }
    }

    private void finding(Finding finding) {

        line("  " + outcome(finding) + " ", finding.id() + " [" + wording.placeOrClause(finding) + "]");
        line("      ", wording.message(finding));
        String remedy = wording.remedy(finding);
        if (remedy != null) {
            line("      → ", remedy);
        }
    }

    private void tests(Detail.OfLot lot) {
        List<LotTest> shown = lot.tests().stream()
                .filter(test -> options.all() || (test.counts() && test.verdict() != Verdict.ACCEPTED))
                .toList();
        if (!shown.isEmpty()) {
            line("  ", wording.say(options.all() ? "cli.lot-tests" : "cli.lot-tests-open"));
        }
        for (LotTest test : shown) {
            line(
                    "      " + verdict(test.verdict()) + "  ",
                    test.id()
                            + (test.chainage() == null
                                    ? ""
                                    : "  " + test.chainage().text())
                            + (test.degree() == null ? "" : "  K " + wording.amount(test.degree()))
                            + (test.judgedDryDensity() == null ? "" : "  " + wording.amount(test.judgedDryDensity()))
                            + (test.supersededBy() == null
                                    ? ""
                                    : "  "
                                            + wording.say(
                                                    Phrase.of("cli.superseded").with("id", test.supersededBy()))));
        }
    }

    private void working(Working working) {
        if (working.steps().isEmpty()) {
            return;
        }
        line("  ", wording.say("cli.working"));
        for (Working.Step step : working.steps()) {
            line(
                    "      ",
                    step.label() + ": " + step.result() + (step.cited().isEmpty() ? "" : " [" + step.cited() + "]"));
            line("          ", step.sum() + step.result());
            if (!step.note().isEmpty()) {
                line("          ", step.note());
            }
        }
        line("      ", wording.say("formula.legend") + ": " + working.legendText());
    }

    private String tally(Summary summary) {
        Tally.of(summary, wording)
                .forEach(tally -> text.append(tally.text(this::verdict)).append('\n'));
        text.append(wording.say(Phrase.of("cli.tally").with("count", summary.total())));
        if (summary.superseded() > 0) {
            text.append("; ")
                    .append(wording.say(Phrase.of("cli.tally-superseded").with("count", summary.superseded())));
        }
        if (summary.warnings() > 0) {
            text.append("; ").append(wording.say(Phrase.of("cli.tally-warnings").with("count", summary.warnings())));
        }
        return text + "\n";
    }

    private String verdict(Verdict verdict) {
        return coloured(wording.say(verdict.label()), colour(verdict));
    }

    private static String colour(Verdict verdict) {
        return switch (verdict) {
            case UNREADABLE, NONCONFORMING, REJECTED -> RED;
            case INCOMPLETE -> YELLOW;
            case ACCEPTED, CONFORMING -> GREEN;
        };
    }

    private String outcome(Finding finding) {
        return coloured(
                wording.say(finding.outcomeLabel()),
                switch (finding.outcome()) {
                    case FAIL -> RED;
                    case MISSING, WARN -> YELLOW;
                    case PASS -> GREEN;
                    case NOT_CHECKED, NOT_APPLICABLE -> FAINT;
                });
    }

    private String coloured(String word, String colour) {
        return options.colours() ? "\u001B[" + colour + "m" + word + "\u001B[0m" : word;
    }

    /** Users' text must not move the cursor, or start a line that looks like a verdict. */
    public static String printable(String content) {
        return CONTROL.matcher(content).replaceAll(" ");
    }

    private void line(String lead, String content) {
        text.append(lead).append(printable(content)).append('\n');
    }
}
