package dev.tagline.pipeline;

import dev.tagline.common.Text;

/**
 * What decides when things happen. None of it changes a hit or a miss.
 *
 * @param mshrs how many line reads can be outstanding
 * @param writebackBuffer how many writes can wait for memory
 * @param memoryLatency cycles from memory's taking a read to its offering the line
 * @param memoryInterval the fewest cycles from one transfer to the next
 */
public record Timing(int mshrs, int writebackBuffer, int memoryLatency, int memoryInterval) {
    public static final Timing DEFAULT = new Timing(16, 8, 100, 4);

    /** The limit of both the MSHRs and the write-back buffer. */
    public static final int MOST_ENTRIES = 256;

    public static final int MOST_LATENCY = 100_000;
    public static final int MOST_INTERVAL = 1_000;

    /** How many requests can wait in one MSHR: its miss, and the hits under that fill. */
    public static final int TARGETS = 8;

    /** The port, the three latches and the response register. */
    private static final int PLACES_OUTSIDE_MSHRS = 5;

    /** The most requests that can be unanswered at once, each of which needs an id. */
    public int requestIds() {
        return mshrs * TARGETS + PLACES_OUTSIDE_MSHRS;
    }

    /** For people. */
    @Override
    public String toString() {
        return Text.count(mshrs, "MSHR") + ", a write-back buffer of " + writebackBuffer + "; memory answers in "
                + Text.count(memoryLatency, "cycle") + ", a line every " + Text.count(memoryInterval);
    }
}
