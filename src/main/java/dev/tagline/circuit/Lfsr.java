package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Register;

/** A 32-bit linear-feedback generator: Marsaglia's xorshift with the shifts 13, 17 and 5. */
public final class Lfsr implements Generator {
    private final Register state;
    private final Register draws;

    Lfsr(Wiring wiring, int seed, long skip) {
        state = wiring.registers().register("lfsr", Integer.SIZE);
        draws = wiring.statistic(Statistics.DRAWS);
        state.set(start(seed, skip));
    }

    /** The state after so many draws from a seed. */
    public static int start(int seed, long skip) {
        int start = seed;
        for (long i = 0; i < skip; i++) {
            start = step(start);
        }
        return start;
    }

    @Override
    public int way(int ways) {
        // The upper half of a draw could not reach every way of a set of more than 2^16.
        int bits = ways <= 1 << Short.SIZE ? Short.SIZE : Integer.SIZE;
        return (int) (((draw() >>> (Integer.SIZE - bits)) * ways) >>> bits);
    }

    @Override
    public boolean rare(int throttle) {
        return draw() >>> (Integer.SIZE - throttle) == 0;
    }

    private long draw() {
        int next = step((int) state.get());
        state.set(next);
        draws.add(1);
        return Integer.toUnsignedLong(next);
    }

    private static int step(int state) {
        int x = state ^ state << 13;
        x ^= x >>> 17;
        return x ^ x << 5;
    }
}
