package dev.tagline.analysis;

import java.util.Arrays;

/**
 * An LRU stack that tells a block's depth in O(log n). Blocks are numbered from 0 in the order of their first use.
 *
 * <p>Every use takes the next stamp and makes the block's earlier stamp stale. A block's depth is then the number of
 * later stamps that are not stale. Stale stamps are bits, counted by a binary tree over the words. When the stamps run
 * out, the live ones are numbered afresh, so memory follows the number of blocks and not the length of the trace.
 */
final class RecencyStack {
    static final int FIRST_USE = -1;
    static final int MOST_BLOCKS = 1 << 28;

    private static final int FEWEST_WORDS = 16;
    private static final int STAMPS_PER_BLOCK = 4;

    private int[] stamps = new int[Long.SIZE];
    private long[] stale = new long[FEWEST_WORDS];

    /** Node n has children 2n and 2n + 1, and the leaves are the words of {@link #stale}. */
    private int[] staleBelow = new int[2 * FEWEST_WORDS];

    private int size;
    private int nextStamp;

    @SuppressWarnings("UnusedVariable") // Written so that the compiler keeps the loads of prefetch().
    private int prefetched;

    int size() {
        return size;
    }

    /** Loads the stamps of blocks that are about to be used, so that the host fetches many at once. */
    void prefetch(int[] blocks, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += stamps[blocks[i] & (stamps.length - 1)];
        }
        prefetched = sum;
    }

    /** Moves a block to the top, and returns its depth before that, or {@link #FIRST_USE}. */
    int use(int block) {
        if (nextStamp == stale.length * Long.SIZE) {
            renumber();
        }
        int depth = FIRST_USE;
        if (block < size) {
            depth = depthOf(stamps[block], 1);
        } else if (size++ == stamps.length) {
            stamps = Arrays.copyOf(stamps, 2 * stamps.length);
        }
        stamps[block] = nextStamp++;
        return depth;
    }

    /** How many other blocks were used since this one. */
    int depth(int block) {
        return depthOf(stamps[block], 0);
    }

    /** One walk to the root both counts the later stale stamps and, if {@code retired} is 1, adds this one. */
    private int depthOf(int stamp, int retired) {
        int word = stamp / Long.SIZE;
        int staleLater = Long.bitCount(stale[word] >>> stamp);
        stale[word] |= (long) retired << stamp;
        for (int node = stale.length + word; node > 1; node >>= 1) {
            int ifLeftChild = (node & 1) - 1;
            staleLater += staleBelow[node ^ 1] & ifLeftChild;
            staleBelow[node] += retired;
        }
        return nextStamp - 1 - stamp - staleLater;
    }

    private void renumber() {
        int[] staleBefore = new int[stale.length];
        for (int word = 1; word < stale.length; word++) {
            staleBefore[word] = staleBefore[word - 1] + Long.bitCount(stale[word - 1]);
        }
        for (int block = 0; block < size; block++) {
            int stamp = stamps[block];
            int word = stamp / Long.SIZE;
            stamps[block] = stamp - staleBefore[word] - Long.bitCount(stale[word] & ((1L << stamp) - 1));
        }
        nextStamp = size;
        int words = Math.max(FEWEST_WORDS, Integer.highestOneBit(size / Long.SIZE) * STAMPS_PER_BLOCK);
        stale = new long[words];
        staleBelow = new int[2 * words];
    }
}
