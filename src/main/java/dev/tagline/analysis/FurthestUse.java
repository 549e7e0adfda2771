package dev.tagline.analysis;

import dev.tagline.cache.Geometry;
import dev.tagline.engine.wide.WidePolicy;
import dev.tagline.register.Declaration;
import java.util.List;

/**
 * Belady's rule for sets of any width. Each set has a heap of its ways, with the furthest next use on top. An entry is
 * one number: the next use, then the way counted downwards so that a tie goes to the lowest.
 */
final class FurthestUse implements WidePolicy {
    private static final int WAY_BITS = 26;
    private static final int WAY_FIELD = (1 << WAY_BITS) - 1;

    private final int ways;
    private final boolean bypass;
    private final long[] heaps;

    /** For each slot, where its way is in the set's heap. */
    private final int[] places;

    private final int[] sizes;
    private long nextUse;

    FurthestUse(Geometry geometry, boolean bypass) {
        this.bypass = bypass;
        ways = geometry.ways();
        heaps = new long[geometry.sets() * ways];
        places = new int[heaps.length];
        sizes = new int[geometry.sets()];
    }

    /** Says when the line of the coming access is used again. {@link NextUsePass#NEVER} is the furthest of all. */
    void foresee(int position) {
        nextUse = Integer.toUnsignedLong(position);
    }

    @Override
    public void hit(int set, int way) {
        raise(set * ways, places[set * ways + way], entry(way));
    }

    @Override
    public int victim(int set) {
        long top = heaps[set * ways];
        return bypass && nextUse >= top >>> WAY_BITS ? BYPASS : wayOf(top);
    }

    @Override
    public void fill(int set, int way) {
        if (sizes[set] < ways) {
            raise(set * ways, sizes[set]++, entry(way));
        } else {
            replaceTop(set * ways, entry(way));
        }
    }

    @Override
    public List<Declaration> declarations() {
        return List.of();
    }

    private void raise(int heap, int from, long entry) {
        int at = from;
        for (; at > 0 && heaps[heap + (at - 1) / 2] < entry; at = (at - 1) / 2) {
            put(heap, at, heaps[heap + (at - 1) / 2]);
        }
        put(heap, at, entry);
    }

    private void replaceTop(int heap, long entry) {
        int at = 0;
        for (int child = 1; child < ways; child = 2 * at + 1) {
            int greater = child + 1 < ways && heaps[heap + child + 1] > heaps[heap + child] ? child + 1 : child;
            if (heaps[heap + greater] < entry) {
                break;
            }
            put(heap, at, heaps[heap + greater]);
            at = greater;
        }
        put(heap, at, entry);
    }

    private void put(int heap, int at, long entry) {
        heaps[heap + at] = entry;
        places[heap + wayOf(entry)] = at;
    }

    private long entry(int way) {
        return nextUse << WAY_BITS | (WAY_FIELD - way);
    }

    private static int wayOf(long entry) {
        return WAY_FIELD - (int) (entry & WAY_FIELD);
    }
}
