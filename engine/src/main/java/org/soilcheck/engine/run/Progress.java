package org.soilcheck.engine.run;

/** Is told how far a run has come. It is called often, on the thread that runs it. */
public interface Progress {

    /** Does nothing. */
    Progress NONE = new Progress() {};

    /** After each record is read. */
    default void read(int records) {}

    /** After each result is handed over. */
    default void judged(int results, int total) {}
}
