package dev.tagline.analysis;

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

    private final IntPages stamps = new IntPages();
    private long[] stale = new long[FEWEST_WORDS];

    /** The stale stamps under each node's right child. Node n has children 2n and 2n + 1; the words are the leaves. */
    private int[] staleOnRight = new int[FEWEST_WORDS];

    private int size;
    private int nextStamp;

    int size() {
        return size;
    }

    /** Readies the stamps of blocks that are about to be used. */
    void prefetch(int[] blocks, int count) {
        stamps.reserve(size + count);
        stamps.prefetch(blocks, count);
    }

    /** Moves a block to the top, and returns its depth before that, or {@link #FIRST_USE}. */
    int use(int block) {
        if (nextStamp == stale.length * Long.SIZE) {
            renumber();
        }
        int depth = FIRST_USE;
        if (block < size) {
            depth = depthOf(stamps.get(block), 1);
        } else {
            stamps.reserve(++size);
        }
        stamps.set(block, nextStamp++);
        return depth;
    }

    /** How many other blocks were used since this one. */
    int depth(int block) {
        return depthOf(stamps.get(block), 0);
    }

    /** One walk to the root both counts the later stale stamps and, if {@code retired} is 1, adds this one. */
    private int depthOf(int stamp, int retired) {
        int word = stamp / Long.SIZE;
        int staleLater = Long.bitCount(stale[word] >>> stamp);
        stale[word] |= (long) retired << stamp;
        for (int node = stale.length + word; node > 1; node >>= 1) {
            int isRightChild = node & 1;
            int onRight = staleOnRight[node >> 1];
            staleLater += onRight & (isRightChild - 1);
            staleOnRight[node >> 1] = onRight + (retired & isRightChild);
        }
        return nextStamp - 1 - stamp - staleLater;
    }

    private void renumber() {
        int[] staleBefore = new int[stale.length];
        for (int word = 1; word < stale.length; word++) {
            staleBefore[word] = staleBefore[word - 1] + Long.bitCount(stale[word - 1]);
        }
        for (int block = 0; block < size; block++) {
            int stamp = stamps.get(block);
            int word = stamp / Long.SIZE;
            stamps.set(block, stamp - staleBefore[word] - Long.bitCount(stale[word] & ((1L << stamp) - 1)));
        }
        nextStamp = size;
        int words = Math.max(FEWEST_WORDS, Integer.highestOneBit(size / Long.SIZE) * STAMPS_PER_BLOCK);
        stale = new long[words];
        staleOnRight = new int[words];
    }
}
