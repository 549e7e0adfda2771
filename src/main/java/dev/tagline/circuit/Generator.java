package dev.tagline.circuit;

import dev.tagline.cache.Keys;
import dev.tagline.cache.Wiring;
import java.util.List;

/** A cache's one source of pseudo-random choices. It steps once per draw, and counts its draws. */
public interface Generator {
    /** Draws one of so many ways. */
    int way(int ways);

    /** Draws an event with a chance of 1 in 2^throttle. */
    boolean rare(int throttle);

    static Generator of(Wiring wiring) {
        Keys keys = wiring.keys();
        boolean libc =
                keys.choice("rng", "the generator", List.of("lfsr", "libc")).equals("libc");
        long seed = keys.whole("seed", "its seed", 1, 1, libc ? Integer.MAX_VALUE : 0xFFFF_FFFFL);
        long skip = keys.whole("skip", "draws to discard first", 0, 0, 0xFFFF_FFFFL);
        return libc ? new LibcRandom(wiring, (int) seed, skip) : new Lfsr(wiring, (int) seed, skip);
    }
}
