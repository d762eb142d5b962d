package org.soilcheck.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Gives records the user's values on their way in, and counts them by field. */
record FillingIntake(Intake run, Answers answers, Map<String, Integer> counts) implements Intake {
    @Override
    public void record(RawRecord raw) {
        if (raw.json() instanceof ObjectNode record) {
            answers.fill(record).forEach(field -> counts.merge(field, 1, Integer::sum));
        }
        run.record(raw);
    }

    @Override
    public void unreadable(Source source, String rule, Phrase cause) {
        run.unreadable(source, rule, cause);
    }

    @Override
    public void notice(Source source, Phrase message) {
        run.notice(source, message);
    }
}
