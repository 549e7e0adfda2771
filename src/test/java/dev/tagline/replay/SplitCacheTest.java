package dev.tagline.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Prefetch;
import dev.tagline.levels.Front;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplitCacheTest {
    private static final List<PolicySpec> SPLITTABLE = Catalogue.builtIn().parseList(List.of("all")).stream()
            .filter(PolicySpec::keepsSetsApart)
            .toList();

    @Property(seed = "1", tries = 100)
    void slicesAddUpToTheWholeCache(@ForAll long seed) {
        Random dice = new Random(seed);
        int line = 1 << dice.nextInt(8);
        var geometry = new Geometry(2 + 2 * dice.nextInt(8), 2 << dice.nextInt(3), line, 1 + dice.nextInt(48));
        var organisation = new Organisation(Math.max(1, line >> dice.nextInt(3)), dice.nextBoolean(), false);
        var writes = new WritePolicy(dice.nextBoolean(), dice.nextInt(4) > 0);
        var policy = SPLITTABLE.get(dice.nextInt(SPLITTABLE.size()));
        var design = new Design(
                new Blueprint(policy, geometry, writes, organisation, Prefetch.NONE, false), Front.NONE, false);
        var counting = new Counting(dice.nextInt(2000), dice.nextBoolean(), false);
        var replay = new Replay(List.of(design), ReadOptions.defaults(line), counting);
        List<Batch> batches = new ArrayList<>();
        for (int bits : new int[] {1 + dice.nextInt(20), 1 + dice.nextInt(64)}) {
            long[] addresses = dice.longs(3L * geometry.sets() * geometry.ways())
                    .map(any -> any >>> -bits)
                    .toArray();
            batches.add(new Batch(replay.readOptions()));
            for (int i = 0; i < 1500; i++) {
                batches.get(batches.size() - 1)
                        .add(
                                addresses[dice.nextInt(addresses.length)],
                                dice.nextInt(2),
                                dice.nextInt(3),
                                0,
                                dice.nextInt(70),
                                0);
            }
        }
        Course course = replay.course(TraceSource.of("t", InputStream.nullInputStream()), new AtomicLong());
        int slices = SplitCache.slicesFor(design, counting, 2 + dice.nextInt(8));
        List<Result> results = new ArrayList<>();
        List<Lane> lanes = new ArrayList<>(new SplitCache(course, design, slices, 1, results::add).lanes());
        lanes.add(new CacheLane(course, design, 1, results::add));

        for (Lane lane : lanes) {
            lane.expect(SplitCache.FEWEST_ACCESSES);
            batches.forEach(lane::accept);
        }
        lanes.forEach(Lane::finish);
        lanes.forEach(Lane::close);

        assertThat(slices).isGreaterThan(1);
        assertThat(results).hasSize(2).containsOnly(results.get(1));
    }

    @Test
    void aPolicyThatIsSplitHasNoGlobalState() {
        assertThat(SPLITTABLE)
                .allSatisfy(policy -> assertThat(
                                policy.bill(new Geometry(8, 4, 64, 41)).policyBits())
                        .isEqualTo(2 * policy.bill(new Geometry(4, 4, 64, 40)).policyBits()));
    }
}
