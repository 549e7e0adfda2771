package dev.tagline.circuit;

/** The names of the statistics that built-in policies keep. */
public final class Statistics {
    /** How often the generator has stepped, not counting {@code skip}. */
    public static final String DRAWS = "draws";

    /** How many ghosts LIRS forgot for lack of room. While there are none, it equals unbounded LIRS. */
    public static final String DROPPED_GHOSTS = "dropped_ghosts";

    /** The set duel's selector, signed. */
    public static final String PSEL = "psel";

    private Statistics() {}
}
