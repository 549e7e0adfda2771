package dev.tagline.engine;

import java.util.Locale;

/**
 * When a read or a fetch also reads a sector ahead of need (Smith, "Cache Memories", Computing Surveys 1982).
 *
 * @param distance which sector, counted from the first one that the access touches
 */
public record Prefetch(Trigger trigger, int distance) {
    public static final Prefetch NONE = new Prefetch(Trigger.NONE, 1);
    public static final int MOST_DISTANCE = 1 << 20;

    public enum Trigger {
        NONE,
        ALWAYS,
        MISS,
        /** A miss, or the first use of a sector that was prefetched. */
        TAGGED
    }

    public boolean isOn() {
        return trigger != Trigger.NONE;
    }

    /** For people, to follow a description of the cache; empty if it is off. */
    public String describe() {
        return isOn()
                ? "; prefetch " + trigger.name().toLowerCase(Locale.ROOT)
                        + (distance > 1 ? ", " + distance + " ahead" : "")
                : "";
    }
}
