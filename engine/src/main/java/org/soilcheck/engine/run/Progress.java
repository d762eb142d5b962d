package org.soilcheck.engine.run;

/** Is told how far a run has come. It is called often, on the thread that runs it. */
public interface Progress {
    Progress NONE = new Progress() {};

    default void read(int records) {}

    default void judged(int results, int total) {}
}
