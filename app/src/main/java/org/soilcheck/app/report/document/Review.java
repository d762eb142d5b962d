package org.soilcheck.app.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.soilcheck.app.report.model.ReviewLine;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** The review of a submission: what the laboratory reports, beside what its readings give. */
public final class Review {
    private static final List<Integer> WIDTHS = List.of(13, 20, 11, 11, 11, 11, 23);

    private Review() {}

    public static Document of(Run run, Wording wording) {
        List<ReviewLine> differences = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        Summary summary = run.forEach(result -> {
            differences.addAll(ReviewLine.of(result, run, wording));
            if (result.worked() == null) {
                unreadable.add(result.name());
            }
        });
        String title = wording.say("review.title");
        List<Block> blocks = new ArrayList<>(List.of(Block.Paragraph.of(Block.Style.TITLE, title)));
        run.project().ifPresent(project -> blocks.add(Block.Paragraph.of(Block.Style.CENTRED, project)));
        if (!unreadable.isEmpty()) {
            blocks.add(Block.Paragraph.labelled(wording.say("review.unreadable"), String.join(", ", unreadable)));
        }
        blocks.addAll(blocks(differences, differences.size(), wording));
        blocks.addAll(SummaryReport.notices(run.basis(), wording));
        return new Document(title, List.of(new Page(title, blocks, false)), summary);
    }

    /** The counts, and a table of at most so many of the gravest. */
    public static List<Block> blocks(List<ReviewLine> differences, int most, Wording wording) {
        if (differences.isEmpty()) {
            return List.of(Block.Paragraph.of(Block.Style.PLAIN, wording.say("review.none")));
        }
        List<String> headings = ReviewLine.headings(wording);
        Phrase counts = Phrase.of(differences.size() > most ? "review.counts-cut" : "review.counts")
                .with("count", differences.size())
                .with("shown", most)
                .with(
                        "differing",
                        differences.stream()
                                .filter(one -> one.outcome().isRaised())
                                .count());
        return List.of(
                Block.Paragraph.of(Block.Style.PLAIN, wording.say(counts)),
                new Block.Table(
                        IntStream.range(0, headings.size())
                                .mapToObj(i -> new Block.Column(headings.get(i), WIDTHS.get(i), i >= 2 && i <= 4))
                                .toList(),
                        differences.stream()
                                .sorted(ReviewLine.GRAVEST_FIRST)
                                .limit(most)
                                .map(one -> new Block.Row(one.cells(wording), tone(one.outcome())))
                                .toList()));
    }

    private static Block.Tone tone(Outcome outcome) {
        return outcome == Outcome.FAIL ? Block.Tone.POOR : outcome.isRaised() ? Block.Tone.DOUBTFUL : Block.Tone.USUAL;
    }
}
