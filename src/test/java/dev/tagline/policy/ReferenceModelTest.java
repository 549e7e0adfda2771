package dev.tagline.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.BuiltIn;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.policy.reference.Access;
import dev.tagline.policy.reference.ReferenceCache;
import dev.tagline.register.Bits;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Every policy against its plain model, access by access, over random geometries, keys and traces. */
class ReferenceModelTest {
    private static final int ACCESSES = 2500;

    @Property(seed = "1", tries = 80, shrinking = ShrinkingMode.OFF)
    void everyPolicyAgreesWithItsModel(
            @ForAll @IntRange(min = 1, max = 64) int ways,
            @ForAll @IntRange(min = 1, max = 9) int sets,
            @ForAll @IntRange(max = 7) int lineBits,
            @ForAll boolean through,
            @ForAll boolean allocate,
            @ForAll long seed) {
        var dice = new Random(seed + 64L * sets + ways);
        for (var type : BuiltIn.all()) {
            String name = type.name();
            int fitWays =
                    name.equals("plru") ? Integer.highestOneBit(ways) : Math.max(ways, name.equals("lirs") ? 2 : 1);
            int fitSets = Math.max(sets, name.startsWith("d") ? 4 : 1);
            var geometry = new Geometry(fitSets, fitWays, 1 << lineBits, 20 + dice.nextInt(45));
            compare(geometry, new WritePolicy(through, allocate), RandomKeys.specOf(name, fitWays, dice), dice);
        }
    }

    private static void compare(Geometry geometry, WritePolicy writePolicy, String policy, Random dice) {
        var model = new ReferenceCache(geometry, writePolicy, policy);
        var cache = new Cache(geometry, writePolicy, Catalogue.builtIn().parse(policy));
        long[] addresses = trace(geometry, dice);
        for (int i = 0; i < addresses.length; i++) {
            long address = addresses[i];
            if (Bits.toHold(address) > cache.geometry().addressBits()) {
                cache = cache.widened(Bits.toHold(address));
            }
            Access request = Access.random(address, dice);
            int outcome = request.playTo(cache);
            int way = cache.tags().find(geometry.set(address), geometry.tag(address));
            if (outcome != model.access(request) || way != model.wayOf(address)) {
                fail("%s in %s, %s: access %d differs from the model", policy, geometry, writePolicy, i);
            }
        }
        cache.statistics()
                .forEach((name, value) ->
                        assertThat(value).as(policy + " " + name).isEqualTo(model.statistic(name)));
        cache.close();
    }

    /**
     * Phases of loops, scans and skewed draws over a few sets. Tags include 0, neighbours, and values that share a hash
     * byte by chance; the later phases bring addresses wider than the cache was built for.
     */
    private static long[] trace(Geometry geometry, Random dice) {
        int busySets = 1 + dice.nextInt(geometry.sets());
        long[] pool = new long[busySets * (geometry.ways() * 4 + 150)];
        for (int i = 0; i < pool.length; i++) {
            int bits = i > pool.length / 2 ? 64 : geometry.addressBits();
            long tag = dice.nextBoolean() ? i / busySets : geometry.tag(dice.nextLong() & Bits.low(bits - 1)) * 2;
            pool[i] = geometry.address(i % busySets, tag) + dice.nextInt(geometry.lineBytes());
        }
        long[] trace = new long[ACCESSES];
        int at = 0;
        while (at < ACCESSES) {
            int span = 1 + dice.nextInt(dice.nextInt(4) == 0 ? pool.length : 2 * busySets * geometry.ways());
            int first = dice.nextBoolean() ? 0 : dice.nextInt(pool.length);
            boolean inOrder = dice.nextBoolean();
            for (int end = Math.min(ACCESSES, at + dice.nextInt(3 * span + 20)); at < end; at++) {
                trace[at] = pool[(first + (inOrder ? at % span : dice.nextInt(1 + dice.nextInt(span)))) % pool.length];
            }
        }
        return trace;
    }
}
