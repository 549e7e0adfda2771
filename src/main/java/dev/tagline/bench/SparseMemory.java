package dev.tagline.bench;

import dev.tagline.pipeline.Words;
import java.util.Arrays;

/**
 * What a 64-bit address space holds, by the number of each word. A word that was never written is made from its number,
 * so that a read from the wrong place shows.
 *
 * <p>The host's own cache misses are most of the cost of checking data, so this stores little. Words go in blocks, and a
 * block in which only one word has changed keeps just that word.
 */
final class SparseMemory {
    private static final int MOST_BLOCK_WORDS = 8;
    private static final int PAGE_BLOCKS = 32;

    /** From so many places on, pages are given up if they are mostly empty. */
    private static final int MANY_PLACES = 1 << 20;

    // The forms of a block. Those in between mean that one word has changed, and are its index plus one.
    private static final byte UNCHANGED = 0;
    private static final byte WHOLE = MOST_BLOCK_WORDS + 1;

    /** The words that are stored together. A line is one or more blocks. */
    final int blockWords;

    private final Words words;
    private final int blockLog;

    private BlockIndex index = new BlockIndex(PAGE_BLOCKS);

    /** By a block's place: its form, and its one changed word or else where {@link #wholeBlocks} has it. */
    private byte[] forms = new byte[PAGE_BLOCKS];

    private long[] entries = new long[forms.length];
    private long[] wholeBlocks = new long[MOST_BLOCK_WORDS];
    private int wholeBlocksEnd;

    /** Stored only so that the JIT keeps the reads. */
    long prefetched;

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
        return get(index.find(word >>> blockLog), word);
    }

    /** Changes the bits of a word that a mask chooses. */
    void set(long word, long value, long mask) {
        int place = claim(word);
        set(place, word, Words.merged(get(place, word), value, mask));
    }

    /** Copies out the block that starts with a word. */
    void getBlock(long first, long[] into, int at) {
        copyOut(index.find(first >>> blockLog), first, into, at);
    }

    /** Replaces the block that starts with a word. */
    void setBlock(long first, long[] values) {
        int place = claim(first);
        int changed = 0;
        for (int word = 0; word < blockWords; word++) {
            changed |= values[word] == original(first + word) ? 0 : 1 << word;
        }
        if (forms[place] == WHOLE || Integer.bitCount(changed) > 1) {
            int start = wholeBlock(place, first);
            System.arraycopy(values, 0, wholeBlocks, start, blockWords);
        } else if (changed == 0) {
            forms[place] = UNCHANGED;
        } else {
            int word = Integer.numberOfTrailingZeros(changed);
            forms[place] = formOf(word);
            entries[place] = values[word];
        }
    }

    /** Brings the blocks of these addresses into the host's cache. No branch waits for one, so many are fetched at once. */
    void prefetch(long[] addresses, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            int place = index.guess(wordAt(addresses[i]) >>> blockLog);
            sum += forms[place] + entries[place];
        }
        prefetched = sum;
    }

    private long get(int place, long word) {
        if (forms[place] == WHOLE) {
            return wholeBlocks[(int) entries[place] + inBlock(word)];
        }
        return forms[place] == formOf(word) ? entries[place] : original(word);
    }

    private void set(int place, long word, long value) {
        if (forms[place] == UNCHANGED || forms[place] == formOf(word)) {
            forms[place] = formOf(word);
            entries[place] = value;
        } else {
            int start = wholeBlock(place, word - inBlock(word));
            wholeBlocks[start + inBlock(word)] = value;
        }
    }

    private void copyOut(int place, long first, long[] into, int at) {
        int form = forms[place];
        if (form == WHOLE) {
            System.arraycopy(wholeBlocks, (int) entries[place], into, at, blockWords);
            return;
        }
        for (int word = 0; word < blockWords; word++) {
            into[at + word] = original(first + word);
        }
        if (form != UNCHANGED) {
            into[at + form - 1] = entries[place];
        }
    }

    /** Where a block starts in {@link #wholeBlocks}, which may be a new array afterwards. */
    private int wholeBlock(int place, long first) {
        if (forms[place] != WHOLE) {
            if (wholeBlocksEnd == wholeBlocks.length) {
                wholeBlocks = Arrays.copyOf(wholeBlocks, BlockIndex.doubled(wholeBlocks.length));
            }
            copyOut(place, first, wholeBlocks, wholeBlocksEnd);
            forms[place] = WHOLE;
            entries[place] = wholeBlocksEnd;
            wholeBlocksEnd += blockWords;
        }
        return (int) entries[place];
    }

    /** The place of a word's block, to write in. */
    private int claim(long word) {
        int place = index.claim(word >>> blockLog);
        return place < forms.length ? place : makeRoomFor(word);
    }

    private int makeRoomFor(long word) {
        if (index.pageBlocks > 1 && forms.length >= MANY_PLACES && changedBlocks() < forms.length / 8) {
            giveUpPages();
        } else {
            forms = Arrays.copyOf(forms, BlockIndex.doubled(forms.length));
            entries = Arrays.copyOf(entries, forms.length);
        }
        return index.claim(word >>> blockLog);
    }

    private int changedBlocks() {
        int count = 0;
        for (byte form : forms) {
            count += form == UNCHANGED ? 0 : 1;
        }
        return count;
    }

    /** Indexes each block alone, so that scattered writes do not take a page each. */
    private void giveUpPages() {
        BlockIndex paged = index;
        byte[] oldForms = forms;
        long[] oldEntries = entries;
        index = new BlockIndex(1);
        forms = new byte[oldForms.length];
        entries = new long[oldForms.length];
        paged.forEach(block -> {
            int old = paged.find(block);
            if (old < oldForms.length && oldForms[old] != UNCHANGED) {
                int place = index.claim(block);
                forms[place] = oldForms[old];
                entries[place] = oldEntries[old];
            }
        });
    }

    private long original(long word) {
        return words.madeFrom(~word);
    }

    private byte formOf(long changedWord) {
        return (byte) (inBlock(changedWord) + 1);
    }

    private int inBlock(long word) {
        return (int) word & (blockWords - 1);
    }
}
