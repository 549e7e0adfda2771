package dev.tagline.pipeline;

import dev.tagline.cache.Outcome;

/**
 * The control fields that travel with a request, as bits of an {@code int}: its {@link Outcome}, what is still to be done
 * for it, its id, and the word of the line that it names. 0 is a bubble.
 */
public final class Ticket {
    static final int BITS = 30;

    /** It takes an MSHR and reads a line from memory. */
    static final int FETCH = 1 << 5;

    /** It puts a write in the write-back buffer: its victim, or else its own word. */
    public static final int POST = 1 << 6;

    /** The Data stage answers it. */
    public static final int RESPOND = 1 << 7;

    /** Its line has just come from memory. */
    public static final int REFILL = 1 << 8;

    private static final int VALID = 1 << 4;
    private static final int FIRST_ID = 9;
    private static final int FIRST_WORD = 21;

    private Ticket() {}

    public static int of(int id, int write, int word) {
        return word << FIRST_WORD | id << FIRST_ID | VALID | write;
    }

    /** Whether it has any of these flags or those of {@link Outcome}. */
    public static boolean has(int ticket, int flags) {
        return (ticket & flags) != 0;
    }

    public static int outcome(int ticket) {
        return ticket & (VALID - 1);
    }

    public static int id(int ticket) {
        return (ticket & ((1 << FIRST_WORD) - 1)) >>> FIRST_ID;
    }

    static int word(int ticket) {
        return ticket >>> FIRST_WORD;
    }
}
