package org.soilcheck.app.cli;

import java.io.PrintWriter;
import org.soilcheck.engine.run.Progress;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Shows on a terminal how far a long run has come. */
final class ProgressLine implements Progress {
    private static final int EVERY = 5000;

    private final PrintWriter err;
    private final Wording wording;

    ProgressLine(PrintWriter err, Wording wording) {
        this.err = err;
        this.wording = wording;
    }

    @Override
    public void read(int records) {
        if (records % EVERY == 0) {
            show(wording.say(Phrase.of("cli.reading").with("count", records)));
        }
    }

    @Override
    public void judged(int results, int total) {
        if (results == total && total >= EVERY) {
            show("");
        } else if (results % EVERY == 0) {
            show(wording.say(Phrase.of("cli.judging").with("count", results).with("total", total)));
        }
    }

    private void show(String text) {
        err.printf("\r%-50s\r", text).flush();
    }
}
