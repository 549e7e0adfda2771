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

    /**
     * The state after so many draws from a seed. A step is linear in the state's bits, so it is known from what it makes
     * of each bit alone, and can be doubled for each binary digit of the count.
     */
    public static int start(int seed, long skip) {
        int[] jumpOfBit = new int[Integer.SIZE];
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            jumpOfBit[bit] = step(1 << bit);
        }
        int start = seed;
        for (long left = skip; left > 0; left >>= 1) {
            start = (left & 1) == 0 ? start : jump(jumpOfBit, start);
            int[] half = jumpOfBit.clone();
            for (int bit = 0; bit < Integer.SIZE; bit++) {
                jumpOfBit[bit] = jump(half, half[bit]);
            }
        }
        return start;
    }

    private static int jump(int[] jumpOfBit, int state) {
        int after = 0;
        for (int bits = state; bits != 0; bits &= bits - 1) {
            after ^= jumpOfBit[Integer.numberOfTrailingZeros(bits)];
        }
        return after;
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
