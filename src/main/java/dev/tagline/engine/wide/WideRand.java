package dev.tagline.engine.wide;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.circuit.Generator;
import dev.tagline.register.Declaration;
import java.util.List;
import java.util.Map;

/** Random replacement, with the generators and the keys of {@code rand}. */
final class WideRand implements WidePolicy {
    private final int ways;
    private final Generator generator;

    /** A generator lives on a cache's registers. This cache, of one line, is there only to own them. */
    private final Cache owner;

    WideRand(Geometry geometry, PolicySpec rand) {
        ways = geometry.ways();
        Generator[] made = new Generator[1];
        owner = new Cache(WideEngine.ONE_LINE, WritePolicy.DEFAULT, wire -> {
            made[0] = Generator.of(wire.apply(rand.keys()));
            return this;
        });
        generator = made[0];
    }

    @Override
    public void hit(int set, int way) {}

    @Override
    public int victim(int set) {
        return generator.way(ways);
    }

    @Override
    public void fill(int set, int way) {}

    @Override
    public List<Declaration> declarations() {
        return owner.bill().policy();
    }

    @Override
    public Map<String, Long> statistics() {
        return owner.statistics();
    }

    @Override
    public void close() {
        owner.close();
    }
}
