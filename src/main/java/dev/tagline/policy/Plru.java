package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.common.BadInputException;
import dev.tagline.register.Ram;

/**
 * Tree pseudo-LRU. Each node of a binary tree over the ways points to its less recently used half, 1 for the upper.
 * Nodes are numbered as in a heap, from 1 at the root; node <i>n</i> is bit <i>n</i> - 1, and way <i>w</i> is leaf W +
 * <i>w</i>.
 */
public final class Plru implements Policy {
    /** So many levels of the tree lead to one of eight ways, and are followed by one look-up. */
    private static final int TOP_LEVELS = 3;

    private final Ram tree;
    private final int ways;
    private final int levels;
    private final int topLevels;

    /** Wiring, not state: for each way, the nodes off its path, and the values that point its path away from it. */
    private final long[] offPath;

    private final long[] away;

    /** Wiring too: the node that each setting of the top levels leads to. */
    private final byte[] belowTop;

    public Plru(Wiring wiring) {
        ways = wiring.geometry().ways();
        if (Integer.bitCount(ways) != 1) {
            throw new BadInputException("the tree needs a power of two of ways, and this cache has " + ways);
        }
        levels = Integer.numberOfTrailingZeros(ways);
        topLevels = Math.min(levels, TOP_LEVELS);
        tree = wiring.perSet("tree", ways - 1);
        offPath = new long[ways];
        away = new long[ways];
        for (int way = 0; way < ways; way++) {
            offPath[way] = -1;
            for (int node = ways + way; node > 1; node /= 2) {
                long parent = 1L << (node / 2 - 1);
                offPath[way] &= ~parent;
                away[way] |= node % 2 == 0 ? parent : 0;
            }
        }
        belowTop = new byte[1 << ((1 << topLevels) - 1)];
        for (int pointers = 0; pointers < belowTop.length; pointers++) {
            belowTop[pointers] = (byte) descend(pointers, 1, topLevels);
        }
    }

    @Override
    public void hit(int set, int way) {
        pointAway(set, way);
    }

    @Override
    public int victim(int set) {
        long pointers = tree.get(set);
        return descend(pointers, belowTop[(int) pointers & (belowTop.length - 1)], levels - topLevels) - ways;
    }

    @Override
    public void fill(int set, int way) {
        pointAway(set, way);
    }

    private void pointAway(int set, int way) {
        tree.set(set, (tree.get(set) & offPath[way]) | away[way]);
    }

    /** The node that the pointers lead to, so many levels below this one. */
    private static int descend(long pointers, int from, int steps) {
        long byNode = pointers << 1;
        int node = from;
        for (int step = 0; step < steps; step++) {
            node = 2 * node + (int) (byNode >>> node & 1);
        }
        return node;
    }
}
