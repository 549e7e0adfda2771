package dev.tagline.analysis;

import dev.tagline.cache.OutcomeLog;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Classifier;
import dev.tagline.engine.wide.WideEngine;
import org.jspecify.annotations.Nullable;

/** Belady's rule in the caches that {@link BeladyCache} is too simple for: wide, sectored or classifying ones. */
final class WideBelady implements Foreseen.Taker {
    private final FurthestUse policy;
    private final WideEngine engine;
    private final @Nullable Classifier classifier;
    private final OutcomeLog log;

    WideBelady(Blueprint cache) {
        policy = new FurthestUse(cache.geometry(), cache.policy().isBoundWithBypass());
        engine = new WideEngine(cache.geometry(), cache.writePolicy(), cache.organisation(), policy);
        classifier = cache.newClassifier();
        log = new OutcomeLog(cache.organisation().needsSizes(cache.geometry()), cache.classifies());
        log.reserve(ScratchFile.CHUNK);
    }

    @Override
    public OutcomeLog take(Foreseen run) {
        for (int i = 0; i < run.count; i++) {
            policy.foresee(run.nextUses[i]);
            int outcome = engine.access(run.addresses[i], run.writes[i], run.lengths[i]);
            log.set(
                    i,
                    classifier == null
                            ? outcome
                            : Classifier.marked(outcome, classifier.next(run.addresses[i], run.writes[i])));
        }
        return log;
    }
}
