package dev.tagline.replay;

import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Classifier;
import dev.tagline.trace.Batch;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one classifier for all of a job's caches of one size. Without prefetching, an access's kind of miss does not
 * depend on the policy, so the lane that is furthest ahead works it out for the others.
 */
final class SharedClassifier {
    /** What a kind of miss depends on. */
    record Yardstick(long sizeBytes, int lineBytes, boolean allocatesOnWrite) {
        static Yardstick of(Design design) {
            return new Yardstick(
                    design.geometry().sizeBytes(),
                    design.geometry().lineBytes(),
                    design.writePolicy().allocate());
        }
    }

    private final Blueprint cache;

    /** A batch is refilled only when every lane is done with it, and so is its array here. */
    private final IdentityHashMap<Batch, int[]> kindsOfMiss = new IdentityHashMap<>();

    private @Nullable Classifier classifier;
    private long batches;

    private SharedClassifier(Blueprint cache) {
        this.cache = cache;
    }

    /** The one of a job's classifiers that serves a design, added if it is new. None if the design cannot share. */
    static @Nullable SharedClassifier among(Map<Yardstick, SharedClassifier> ofJob, Design design) {
        Blueprint cache = design.blueprint();
        if (!cache.classifies() || cache.prefetch().isOn()) {
            return null;
        }
        return ofJob.computeIfAbsent(Yardstick.of(design), first -> new SharedClassifier(cache));
    }

    /** For each access of the trace's batch of this number, its kind of miss if it misses. */
    synchronized int[] kindsOfMiss(long number, Batch batch) {
        int[] kinds = kindsOfMiss.get(batch);
        if (number == batches) {
            if (kinds == null || kinds.length < batch.size()) {
                kinds = new int[batch.addresses().length];
                kindsOfMiss.put(batch, kinds);
            }
            if (classifier == null) {
                classifier = new Classifier(cache.geometry(), cache.writePolicy());
            }
            classifier.next(batch.addresses(), batch.writes(), batch.size(), kinds);
            batches++;
        }
        return Objects.requireNonNull(kinds);
    }

    synchronized void close() {
        classifier = null;
        kindsOfMiss.clear();
    }
}
