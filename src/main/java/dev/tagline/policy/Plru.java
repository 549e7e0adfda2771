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
    private final Ram tree;
    private final int ways;
    private final int levels;

    public Plru(Wiring wiring) {
        ways = wiring.geometry().ways();
        if (Integer.bitCount(ways) != 1) {
            throw new BadInputException("the tree needs a power of two of ways, and this cache has " + ways);
        }
        levels = Integer.numberOfTrailingZeros(ways);
        tree = wiring.perSet("tree", ways - 1);
    }

    @Override
    public void hit(int set, int way) {
        pointAway(set, way);
    }

    @Override
    public int victim(int set) {
        long pointers = tree.get(set);
        int node = 1;
        for (int level = 0; level < levels; level++) {
            node = 2 * node + (int) (pointers >>> (node - 1) & 1);
        }
        return node - ways;
    }

    @Override
    public void fill(int set, int way) {
        pointAway(set, way);
    }

    private void pointAway(int set, int way) {
        long pointers = tree.get(set);
        for (int level = 0; level < levels; level++) {
            int child = (ways + way) >>> level;
            int parentBit = (child >>> 1) - 1;
            pointers = (pointers & ~(1L << parentBit)) | (~child & 1L) << parentBit;
        }
        tree.set(set, pointers);
    }
}
