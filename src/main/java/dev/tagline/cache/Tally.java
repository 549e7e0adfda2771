package dev.tagline.cache;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Counts {@link Outcome}s. */
public final class Tally {
    private static final VarHandle EIGHT_OUTCOMES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101_0101_0101_0101L;

    private long accesses;
    private long writes;
    private long hits;
    private long writeHits;
    private long writebacks;
    private long bypasses;
    private long writeBypasses;

    public void add(int outcome) {
        accesses++;
        addFlags(outcome & 0xFF);
    }

    public void add(byte[] outcomes, int from, int to) {
        accesses += to - from;
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            addFlags((long) EIGHT_OUTCOMES.get(outcomes, at));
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
                writeBypasses);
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
    }
}
