package dev.tagline.engine;

import dev.tagline.cache.Outcome;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import org.jspecify.annotations.Nullable;

/** An engine with whatever surrounds it: a prefetcher, a classifier, an outlet to the next level. */
public final class Controller implements Inlet, AutoCloseable {
    private final Blueprint blueprint;
    private final ReadOptions columns;
    private final Engine engine;
    private final @Nullable Prefetcher prefetcher;
    private final @Nullable Classifier classifier;
    private final @Nullable Outlet outlet;
    private final OutcomeLog log;
    private final boolean hasKinds;
    private final boolean hasMasters;
    private final boolean hasPcs;
    private final boolean needsSizes;

    /** The master of each logged outcome, if the batches have masters. */
    private int[] masters = {};

    private int logged;

    /**
     * An empty cache, for batches with these columns.
     *
     * @param addressMask where a prefetch's address wraps round
     * @param classifier none if the cache does not classify, or if its caller marks the misses
     */
    public Controller(
            Blueprint blueprint,
            ReadOptions columns,
            long addressMask,
            @Nullable Classifier classifier,
            @Nullable Outlet outlet) {
        this(
                blueprint,
                columns,
                blueprint.newEngine(),
                blueprint.prefetch().isOn() ? new Prefetcher(blueprint, addressMask) : null,
                classifier,
                outlet);
    }

    private Controller(
            Blueprint blueprint,
            ReadOptions columns,
            Engine engine,
            @Nullable Prefetcher prefetcher,
            @Nullable Classifier classifier,
            @Nullable Outlet outlet) {
        this.blueprint = blueprint;
        this.columns = columns;
        this.engine = engine;
        this.prefetcher = prefetcher;
        this.classifier = classifier;
        this.outlet = outlet;
        hasKinds = columns.wantKinds();
        hasMasters = columns.wantMasters();
        hasPcs = columns.wantPcs();
        needsSizes = blueprint.organisation().needsSizes(blueprint.geometry());
        log = new OutcomeLog(needsSizes, prefetcher != null || blueprint.classifies());
    }

    /** Logs the next outcome at this index. The log takes outcomes up to the capacity, and may lose the old ones. */
    public void logFrom(int index, int capacity) {
        log.reserve(capacity);
        if (hasMasters && masters.length < capacity) {
            masters = new int[capacity];
        }
        logged = index;
    }

    @Override
    public void accept(Batch batch, int index) {
        long address = batch.addresses()[index];
        int kind = hasKinds ? batch.kinds()[index] : batch.writes()[index];
        int bytes = needsSizes ? batch.lengths()[index] : 1;
        int outcome = 0;
        // A second turn performs the prefetch. A second call would inline the policy twice, past the JIT's limit.
        for (boolean isPrefetch = false; ; isPrefetch = true) {
            int own = perform(batch, index, kind, address, bytes);
            int kindOfMiss = classifier == null ? 0 : classifier.next(address, kind & Purpose.WRITE);
            if (prefetcher != null && isPrefetch) {
                prefetcher.prefetched(engine, own);
                outcome = Outcome.withPrefetch(outcome, own);
                break;
            }
            outcome = Classifier.marked(own, kindOfMiss);
            if (prefetcher == null || !prefetcher.follows(engine, own)) {
                break;
            }
            address = prefetcher.target(address);
            kind = Purpose.PREFETCH;
            bytes = 1;
        }
        if (hasMasters) {
            masters[logged] = batch.masters()[index];
        }
        log.set(logged++, outcome);
    }

    private int perform(Batch cause, int index, int kind, long address, int bytes) {
        engine.present(kind, hasMasters ? cause.masters()[index] : 0, hasPcs ? cause.pcs()[index] : 0);
        int outcome = engine.access(address, kind & Purpose.WRITE, bytes);
        if (outlet != null && outlet.isNeededBy(outcome)) {
            outlet.sendEffects(cause, index, kind, address, engine, outcome);
        }
        return outcome;
    }

    @Override
    public void lookAhead(Batch batch, int from, int to) {
        engine.lookAhead(batch.addresses(), from, to);
    }

    /** The address width that a batch's accesses and their prefetches need, and at least the present one. */
    int addressBitsFor(Batch batch) {
        int present = blueprint.geometry().addressBits();
        long union = batch.addressUnion();
        for (int i = 0; prefetcher != null && present < Long.SIZE && i < batch.size(); i++) {
            union |= prefetcher.target(batch.addresses()[i]);
        }
        return Math.max(present, Bits.toHold(union));
    }

    /** The controller that takes this one's place, in the same state, with tags for wider addresses. */
    Controller widened(int addressBits) {
        Blueprint wider = blueprint.withGeometry(blueprint.geometry().withAddressBits(addressBits));
        return new Controller(wider, columns, engine.widened(addressBits), prefetcher, classifier, outlet);
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public Engine engine() {
        return engine;
    }

    public OutcomeLog log() {
        return log;
    }

    public int[] masters() {
        return masters;
    }

    /** The index of the next outcome. */
    public int logged() {
        return logged;
    }

    @Override
    public void close() {
        engine.close();
    }
}
