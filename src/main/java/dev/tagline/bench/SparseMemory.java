package dev.tagline.bench;

import dev.tagline.pipeline.Words;
import java.util.Arrays;

/**
 * What a 64-bit address space holds, by the number of each word. A word that was never written is made from its number,
 * so that a read from the wrong place shows.
 *
 * <p>Only blocks that have been written take memory. They lie in the order of their first writes, so a trace that streams
 * through its memory streams through the host's too. A small hash table finds a page, which lists its blocks.
 */
final class SparseMemory {
    private static final int MOST_BLOCK_WORDS = 8;
    private static final int PAGE_BLOCKS = 32;

    /** Place 0 of the pages and of the values is never used, so that 0 can stand for none. */
    private static final int NONE = 0;

    /** The words that are stored together. A line is one or more blocks. */
    final int blockWords;

    private final Words words;
    private final int blockLog;

    /** Pairs of a page's number and its place in {@link #pages}, with linear probing. */
    private long[] table = new long[2 * 64];

    /** For each block of each page, its place in {@link #values}. */
    private int[] pages = new int[2 * PAGE_BLOCKS];

    private long[] values = new long[2 * MOST_BLOCK_WORDS];
    private int pagesEnd = PAGE_BLOCKS;
    private int valuesEnd = MOST_BLOCK_WORDS;

    SparseMemory(Words words) {
        this.words = words;
        blockWords = Math.max(1, Math.min(MOST_BLOCK_WORDS, words.perLine()));
        blockLog = Integer.numberOfTrailingZeros(blockWords);
    }

    /** The number of the word at an address. */
    long wordAt(long address) {
        return address >>> Integer.numberOfTrailingZeros(words.bytes());
    }

    long get(long word) {
        int block = find(word);
        return block == NONE ? original(word) : values[block + inBlock(word)];
    }

    /** Changes the bits of a word that a mask chooses. */
    void set(long word, long value, long mask) {
        int at = claim(word) + inBlock(word);
        values[at] = Words.merged(values[at], value, mask);
    }

    /** Copies out the block that starts with a word. */
    void getBlock(long first, long[] into, int at) {
        int block = find(first);
        if (block == NONE) {
            putOriginals(first, into, at);
            return;
        }
        for (int word = 0; word < blockWords; word++) {
            into[at + word] = values[block + word];
        }
    }

    /** The place of a word's block, for {@link #put}. The block is stored if it was not. */
    int claim(long word) {
        int block = find(word);
        return block != NONE ? block : add(word);
    }

    void put(int place, long value) {
        values[place] = value;
    }

    private int find(long word) {
        long block = word >>> blockLog;
        return pages[(int) table[rowOf(pageOf(block)) + 1] + inPage(block)];
    }

    private int add(long word) {
        long block = word >>> blockLog;
        int page = (int) table[rowOf(pageOf(block)) + 1];
        if (page == NONE) {
            page = addPage(pageOf(block));
        }
        if (valuesEnd == values.length) {
            values = Arrays.copyOf(values, doubled(values.length));
        }
        int place = valuesEnd;
        valuesEnd += blockWords;
        pages[page + inPage(block)] = place;
        putOriginals(block << blockLog, values, place);
        return place;
    }

    private int addPage(long number) {
        if (pagesEnd == pages.length) {
            pages = Arrays.copyOf(pages, doubled(pages.length));
        }
        int page = pagesEnd;
        pagesEnd += PAGE_BLOCKS;
        enter(number, page);
        int rows = table.length / 2;
        if (pagesEnd / PAGE_BLOCKS > rows / 2) {
            long[] old = table;
            table = new long[doubled(old.length)];
            for (int row = 0; row < old.length; row += 2) {
                if (old[row + 1] != NONE) {
                    enter(old[row], old[row + 1]);
                }
            }
        }
        return page;
    }

    private void enter(long number, long page) {
        int row = rowOf(number);
        table[row] = number;
        table[row + 1] = page;
    }

    /** Where the table has a page, or else would put it. */
    private int rowOf(long page) {
        int evenRows = table.length - 2;
        int row = (int) ((page * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(evenRows)) & evenRows;
        while (table[row] != page && table[row + 1] != NONE) {
            row = (row + 2) & evenRows;
        }
        return row;
    }

    private void putOriginals(long first, long[] into, int at) {
        for (int word = 0; word < blockWords; word++) {
            into[at + word] = original(first + word);
        }
    }

    private long original(long word) {
        return words.madeFrom(~word);
    }

    private int inBlock(long word) {
        return (int) word & (blockWords - 1);
    }

    private static long pageOf(long block) {
        return block >>> Integer.numberOfTrailingZeros(PAGE_BLOCKS);
    }

    private static int inPage(long block) {
        return (int) block & (PAGE_BLOCKS - 1);
    }

    /** Asks for more than any array can have, when need be, so that running out reads as a lack of memory. */
    private static int doubled(int length) {
        return (int) Math.min(Integer.MAX_VALUE, 2L * length);
    }
}
