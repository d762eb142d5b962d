package org.soilcheck.engine.input;

import java.io.IOException;
import java.io.InputStream;

/** Turns one format of file into records. */
@FunctionalInterface
public interface RecordReader {
    /** Hands over everything in the stream: each record, and each part that cannot be read. */
    void read(String name, InputStream in, Intake intake) throws IOException;
}
