package dev.tagline.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Geometry GEOMETRY = Geometry.of(4096, 64, 64);

    @Property(tries = 30, seed = "1")
    void skippingEqualsDrawing(
            @ForAll boolean libc, @ForAll @IntRange(min = 1) int seed, @ForAll @IntRange(max = 3000) int skip) {
        String keys = "rng=" + (libc ? "libc" : "lfsr") + ":seed=" + seed;

        assertThat(draws(keys + ":skip=" + skip, 40))
                .isEqualTo(draws(keys, skip + 40).subList(skip, skip + 40));
    }

    @Test
    void theLongestSkipIsOneWholePeriodOfTheShiftRegister() {
        assertThat(draws("skip=4294967295", 40)).isEqualTo(draws("skip=0", 40));
        assertThat(draws("rng=libc:skip=4294967295", 39))
                .isEqualTo(draws("rng=libc:skip=4294967294", 40).subList(1, 40));
    }

    /** The ways that random replacement evicts from one full set. */
    private static List<Integer> draws(String keys, int count) {
        List<Integer> ways = new ArrayList<>();
        try (Cache cache =
                new Cache(GEOMETRY, WritePolicy.DEFAULT, Catalogue.builtIn().parse("rand:" + keys))) {
            for (long line = 0; line < GEOMETRY.ways() + count; line++) {
                cache.access(line * GEOMETRY.lineBytes(), 0, 1);
                ways.add(cache.effects().way());
            }
        }
        return ways.subList(GEOMETRY.ways(), ways.size());
    }
}
