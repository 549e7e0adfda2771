package dev.tagline.bench;

/**
 * Gives the blocks of a {@link SparseMemory} small numbers, their places. Neighbouring blocks form a page and get
 * neighbouring places, so the hash table is small. Blocks whose page was never claimed share the places of the first.
 */
final class BlockIndex {
    private static final int PAGE_LOG = 5;
    private static final int PAGE_BLOCKS = 1 << PAGE_LOG;

    /** Pairs of a page's number and its first place, with linear probing. The place is 0 in an empty row. */
    private long[] table = new long[2 * 64];

    private int places = PAGE_BLOCKS;

    /** A length past the limit of an array stays there, so that running out reads as a lack of memory. */
    static int doubled(int length) {
        return (int) Math.min(Integer.MAX_VALUE, 2L * length);
    }

    /** One more than the highest place so far. */
    int places() {
        return places;
    }

    /** The place of a block, to read from. */
    int find(long block) {
        return placeIn(rowOf(block >>> PAGE_LOG), block);
    }

    /** Some place, which is usually the block's. */
    int guess(long block) {
        return placeIn(firstRowOf(block >>> PAGE_LOG), block);
    }

    /** A place that is the block's alone. */
    int claim(long block) {
        int place = find(block);
        if (place >= PAGE_BLOCKS) {
            return place;
        }
        int first = places;
        places += PAGE_BLOCKS;
        enter(block >>> PAGE_LOG, first);
        int rows = table.length / 2;
        if (places / PAGE_BLOCKS > rows / 2) {
            grow();
        }
        return first + place;
    }

    private void grow() {
        long[] old = table;
        table = new long[doubled(old.length)];
        for (int row = 0; row < old.length; row += 2) {
            if (old[row + 1] != 0) {
                enter(old[row], old[row + 1]);
            }
        }
    }

    private void enter(long page, long firstPlace) {
        int row = rowOf(page);
        table[row] = page;
        table[row + 1] = firstPlace;
    }

    private int placeIn(int row, long block) {
        return (int) table[row + 1] + ((int) block & (PAGE_BLOCKS - 1));
    }

    /** Where the table has a page, or else would put it. */
    private int rowOf(long page) {
        int row = firstRowOf(page);
        while (table[row] != page && table[row + 1] != 0) {
            row = (row + 2) & (table.length - 2);
        }
        return row;
    }

    /** Fibonacci hashing: the highest bits of a product. */
    private int firstRowOf(long page) {
        int evenRows = table.length - 2;
        return (int) ((page * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(evenRows)) & evenRows;
    }
}
