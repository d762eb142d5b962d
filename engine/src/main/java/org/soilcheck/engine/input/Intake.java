package org.soilcheck.engine.input;

import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Where a reader puts what it finds. */
public interface Intake {

    /** A record in the public JSON format, which the engine has yet to check. */
    void record(RawRecord record);

    /** A file, line or row that may hold records but cannot be parsed. It gets a result, and no lot is accepted beside it. */
    void unreadable(Source source, String rule, Phrase cause);

    /** Figures, or a whole file, that were passed over and may hold tests. No lot is accepted beside them. */
    default void unread(Source source, Phrase message) {
        unreadable(source, Fault.SYNTAX, message);
    }

    /** What the checker told the reader, such as the meaning of a heading, for every report to list. */
    default void answered(Source source, Phrase message) {
        notice(source, message);
    }

    /** Something that the user should know of the input, which changes no verdict. */
    void notice(Source source, Phrase message);
}
