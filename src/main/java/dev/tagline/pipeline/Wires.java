package dev.tagline.pipeline;

/** The control wires of one cycle, as bits of an {@code int}. */
public final class Wires {
    public static final int REQUEST_VALID = 1;
    public static final int REQUEST_READY = 1 << 1;
    public static final int RESPONSE_VALID = 1 << 2;
    public static final int RESPONSE_READY = 1 << 3;
    public static final int MEMORY_REQUEST_VALID = 1 << 4;
    public static final int MEMORY_REQUEST_READY = 1 << 5;
    public static final int MEMORY_RESPONSE_VALID = 1 << 6;
    public static final int MEMORY_RESPONSE_READY = 1 << 7;
    public static final int MEMORY_WRITE = 1 << 8;

    /** Inside the pipeline: the Data stage does its work and takes more. */
    static final int ADVANCE = 1 << 9;

    /** Inside the pipeline: what the Data stage takes comes from the oldest MSHR. */
    static final int REFILL = 1 << 10;

    /** Inside the pipeline: the clock edge would change a register even if no channel transferred. */
    static final int MOVING = 1 << 11;

    /** Inside the pipeline: the next MSHR to be sent reads nothing, and is passed over. */
    static final int EMPTY_READ = 1 << 12;

    /* A channel transfers when it has both of its wires. */
    public static final int REQUEST = REQUEST_VALID | REQUEST_READY;
    public static final int RESPONSE = RESPONSE_VALID | RESPONSE_READY;
    public static final int MEMORY_REQUEST = MEMORY_REQUEST_VALID | MEMORY_REQUEST_READY;
    public static final int MEMORY_RESPONSE = MEMORY_RESPONSE_VALID | MEMORY_RESPONSE_READY;

    private static final int ALL_VALID = REQUEST_VALID | RESPONSE_VALID | MEMORY_REQUEST_VALID | MEMORY_RESPONSE_VALID;
    private static final int FIRST_STALL = 16;

    private Wires() {}

    public static boolean has(int wires, int all) {
        return (wires & all) == all;
    }

    /** Whether the clock edge changes nothing. */
    public static boolean isIdle(int wires) {
        return ((wires & wires >>> 1 & ALL_VALID) | (wires & MOVING)) == 0;
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves the process.
    public static int of(Stall cause) {
        return (cause.ordinal() + 1) << FIRST_STALL;
    }

    /** 0 in a cycle without a stall; else one more than the ordinal of its cause. */
    public static int stallNumber(int wires) {
        return wires >>> FIRST_STALL;
    }
}
