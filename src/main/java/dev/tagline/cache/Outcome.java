package dev.tagline.cache;

/** What one access did, as flags in a byte. A miss without {@link #BYPASS} filled a line. */
public final class Outcome {
    public static final int WRITE = 1;
    public static final int HIT = 2;
    public static final int WRITEBACK = 4;
    public static final int BYPASS = 8;

    private Outcome() {}
}
