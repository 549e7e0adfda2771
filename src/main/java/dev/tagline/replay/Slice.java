package dev.tagline.replay;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Player;
import dev.tagline.engine.Ledger;
import dev.tagline.trace.Batch;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sets of a cache whose numbers end in the same few bits, as a cache of their own. See {@link SplitCache}. */
final class Slice implements AutoCloseable {
    /** The picked accesses stay in the host's first-level cache, and a short loop is compiled sooner. */
    private static final int RUN = 1024;

    final Ledger ledger;

    private final Course course;
    private final Design design;

    private final int count;
    private final int caches;
    private final Batch own;

    /** The address bits that choose a slice, and their value for this one. */
    private final long choosing;

    private final long chosen;

    private @Nullable Player player;
    private long expected;
    private long seen;
    private int addressBits;

    /** One of so many slices, a power of two that divides the sets. */
    Slice(Course course, Design design, int number, int count, int caches) {
        this.course = course;
        this.design = design;
        choosing = (count - 1L) * design.geometry().lineBytes();
        chosen = (long) number * design.geometry().lineBytes();
        this.count = count;
        this.caches = caches;
        ledger = new Ledger(course.counting().byMaster());
        own = new Batch(course.columns());
    }

    void expect(long accesses) {
        expected = accesses;
    }

    void accept(Batch batch) {
        addressBits = Math.max(addressBits, design.addressBitsFor(batch, course.trace()));
        int ownBits = Math.max(1, addressBits - Integer.numberOfTrailingZeros(count));
        if (player == null) {
            Geometry whole = design.geometry();
            Geometry part = new Geometry(whole.sets() / count, whole.ways(), whole.lineBytes(), ownBits);
            Cache cache = new Cache(part, design.writePolicy(), design.organisation(), design.policy());
            player = new Player(cache);
            player.expect(expected / count, caches * count);
            own.reserve(RUN);
        }
        player.widenTo(ownBits);
        for (int from = 0, to; from < batch.size(); from = to) {
            long warmupLeft = course.warmup() - seen;
            to = from + (int) Math.min(Math.min(RUN, batch.size() - from), warmupLeft > 0 ? warmupLeft : RUN);
            pick(batch, from, to);
            OutcomeLog outcomes = player.play(own, 0, own.size());
            if (warmupLeft <= 0) {
                ledger.add(outcomes, own.masters(), 0, own.size());
            }
            seen += to - from;
        }
    }

    /** The accesses so far of the whole cache, the warm-up's included. */
    long seen() {
        return seen;
    }

    /** The width of the whole cache's addresses so far. */
    int addressBits() {
        return addressBits;
    }

    Map<String, Long> statistics() {
        return Objects.requireNonNull(player).cache().statistics();
    }

    @Override
    public void close() {
        if (player != null) {
            player.close();
        }
        player = null;
    }

    /** Copies this slice's accesses, without the address bits that chose it. */
    private void pick(Batch batch, int from, int to) {
        int size = pickAccesses(batch.addresses(), batch.writes(), from, to);
        if (own.hasMasters()) {
            pickColumn(batch.addresses(), batch.masters(), own.masters(), from, to);
        }
        if (own.hasLengths()) {
            pickColumn(batch.addresses(), batch.lengths(), own.lengths(), from, to);
        }
        dropChoosingBits(
                own.addresses(),
                size,
                Integer.numberOfTrailingZeros(count),
                design.geometry().lineBytes() - 1L);
        own.clear();
        own.extendFilled(size, 0);
    }

    private int pickAccesses(long[] addresses, byte[] writes, int from, int to) {
        long[] picked = own.addresses();
        byte[] pickedWrites = own.writes();
        int size = 0;
        for (int i = from; i < to; i++) {
            long address = addresses[i];
            picked[size] = address;
            pickedWrites[size] = writes[i];
            size += oneIfOwn(address);
        }
        return size;
    }

    private void pickColumn(long[] addresses, int[] column, int[] picked, int from, int to) {
        for (int i = from, size = 0; i < to; i++) {
            picked[size] = column[i];
            size += oneIfOwn(addresses[i]);
        }
    }

    /** A number, because which slice an access belongs to is too irregular to branch on. */
    private int oneIfOwn(long address) {
        return (int) ((((address & choosing) ^ chosen) - 1) >>> 63);
    }

    private static void dropChoosingBits(long[] addresses, int size, int bits, long inLine) {
        for (int i = 0; i < size; i++) {
            addresses[i] = (addresses[i] >>> bits & ~inLine) | (addresses[i] & inLine);
        }
    }
}
