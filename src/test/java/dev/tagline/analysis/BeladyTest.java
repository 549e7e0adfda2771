package dev.tagline.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.analysis.Traces.Access;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Temporary;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Prefetch;
import dev.tagline.trace.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BeladyTest {
    private static final ReadOptions BARE = ReadOptions.defaults(1);

    private static Blueprint opt(Geometry geometry, WritePolicy writes, boolean bypass) {
        PolicySpec opt = Catalogue.builtIn().parse("opt:bypass=" + bypass);
        return new Blueprint(opt, geometry, writes, Organisation.PLAIN, Prefetch.NONE, false);
    }

    private static Belady fed(List<Access> trace, Belady belady) {
        Traces.feed(trace, new Random(1), belady::accept);
        return belady;
    }

    private static List<Integer> outcomes(Belady belady, Geometry geometry, WritePolicy writes, boolean bypass) {
        List<Integer> all = new ArrayList<>();
        belady.replay(opt(geometry, writes, bypass), (outcomes, masters, count) -> {
            for (int i = 0; i < count; i++) {
                all.add(outcomes.get(i));
            }
        });
        return all;
    }

    private static long count(List<Integer> outcomes, int flag) {
        return outcomes.stream().filter(outcome -> (outcome & flag) != 0).count();
    }

    /** Keeps each set's lines by way, and searches the rest of the trace for their next uses. */
    private static List<Integer> plainModel(List<Access> trace, Geometry geometry, WritePolicy writes, boolean bypass) {
        long[] lines = trace.stream()
                .mapToLong(access -> geometry.line(access.address()))
                .toArray();
        Map<Long, List<Long>> sets = new HashMap<>();
        Set<Long> dirty = new HashSet<>();
        List<Integer> outcomes = new ArrayList<>();
        for (int now = 0; now < lines.length; now++) {
            long line = lines[now];
            boolean write = trace.get(now).write();
            List<Long> set =
                    sets.computeIfAbsent(Long.remainderUnsigned(line, geometry.sets()), key -> new ArrayList<>());
            int outcome = 0;
            if (set.contains(line)) {
                outcome = Outcome.HIT;
            } else if (write && !writes.allocate()) {
                outcome = Outcome.BYPASS;
            } else if (set.size() < geometry.ways()) {
                set.add(line);
            } else {
                int after = now;
                List<Integer> uses =
                        set.stream().map(held -> nextUse(lines, after, held)).toList();
                int furthest = uses.stream().reduce(0, Math::max);
                if (bypass && nextUse(lines, now, line) >= furthest) {
                    outcome = Outcome.BYPASS;
                } else {
                    boolean wasDirty = dirty.remove(set.set(uses.indexOf(furthest), line));
                    outcome = Outcome.EVICTION | (wasDirty ? Outcome.WRITEBACK : 0);
                }
            }
            if (write && !writes.through() && outcome != Outcome.BYPASS) {
                dirty.add(line);
            }
            outcomes.add(outcome | (write ? Outcome.WRITE : 0));
        }
        return outcomes;
    }

    private static int nextUse(long[] lines, int now, long line) {
        int next = now + 1;
        while (next < lines.length && lines[next] != line) {
            next++;
        }
        return next;
    }

    @Property(seed = "1", tries = 60)
    void agreesWithAPlainModelOnEveryAccess(@ForAll long seed) {
        var random = new Random(seed);
        List<Access> trace = Traces.random(random, 1 + random.nextInt(1500), 1 + random.nextInt(400));
        int mostLines = random.nextBoolean() ? 40 : NextUsePass.MOST_LINES;
        try (Belady belady = fed(trace, new Belady(BARE, Temporary.folder(), mostLines))) {
            for (int design = 0; design < 4; design++) {
                int ways = random.nextInt(8) == 0 ? 64 : 1 + random.nextInt(20);
                var geometry = new Geometry(1 + random.nextInt(6), ways, 1 << (3 * random.nextInt(4)), 64);
                var writes = new WritePolicy(random.nextInt(4) == 0, random.nextInt(4) != 0);
                boolean bypass = random.nextBoolean();
                assertThat(outcomes(belady, geometry, writes, bypass))
                        .isEqualTo(plainModel(trace, geometry, writes, bypass));
            }
        }
    }

    @Test
    void aFootprintBeyondTheMapIsWalkedInBandsToTheSameResult(@TempDir Path folder) {
        List<Access> trace = Traces.random(new Random(1), 4 * ScratchFile.CHUNK + 5, 9000);
        var geometry = new Geometry(64, 4, 64, 64);
        try (Belady belady = fed(trace, new Belady(BARE.withMasters(), folder, 1500))) {
            List<Integer> seen = new ArrayList<>();
            belady.replay(opt(geometry, WritePolicy.DEFAULT, false), (outcomes, masters, count) -> {
                for (int i = 0; i < count; i++) {
                    seen.add(masters[i]);
                }
            });
            assertThat(seen).isEqualTo(trace.stream().map(Access::master).toList());
            assertThat(outcomes(belady, geometry, WritePolicy.DEFAULT, false))
                    .isEqualTo(plainModel(trace, geometry, WritePolicy.DEFAULT, false));
        }
    }

    @Property(seed = "1", tries = 40)
    void noPolicyBeatsTheBound(@ForAll long seed) {
        var random = new Random(seed);
        var geometry = new Geometry(4 + random.nextInt(3), 2 << random.nextInt(4), 64, 64);
        List<Access> trace = Traces.random(random, 3000, 1 + random.nextInt(4 * geometry.sets() * geometry.ways()));
        try (Belady belady = fed(trace, new Belady(BARE))) {
            long bound = count(outcomes(belady, geometry, WritePolicy.DEFAULT, false), Outcome.HIT);
            long boundWithBypass = count(outcomes(belady, geometry, WritePolicy.DEFAULT, true), Outcome.HIT);
            assertThat(bound).isLessThanOrEqualTo(boundWithBypass);
            for (PolicySpec policy : Catalogue.builtIn().parseList(List.of("all", "lru-k:admit=true"))) {
                if (!policy.isBound()) {
                    List<Integer> outcomes = outcomesOf(policy, trace, geometry);
                    assertThat(count(outcomes, Outcome.HIT))
                            .as(policy.label())
                            .isLessThanOrEqualTo(count(outcomes, Outcome.BYPASS) == 0 ? bound : boundWithBypass);
                }
            }
        }
    }

    private static List<Integer> outcomesOf(PolicySpec policy, List<Access> trace, Geometry geometry) {
        try (var cache = new Cache(geometry, WritePolicy.DEFAULT, policy)) {
            return trace.stream()
                    .map(access -> cache.access(access.address(), access.write() ? 1 : 0))
                    .toList();
        }
    }

    @Test
    void noFileHasANameEvenWhileItIsInUse(@TempDir Path folder) {
        try (Belady belady = fed(Traces.random(new Random(1), 100, 10), new Belady(BARE.withMasters(), folder, 100))) {
            assertThat(outcomes(belady, new Geometry(1, 4, 64, 64), WritePolicy.DEFAULT, false))
                    .hasSize(100);
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> new Belady(BARE, folder.resolve("absent"), 100))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("absent", "TMPDIR");
    }
}
