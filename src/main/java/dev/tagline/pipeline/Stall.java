package dev.tagline.pipeline;

import java.util.Locale;

/** Why the request in Decide cannot leave. A stalled cycle is put down to the first cause that holds. */
public enum Stall {
    /** The victim's own fill is in flight. */
    VICTIM,
    /** A miss finds no free MSHR. */
    MSHRS,
    /** A hit under a fill finds that MSHR's targets all taken. */
    TARGETS,
    /** A write to memory finds the write-back buffer full, or a miss waits for its own line's write-back. */
    WRITEBACK,
    /** The requester has not taken the last response. */
    RESPONSE,
    /** A line from memory, or work that waited for it, has the Data stage. */
    REFILL;

    /** What results call it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
