package dev.tagline.analysis;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.WritePolicy;
import dev.tagline.engine.Blueprint;

/**
 * A cache that evicts the line whose next use is furthest away (Belady, 1966).
 *
 * <p>It needs no tags, because the position of a line's next use names the line. Each set is kept sorted by next use:
 * an access hits just when it is the one that the first entry waits for, and the last entry is the victim. An entry is
 * one number: the next use, then the way counted downwards so that a tie goes to the lowest, then the dirty bit.
 */
final class BeladyCache implements Foreseen.Taker {
    private static final long DIRTY = 1;
    private static final int WAY_SHIFT = 1;
    private static final long WAY_FIELD = (Long.SIZE - 1) << WAY_SHIFT;
    private static final int USE_SHIFT = 8;

    /** Sorts after every next use, even {@link NextUsePass#NEVER}, so that an empty way is filled first. */
    private static final long EMPTY = 1L << (Integer.SIZE + USE_SHIFT);

    private final Geometry geometry;
    private final WritePolicy writePolicy;
    private final Organisation organisation;
    private final boolean bypass;
    private final long[] entries;
    private final byte[] outcomes = new byte[ScratchFile.CHUNK];

    BeladyCache(Blueprint cache) {
        geometry = cache.geometry().withAddressBits(Long.SIZE);
        writePolicy = cache.writePolicy();
        organisation = cache.organisation();
        bypass = cache.policy().isBoundWithBypass();
        entries = new long[geometry.sets() * geometry.ways()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = EMPTY | (long) (i % geometry.ways()) << WAY_SHIFT;
        }
    }

    /** Whether a cache has only what this one models. */
    static boolean suits(Blueprint cache) {
        return cache.isPlain() && !cache.organisation().needsSizes(cache.geometry());
    }

    @Override
    public OutcomeLog take(Foreseen run) {
        for (int i = 0; i < run.count; i++) {
            outcomes[i] = (byte) access(run.start + i, run.addresses[i], run.writes[i] != 0, run.nextUses[i]);
        }
        return OutcomeLog.of(outcomes);
    }

    private int access(int position, long address, boolean write, int nextUse) {
        int first = organisation.set(geometry, address) * geometry.ways();
        int last = first + geometry.ways() - 1;
        int operation = write ? Outcome.WRITE : 0;
        long use = Integer.toUnsignedLong(nextUse);
        long entry = use << USE_SHIFT | (write && !writePolicy.through() ? DIRTY : 0);
        if (entries[first] >>> USE_SHIFT == position) {
            replaceFirst(first, last, entry | (entries[first] & (WAY_FIELD | DIRTY)));
            return operation | Outcome.HIT;
        }
        long victim = entries[last];
        if ((write && !writePolicy.allocate()) || (bypass && use >= victim >>> USE_SHIFT)) {
            return operation | Outcome.BYPASS;
        }
        replaceLast(first, last, entry | (victim & WAY_FIELD));
        return operation | (victim < EMPTY ? Outcome.EVICTION : 0) | ((victim & DIRTY) != 0 ? Outcome.WRITEBACK : 0);
    }

    private void replaceFirst(int first, int last, long entry) {
        int at = first;
        for (; at < last && entries[at + 1] < entry; at++) {
            entries[at] = entries[at + 1];
        }
        entries[at] = entry;
    }

    private void replaceLast(int first, int last, long entry) {
        int at = last;
        for (; at > first && entries[at - 1] > entry; at--) {
            entries[at] = entries[at - 1];
        }
        entries[at] = entry;
    }
}
