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
    private final int number;
    private final int count;
    private final int caches;
    private final Batch own;

    private @Nullable Player player;
    private long expected;
    private long seen;
    private int addressBits;

    /** One of so many slices, a power of two that divides the sets. */
    Slice(Course course, Design design, int number, int count, int caches) {
        this.course = course;
        this.design = design;
        this.number = number;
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

    /** Copies this slice's accesses, without the address bits that chose it. Which they are is too irregular to branch on. */
    private void pick(Batch batch, int from, int to) {
        long[] addresses = batch.addresses();
        byte[] writes = batch.writes();
        long[] picked = own.addresses();
        byte[] pickedWrites = own.writes();
        boolean hasMasters = own.hasMasters();
        boolean hasLengths = own.hasLengths();
        long inLine = design.geometry().lineBytes() - 1L;
        long choosing = (long) (count - 1) << lineLog();
        long chosen = (long) number << lineLog();
        int dropped = Integer.numberOfTrailingZeros(count);
        int size = 0;
        for (int i = from; i < to; i++) {
            long address = addresses[i];
            picked[size] = (address >>> dropped & ~inLine) | (address & inLine);
            pickedWrites[size] = writes[i];
            if (hasMasters) {
                own.masters()[size] = batch.masters()[i];
            }
            if (hasLengths) {
                own.lengths()[size] = batch.lengths()[i];
            }
            size += (int) ((((address & choosing) ^ chosen) - 1) >>> 63);
        }
        own.clear();
        own.extendFilled(size, 0);
    }

    private int lineLog() {
        return Integer.numberOfTrailingZeros(design.geometry().lineBytes());
    }
}
