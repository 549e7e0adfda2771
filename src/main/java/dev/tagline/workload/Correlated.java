package dev.tagline.workload;

import java.util.SplittableRandom;

/**
 * References in bursts, which make a block look popular when it is not. A few blocks are drawn at random, each is given
 * one reference and a burst more, and those references are shuffled together; then the next few are drawn.
 */
final class Correlated implements Pattern {
    private final long blocks;
    private final int referencesPerBlock;
    private final SplittableRandom random;
    private final long[] due;
    private int remaining;

    Correlated(long blocks, int burst, int overlap, SplittableRandom random) {
        this.blocks = blocks;
        this.random = random;
        referencesPerBlock = 1 + burst;
        due = new long[overlap * referencesPerBlock];
    }

    @Override
    public long nextBlock() {
        if (remaining == 0) {
            for (; remaining < due.length; remaining++) {
                due[remaining] = remaining % referencesPerBlock == 0 ? random.nextLong(blocks) : due[remaining - 1];
            }
        }
        int chosen = random.nextInt(remaining);
        long block = due[chosen];
        due[chosen] = due[--remaining];
        return block;
    }
}
