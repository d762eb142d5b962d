package org.soilcheck.intake.internal.cells;

/** The memory that one file's cells may take: a third of the heap, which leaves room for its records. The share is ours. */
final class MemoryBudget {
    static final long BYTES = Runtime.getRuntime().maxMemory() / 3;

    private long left = BYTES;

    void take(long bytes) {
        left -= bytes;
        if (left < 0) {
            throw UnreadableFile.tooLarge();
        }
    }
}
