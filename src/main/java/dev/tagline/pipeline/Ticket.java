package dev.tagline.pipeline;

import dev.tagline.cache.Outcome;

/**
 * The control fields that travel with a request, as bits of an {@code int}: the flags of its {@link Outcome}, what is
 * still to be done for it, and its id. 0 is a bubble.
 */
public final class Ticket {
    static final int BITS = 28;

    /** It reads from memory. */
    static final int FETCH = 1 << 9;

    /** It puts a write in the write-back buffer: its victim, or else its own data. */
    public static final int POST = 1 << 10;

    /** The Data stage answers it. */
    public static final int RESPOND = 1 << 11;

    /** What it read has just come from memory. */
    public static final int REFILL = 1 << 12;

    /** Its line has a place in the data array. */
    static final int HAS_SLOT = 1 << 13;

    /** Its line is new in that place. */
    static final int REPLACES = 1 << 14;

    private static final int VALID = 1 << 8;
    private static final int FIRST_ID = 16;

    /** No request, but the write-back of a line that lost its way while its fill was in flight. */
    static final int LATE_WRITEBACK = VALID | POST | Outcome.WRITEBACK;

    private Ticket() {}

    public static int of(int id, int write) {
        return id << FIRST_ID | VALID | write;
    }

    /** Whether it has any of these flags or those of {@link Outcome}. */
    public static boolean has(int ticket, int flags) {
        return (ticket & flags) != 0;
    }

    /** The flags of an {@link Outcome}, out of a ticket or a whole outcome. */
    static int outcome(int ticket) {
        return ticket & (VALID - 1);
    }

    public static int id(int ticket) {
        return ticket >>> FIRST_ID;
    }
}
