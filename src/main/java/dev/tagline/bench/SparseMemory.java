package dev.tagline.bench;

import dev.tagline.pipeline.Words;

/**
 * What a 64-bit address space holds. A word that was never written is made from its address, so that a read from the
 * wrong place shows; only the others take memory, in a hash table with linear probing.
 */
final class SparseMemory {
    private static final int FIRST_ROOM = 1 << 6;

    private final Words words;
    private long[] addresses = new long[FIRST_ROOM];
    private long[] values = new long[FIRST_ROOM];
    private boolean[] taken = new boolean[FIRST_ROOM];
    private int size;

    SparseMemory(Words words) {
        this.words = words;
    }

    long get(long wordAddress) {
        int at = placeOf(wordAddress);
        return taken[at] ? values[at] : original(wordAddress);
    }

    void set(long wordAddress, long value) {
        int at = placeOf(wordAddress);
        if (taken[at]) {
            values[at] = value;
        } else if (value != original(wordAddress)) {
            put(at, wordAddress, value);
            if (++size > taken.length / 2) {
                grow();
            }
        }
    }

    private long original(long wordAddress) {
        return words.madeFrom(~wordAddress);
    }

    private int placeOf(long wordAddress) {
        // A line's words are used together, so each eight neighbours get neighbouring places.
        long word = wordAddress >>> Integer.numberOfTrailingZeros(words.bytes());
        int at = (int) (Words.scrambled(word >>> 3) + (word & 7)) & (taken.length - 1);
        while (taken[at] && addresses[at] != wordAddress) {
            at = (at + 1) & (taken.length - 1);
        }
        return at;
    }

    private void put(int at, long wordAddress, long value) {
        taken[at] = true;
        addresses[at] = wordAddress;
        values[at] = value;
    }

    private void grow() {
        long[] oldAddresses = addresses;
        long[] oldValues = values;
        boolean[] oldTaken = taken;
        addresses = new long[2 * oldTaken.length];
        values = new long[addresses.length];
        taken = new boolean[addresses.length];
        for (int old = 0; old < oldTaken.length; old++) {
            if (oldTaken[old]) {
                put(placeOf(oldAddresses[old]), oldAddresses[old], oldValues[old]);
            }
        }
    }
}
