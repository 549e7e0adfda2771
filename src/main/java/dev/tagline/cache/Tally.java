package dev.tagline.cache;

import dev.tagline.register.host.OffHeap;
import java.util.Objects;

/** Counts {@link Outcome}s. */
public final class Tally {
    /** A loop that is entered often is compiled once as a method, and not also in mid-run. */
    private static final int RUN = 256;

    private static final long EACH = 0x0101_0101_0101_0101L;

    private long accesses;
    private long writes;
    private long hits;
    private long writeHits;
    private long writebacks;
    private long bypasses;
    private long writeBypasses;
    private long evictions;
    private long sectorMisses;
    private long sectorsRead;
    private long sectorsWritten;
    private long prefetches;
    private long prefetchFills;
    private long compulsory;
    private long capacity;
    private long conflict;

    public void add(int outcome) {
        accesses++;
        addFlags(outcome & 0xFF);
        sectorsRead += Outcome.sectorsRead(outcome);
        sectorsWritten += Outcome.sectorsWritten(outcome);
        if (outcome >>> Outcome.EXTRAS_SHIFT != 0) {
            addExtras(outcome >>> Outcome.EXTRAS_SHIFT);
        }
    }

    public void add(OutcomeLog log, int from, int to) {
        add(log.flags, from, to);
        if (log.hasTraffic()) {
            addTraffic(log.traffic, from, to);
        }
        if (log.hasExtras()) {
            addExtras(log.extras, from, to);
        }
    }

    public void add(byte[] outcomes, int from, int to) {
        Objects.checkFromToIndex(from, to, outcomes.length);
        accesses += to - from;
        int at = from;
        while (to - at >= Long.BYTES) {
            int end = at + (Math.min(RUN, to - at) & -Long.BYTES);
            addWords(outcomes, at, end);
            at = end;
        }
        for (; at < to; at++) {
            addFlags(outcomes[at]);
        }
    }

    public Counts counts() {
        return new Counts(
                accesses - writes,
                writes,
                hits - writeHits,
                writeHits,
                writebacks,
                bypasses - writeBypasses,
                writeBypasses,
                evictions,
                sectorMisses,
                sectorsRead,
                sectorsWritten,
                prefetches,
                prefetchFills,
                compulsory,
                capacity,
                conflict);
    }

    private void addWords(byte[] outcomes, int from, int to) {
        for (int at = from; at < to; at += Long.BYTES) {
            addFlags(OffHeap.readWord(outcomes, at));
        }
    }

    private void addTraffic(short[] traffic, int from, int to) {
        long read = 0;
        long written = 0;
        for (int at = from; at < to; at++) {
            read += traffic[at] & 0xFF;
            written += traffic[at] >>> Byte.SIZE & 0xFF;
        }
        sectorsRead += read;
        sectorsWritten += written;
    }

    private void addExtras(byte[] extras, int from, int to) {
        Objects.checkFromToIndex(from, to, extras.length);
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            addExtras(OffHeap.readWord(extras, at));
        }
        for (; at < to; at++) {
            addExtras(extras[at]);
        }
    }

    private void addExtras(long extras) {
        prefetches += countExtra(extras, Outcome.PREFETCH);
        prefetchFills += countExtra(extras, Outcome.PREFETCH_FILL);
        evictions += countExtra(extras, Outcome.PREFETCH_EVICTION);
        writebacks += countExtra(extras, Outcome.PREFETCH_WRITEBACK);
        compulsory += countExtra(extras, Outcome.COMPULSORY);
        capacity += countExtra(extras, Outcome.CAPACITY);
        conflict += countExtra(extras, Outcome.CONFLICT);
    }

    /** How many of up to eight outcomes have a flag, given the highest byte of each. */
    private static int countExtra(long extras, int flag) {
        return Long.bitCount(extras & EACH * (flag >>> Outcome.EXTRAS_SHIFT));
    }

    /** Counts up to eight outcomes at once, one in each byte. */
    private void addFlags(long outcomes) {
        long written = outcomes & EACH * Outcome.WRITE;
        writes += Long.bitCount(written);
        hits += Long.bitCount(outcomes & EACH * Outcome.HIT);
        writeHits += Long.bitCount(outcomes & written * Outcome.HIT);
        writebacks += Long.bitCount(outcomes & EACH * Outcome.WRITEBACK);
        bypasses += Long.bitCount(outcomes & EACH * Outcome.BYPASS);
        writeBypasses += Long.bitCount(outcomes & written * Outcome.BYPASS);
        evictions += Long.bitCount(outcomes & EACH * Outcome.EVICTION);
        sectorMisses += Long.bitCount(outcomes & EACH * Outcome.SECTOR_MISS);
    }
}
