package dev.tagline.pipeline;

import dev.tagline.common.Text;

/**
 * What decides when things happen. None of it changes a hit or a miss.
 *
 * @param mshrs how many reads from memory can be outstanding
 * @param writebackBuffer how many writes can wait for memory
 * @param memoryLatency cycles from memory's taking a read to its offering the line
 * @param memoryInterval the fewest cycles from one transfer to the next
 * @param tagLatency cycles that the tag and policy RAMs take to answer
 * @param dataLatency cycles that the data array takes to answer
 * @param detaches whether a miss takes its way at once when its victim's own fill is in flight, and does not stall
 */
public record Timing(
        int mshrs,
        int writebackBuffer,
        int memoryLatency,
        int memoryInterval,
        int tagLatency,
        int dataLatency,
        boolean detaches) {
    public static final Timing DEFAULT = new Timing(16, 8, 100, 4);

    /** The limit of both the MSHRs and the write-back buffer. */
    public static final int MOST_ENTRIES = 256;

    public static final int MOST_LATENCY = 100_000;
    public static final int MOST_INTERVAL = 1_000;
    public static final int MOST_RAM_LATENCY = 32;

    /** How many requests can wait in one MSHR: its miss, and the hits under that fill. */
    public static final int TARGETS = 8;

    /** The request port, Decide and the Data stage's latch. Each cycle of a RAM's latency is one more. */
    private static final int FIXED_PLACES = 3;

    /** With RAMs that answer in one cycle, and misses that wait for their victims' fills. */
    public Timing(int mshrs, int writebackBuffer, int memoryLatency, int memoryInterval) {
        this(mshrs, writebackBuffer, memoryLatency, memoryInterval, 1, 1, false);
    }

    /** The most requests that can be unanswered at once, each of which needs an id. */
    public int requestIds() {
        return mshrs * TARGETS + placesOutsideMshrs();
    }

    public int placesOutsideMshrs() {
        return FIXED_PLACES + tagLatency + dataLatency;
    }

    /** For people. */
    @Override
    public String toString() {
        return Text.count(mshrs, "MSHR") + ", a write-back buffer of " + writebackBuffer + "; memory answers in "
                + Text.count(memoryLatency, "cycle") + ", a line every " + Text.count(memoryInterval)
                + (tagLatency > 1 || dataLatency > 1
                        ? "; tags answer in " + tagLatency + ", data in " + dataLatency
                        : "")
                + (detaches ? "; victims in flight are detached" : "");
    }
}
