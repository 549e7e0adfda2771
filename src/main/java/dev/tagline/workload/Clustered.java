package dev.tagline.workload;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The LRU stack model: each reference draws a depth from a geometric law, cut off at the bottom of the stack, and the
 * block at that depth moves to the top.
 *
 * <p>The stack lies in a row of slots with its top at the right. A block that moves leaves a hole, and a Fenwick tree
 * over the slots finds the block at any depth in O(log n).
 */
final class Clustered implements Pattern {
    static final int MOST_BLOCKS = 1 << 24;

    private static final int HOLE = -1;

    private final int blocks;
    private final SplittableRandom random;
    private final double logOfRatio;
    private final double chanceWithinStack;
    private final int[] slots;
    private final int[] tree;
    private int firstFree;

    Clustered(int blocks, double meanDepth, SplittableRandom random) {
        this.blocks = blocks;
        this.random = random;
        logOfRatio = -StrictMath.log1p(1 / meanDepth);
        chanceWithinStack = -StrictMath.expm1(blocks * logOfRatio);
        slots = new int[Integer.highestOneBit(3 * blocks)];
        tree = new int[slots.length + 1];
        Arrays.setAll(slots, slot -> slot < blocks ? blocks - 1 - slot : HOLE);
        closeHoles();
    }

    @Override
    public long nextBlock() {
        if (firstFree == slots.length) {
            closeHoles();
        }
        int slot = slotAbove(blocks - 1 - drawDepth());
        int block = slots[slot];
        slots[slot] = HOLE;
        count(slot, -1);
        slots[firstFree] = block;
        count(firstFree++, 1);
        return block;
    }

    private int drawDepth() {
        double depth = StrictMath.log1p(-random.nextDouble() * chanceWithinStack) / logOfRatio;
        return Math.min(blocks - 1, (int) depth);
    }

    /** The slot of the block that has this many blocks below it. */
    private int slotAbove(int below) {
        int slot = 0;
        int left = below;
        for (int step = slots.length / 2; step > 0; step /= 2) {
            if (tree[slot + step] <= left) {
                slot += step;
                left -= tree[slot];
            }
        }
        return slot;
    }

    private void count(int slot, int change) {
        for (int node = slot + 1; node < tree.length; node += Integer.lowestOneBit(node)) {
            tree[node] += change;
        }
    }

    private void closeHoles() {
        firstFree = 0;
        for (int slot = 0; firstFree < blocks; slot++) {
            if (slots[slot] != HOLE) {
                slots[firstFree++] = slots[slot];
            }
        }
        for (int node = 1; node < tree.length; node++) {
            tree[node] = Math.min(node, blocks) - Math.min(node - Integer.lowestOneBit(node), blocks);
        }
    }
}
