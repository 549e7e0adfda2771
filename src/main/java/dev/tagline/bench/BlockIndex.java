package dev.tagline.bench;

import java.util.function.LongConsumer;

/**
 * Gives the blocks of a {@link SparseMemory} small numbers, their places. Neighbouring blocks form a page and get
 * neighbouring places, so the hash table is small. Blocks whose page was never claimed share the places of the first.
 */
final class BlockIndex {
    final int pageBlocks;

    private final int pageLog;

    /** Pairs of a page's number and its first place, with linear probing. The place is 0 in an empty row. */
    private long[] table = new long[2 * 64];

    private int places;

    /** The blocks in a page are a power of two. */
    BlockIndex(int pageBlocks) {
        this.pageBlocks = pageBlocks;
        pageLog = Integer.numberOfTrailingZeros(pageBlocks);
        places = pageBlocks;
    }

    /** A length past the limit of an array stays there, so that running out reads as a lack of memory. */
    static int doubled(int length) {
        return (int) Math.min(Integer.MAX_VALUE, 2L * length);
    }

    /** Visits every block of every page that has been claimed. */
    void forEach(LongConsumer visitor) {
        for (int row = 0; row < table.length; row += 2) {
            for (int block = 0; table[row + 1] != 0 && block < pageBlocks; block++) {
                visitor.accept(table[row] << pageLog | block);
            }
        }
    }

    /** The place of a block, to read from. */
    int find(long block) {
        return placeIn(rowOf(block >>> pageLog), block);
    }

    /** Some place, which is usually the block's. */
    int guess(long block) {
        return placeIn(firstRowOf(block >>> pageLog), block);
    }

    /** A place that is the block's alone. */
    int claim(long block) {
        int place = find(block);
        if (place >= pageBlocks) {
            return place;
        }
        int first = places;
        places += pageBlocks;
        enter(block >>> pageLog, first);
        int rows = table.length / 2;
        if (places / pageBlocks > rows / 2) {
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
        return (int) table[row + 1] + ((int) block & (pageBlocks - 1));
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
