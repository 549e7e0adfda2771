package dev.tagline.engine;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.engine.wide.WideEngine;
import dev.tagline.trace.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Everything that describes one cache, at any level.
 *
 * @param classifies whether to tell the three kinds of miss apart
 */
public record Blueprint(
        PolicySpec policy,
        Geometry geometry,
        WritePolicy writePolicy,
        Organisation organisation,
        Prefetch prefetch,
        boolean classifies) {
    /** Whether its sets have more ways than a choice of ways has bits. */
    public static boolean isWide(Geometry geometry) {
        return geometry.ways() > Long.SIZE;
    }

    /** Whether a {@link Cache} alone can model it. */
    public boolean isPlain() {
        return !isWide(geometry) && !prefetch.isOn() && !classifies;
    }

    /** Refuses a policy that cannot run in this cache, and bad keys. */
    public void check() {
        if (policy.isBound() && prefetch.isOn()) {
            throw policy.refusal("it needs the future, which --prefetch would change with every decision");
        }
        if (isWide(geometry)) {
            WideEngine.check(geometry, policy);
        } else {
            policy.settings(geometry);
        }
    }

    /** Refuses {@code opt}, and a policy or an organisation that does not suit the geometry. */
    public Bill bill() {
        return isWide(geometry) ? WideEngine.bill(geometry, organisation, policy) : policy.bill(geometry, organisation);
    }

    /** The host memory that modelling it takes. */
    public long hostBytes() {
        long tagBytes = prefetch.trigger() == Prefetch.Trigger.TAGGED ? Long.BYTES : 0;
        return bill().hostBytes()
                + tagBytes * geometry.sets() * geometry.ways()
                + (classifies ? Classifier.hostBytes(geometry) : 0);
    }

    /** The options, with every column that this cache reads. */
    public ReadOptions withColumns(ReadOptions options) {
        ReadOptions sized = organisation.needsSizes(geometry) ? options.withSizes() : options;
        return policy.isBound() ? sized : bill().withRequestColumns(sized, policy.label());
    }

    /** The bytes that these counts read from the next level. */
    public long bytesRead(Counts counts) {
        return (organisation.needsSizes(geometry) ? counts.sectorsRead() : counts.memoryReads())
                * organisation.sectorBytes(geometry);
    }

    /** The bytes that these counts wrote to the next level, in whole sectors. */
    public long bytesWritten(Counts counts) {
        return (organisation.needsSizes(geometry) ? counts.sectorsWritten() : counts.memoryWrites(writePolicy))
                * organisation.sectorBytes(geometry);
    }

    public Blueprint withPolicy(PolicySpec other) {
        return new Blueprint(other, geometry, writePolicy, organisation, prefetch, classifies);
    }

    public Blueprint withGeometry(Geometry other) {
        return new Blueprint(policy, other, writePolicy, organisation, prefetch, classifies);
    }

    /** None unless it classifies. */
    public @Nullable Classifier newClassifier() {
        return classifies ? new Classifier(geometry, writePolicy) : null;
    }

    Engine newEngine() {
        return isWide(geometry)
                ? WideEngine.of(geometry, writePolicy, organisation, policy)
                : new MaskEngine(new Cache(geometry, writePolicy, organisation, policy));
    }
}
