package org.soilcheck.app.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.soilcheck.app.report.model.FindingText;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.model.ResultLine;
import org.soilcheck.app.report.model.Tally;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Wording;

/** The report {@code summary}: the lots, and what is still to be done. */
public final class SummaryReport {
    private SummaryReport() {}

    public static Document of(Run run, Wording wording) {
        Overview overview = new Overview(run, wording);
        String title = wording.say("report.summary-title");
        List<Block> blocks = new ArrayList<>(List.of(Block.Paragraph.of(Block.Style.TITLE, title)));
        if (!overview.projects().isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.CENTRED, overview.projects()));
        }
        Tally.of(overview.summary(), wording)
                .forEach(tally -> blocks.add(
                        Block.Paragraph.of(Block.Style.PLAIN, tally.text(verdict -> wording.say(verdict.label())))));
        if (!overview.lots().isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say("report.lots")));
            blocks.add(lots(overview.lots(), wording));
        }
        blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say("report.next")));
        for (ResultLine line : overview.open()) {
            blocks.add(Block.Paragraph.of(
                    Block.Style.STRONG,
                    line.id() + " · " + line.kind(wording) + " · " + wording.say(line.verdictLabel())));
            line.obstacles().forEach(finding -> blocks.add(reason(finding)));
        }
        if (overview.open().isEmpty()) {
            blocks.add(Block.Paragraph.of(
                    Block.Style.PLAIN,
                    wording.say(overview.lines().isEmpty() ? "report.no-records" : "report.nothing-to-mend")));
        }
        List<Block> warnings = overview.lots().stream()
                .flatMap(lot -> lot.raised().stream()
                        .filter(finding -> finding.outcome() == Outcome.WARN)
                        .<Block>map(
                                finding -> new Block.Paragraph(Block.Style.ITEM, lot.id() + ": ", finding.message())))
                .toList();
        if (!warnings.isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say("record.warnings")));
            blocks.addAll(warnings);
        }
        blocks.addAll(notices(run.basis(), wording));
        return new Document(title, List.of(new Page(title, blocks, false)), overview.summary());
    }

    /** What is wrong, on whose word, and what to do. */
    static Block.Paragraph reason(FindingText finding) {
        return new Block.Paragraph(
                Block.Style.ITEM,
                finding.title() + ": ",
                "%s [%s] → %s".formatted(finding.message(), finding.cited(), finding.remedy()));
    }

    /** What was said of the input as a whole, and the contract's departures. */
    static List<Block> notices(Basis basis, Wording wording) {
        List<Block> blocks = new ArrayList<>();
        if (!basis.notices().isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say("report.notices")));
            basis.notices().forEach(notice -> blocks.add(reason(FindingText.of(notice, wording))));
        }
        if (!basis.departures().isEmpty()) {
            blocks.add(Block.Paragraph.of(Block.Style.HEADING, wording.say("report.departures")));
            basis.departures()
                    .forEach(departure -> blocks.add(Block.Paragraph.of(Block.Style.ITEM, wording.say(departure))));
        }
        return blocks;
    }

    private static Block lots(List<ResultLine> lots, Wording wording) {
        return new Block.Table(
                        List.of(
                                new Block.Column(wording.say("field.lot"), 12, false),
                                        new Block.Column(wording.say("column.verdict"), 15, false),
                                new Block.Column(wording.say("field.location"), 30, false),
                                        new Block.Column(wording.say("column.outcome"), 43, false)),
                        lots.stream()
                                .map(lot -> new Block.Row(
                                        List.of(
                                                lot.id(),
                                                wording.say(lot.verdictLabel()),
                                                lot.about(),
                                                lot.figures().stream()
                                                        .map(figure -> figure.label() + ": " + figure.shown())
                                                        .collect(Collectors.joining("; "))),
                                        TestsTable.tone(lot.verdict())))
                                .toList())
                .withoutEmptyColumns();
    }
}
