package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;
import org.jspecify.annotations.Nullable;

/**
 * The time stamps of each line's last few references, as a chain from the latest back. A chain, unlike an array, is
 * made of final fields, which the JIT can fold. Outside it, stamps travel packed in a word with the latest lowest.
 */
public final class History {
    public final Planes latest;
    public final Planes earliest;

    private final int stampBits;
    private final @Nullable History earlier;

    public History(Wiring wiring, int first, int last, int stampBits) {
        this.stampBits = stampBits;
        latest = wiring.perWay("stamp_" + first, stampBits);
        earlier = first < last ? new History(wiring, first + 1, last, stampBits) : null;
        earliest = earlier == null ? latest : earlier.earliest;
    }

    /** Drops a line's earliest stamp, and leaves the latest to be overwritten. */
    public void shift(int set, int way) {
        if (earlier != null) {
            earlier.shift(set, way);
            earlier.latest.copy(set, Ways.only(way), latest);
        }
    }

    /** All of a line's stamps but the earliest, which its next reference would drop. */
    public long retained(int set, int way) {
        return earlier == null ? 0 : latest.get(set, way) | earlier.retained(set, way) << stampBits;
    }

    public void start(int set, int way, long now, long retained) {
        latest.set(set, way, now);
        if (earlier != null) {
            earlier.start(set, way, retained & Bits.low(stampBits), retained >>> stampBits);
        }
    }

    public void rebase(int set, SetClock clock) {
        clock.rebase(set, latest);
        if (earlier != null) {
            earlier.rebase(set, clock);
        }
    }
}
