package org.soilcheck.app.web.form;

import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** The input that a form makes. Its faults name fields by their labels alone, since nobody typed the keys. */
public final class TypedInput {
    private static final String NAME = "form.json";

    private TypedInput() {}

    public static Input of(String json) {
        Input plain = Input.json(NAME, json);
        return new Input(
                NAME,
                plain.opener(),
                (name, in, run) -> plain.reader().read(name, in, new Intake() {
                    @Override
                    public void record(RawRecord raw) {
                        run.record(new RawRecord(raw.json(), raw.source(), field -> raw.source(), raw.faults()));
                    }

                    @Override
                    public void unreadable(Source source, String rule, Phrase cause) {
                        run.unreadable(source, rule, cause);
                    }

                    @Override
                    public void notice(Source source, Phrase message) {
                        run.notice(source, message);
                    }
                }));
    }
}
