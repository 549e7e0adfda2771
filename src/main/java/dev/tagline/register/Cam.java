package dev.tagline.register;

import dev.tagline.register.host.HashBytes;

/**
 * A content-addressable memory: rows of keys that can be searched, such as a policy's ghosts. Only the keys are on the bill. A search compares
 * hash bytes, and reads a whole key only where one matches.
 */
public final class Cam {

    /** How many entries one call of {@link #candidates} covers. */
    public static final int GROUP = HashBytes.GROUP;

    private final Ram keys;
    private final HashBytes hashes;

    private Cam(Ram keys, HashBytes hashes) {
        this.keys = keys;
        this.hashes = hashes;
    }

    public static Cam declare(Registers registers, String name, int rows, int entries, int width) {
        Ram keys = registers.ram(name, rows, entries, width);
        return new Cam(keys, registers.hashBytes(rows, entries));
    }

    public long get(int row, int entry) {
        return keys.get(row, entry);
    }

    /** Writes a key, which must fit the width. */
    public void set(int row, int entry, long key) {
        keys.set(row, entry, key);
        hashes.set(row, entry, key);
    }

    /** The entries of a group that may hold the key, 0 if none; walk them with {@link #first} and {@link #withoutFirst}. */
    public long candidates(int row, int group, long key) {
        return hashes.candidates(row, group, key);
    }

    public int first(int group, long candidates) {
        return group * GROUP + hashes.firstOf(candidates);
    }

    public static long withoutFirst(long candidates) {
        return candidates & (candidates - 1);
    }
}
