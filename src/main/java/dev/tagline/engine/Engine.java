package dev.tagline.engine;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Outcome;
import java.util.Map;

/** Tags and a policy, in sets of any width. A choice of sectors has a bit for each sector of a line. */
public interface Engine extends AutoCloseable {
    /** The slot of a line that the cache does not hold. */
    int NO_SLOT = -1;

    /** Shows the policy the next access's kind, master and PC. */
    default void present(int kind, int master, long pc) {}

    /** Performs an access of so many bytes, up to its line's end, and returns its {@link Outcome}. A write is 1. */
    int access(long address, int write, int bytes);

    /** Brings what these accesses will need into the host's cache. It changes no result. */
    default void lookAhead(long[] addresses, int from, int to) {}

    /** Where the latest access's line is now, as set x ways + way, or {@link #NO_SLOT}. */
    int slot();

    /** The sectors that the latest access touched. */
    long touched();

    /** The sectors that it read from the next level. */
    long fetched();

    /** The dirty sectors of the line that it evicted. */
    long writtenBack();

    /** The address of that line, if it had any. */
    long victim();

    /** The engine that takes this one's place, in the same state, with tags for wider addresses. */
    Engine widened(int addressBits);

    Bill bill();

    /** The present value of each statistic that the policy keeps, by name. */
    Map<String, Long> statistics();

    @Override
    void close();
}
