package dev.tagline.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.policy.reference.ReferenceCache;
import java.util.Random;
import java.util.function.IntToLongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What {@code tagline} is for, and the parts of it that short traces on a few sets never reach. */
class TaglinePolicyTest {
    private static final int LINE = 64;
    private static final Geometry SMALL = new Geometry(64, 16, LINE, 48);
    private static final int LINES = 64 * 16;

    /** Phases of plain loops and of drifting reuse, which between them move all three counters. */
    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void agreesWithItsModelOnManySets(
            @ForAll @IntRange(min = 1, max = 2100) int sets, @ForAll @IntRange(min = 1, max = 40) int mostWays) {
        var geometry = new Geometry(sets, Math.min(mostWays, 2400 / sets), LINE, 48);
        int lines = sets * geometry.ways();
        var dice = new Random(sets);
        var model = new ReferenceCache(geometry, WritePolicy.DEFAULT, "tagline");
        try (Cache cache = cacheOf(geometry, "tagline")) {
            for (int i = 0; i < 24 * lines + 5000; i++) {
                boolean loops = i / (6 * lines + 500) % 2 == 0;
                int reach = 1 + (i / lines % 4 == 0 ? lines / 8 : lines);
                long address = (long) LINE * (loops ? i % (2 * lines) : i / 6 + dice.nextInt(reach));
                boolean write = dice.nextInt(3) == 0;
                if (cache.access(address, write ? 1 : 0) != model.access(address, write)) {
                    fail("%s: access %d differs from the model", geometry, i);
                }
            }
        }
    }

    @Test
    void keepsPartOfAFrameThatIsReadAndWrittenBack() {
        IntToLongFunction frame = i -> (i / 2 + (i % 2 == 0 ? 100 : 0)) % (4 * LINES);
        assertThat(hitRate("lru", frame, true)).isEqualTo(0.5);
        assertThat(hitRate("tagline", frame, true)).isGreaterThan(0.59);
    }

    @Test
    void doesNotDropLinesThatAreAboutToBeWrittenAgain() {
        // Each line of the frame is read and written twice, with a fill or two of its set in between.
        IntToLongFunction tiles = i -> (i / 4 + (i % 4 < 2 ? 100 : 0)) % (4 * LINES);
        assertThat(hitRate("lru", tiles, true)).isEqualTo(0.75);
        assertThat(hitRate("tagline", tiles, true)).isGreaterThan(0.77);
    }

    @Test
    void givesNoLeasesInAPlainLoop() {
        // The bound is a half. With leases, which would hold a quarter of the ways, it is under 0.4.
        assertThat(hitRate("tagline", i -> i % (2 * LINES), false)).isGreaterThan(0.44);
    }

    @Test
    void fallsBackWhenWrittenLinesAreSoonReadAgain() {
        IntToLongFunction queue = i -> i / 4 + (i % 4 < 2 ? LINES * 3 / 8 : 0);
        assertThat(hitRate("lru", queue, true)).isEqualTo(0.75);
        assertThat(hitRate("tagline", queue, true)).isGreaterThan(0.73);
    }

    @Test
    void letsGoOfAWorkingSetThatHasEnded() {
        IntToLongFunction moves = i -> i % (2 * LINES) + (i < 20 * LINES ? 0 : 2 * LINES);
        assertThat(hitRate("tagline", moves, false)).isGreaterThan(0.44);
    }

    /** The hit rate after a long warm-up. Where there are writes, every other access is one. */
    private static double hitRate(String policy, IntToLongFunction lineAt, boolean writes) {
        int warmUp = 100 * LINES;
        int measured = 16 * LINES;
        int hits = 0;
        try (Cache cache = cacheOf(SMALL, policy)) {
            for (int i = 0; i < warmUp + measured; i++) {
                int outcome = cache.access(LINE * lineAt.applyAsLong(i), writes ? i % 2 : 0);
                hits += i >= warmUp && (outcome & Outcome.HIT) != 0 ? 1 : 0;
            }
        }
        return (double) hits / measured;
    }

    private static Cache cacheOf(Geometry geometry, String policy) {
        return new Cache(geometry, WritePolicy.DEFAULT, Catalogue.builtIn().parse(policy));
    }
}
