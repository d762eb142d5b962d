package org.soilcheck.engine.input;

import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Where a reader puts what it finds. */
public interface Intake {
    void record(RawRecord record);

    /** A file, line or row that may hold records but cannot be parsed. It gets a result, and no lot is accepted beside it. */
    void unreadable(Source source, String rule, Phrase cause);

    /** Something that the user should know of the input, which changes no verdict. */
    void notice(Source source, Phrase message);
}
