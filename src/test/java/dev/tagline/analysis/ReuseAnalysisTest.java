package dev.tagline.analysis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.analysis.BlockHistory.Block;
import dev.tagline.analysis.Traces.Access;
import dev.tagline.common.Popularity.Partition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReuseAnalysisTest {
    private static ReuseAnalysis analysed(long... blocks) {
        var analysis = new ReuseAnalysis(1, true);
        var trace = LongStream.of(blocks).mapToObj(block -> new Access(block, false, 0));
        Traces.feed(trace.toList(), new Random(1), analysis::accept);
        return analysis;
    }

    @Property(seed = "1", tries = 40)
    void agreesWithAPlainStack(@ForAll long seed) {
        var random = new Random(seed);
        int lineShift = random.nextInt(9);
        List<Access> trace =
                Traces.random(random, 1 + random.nextInt(12_000), 1 + random.nextInt(2 << random.nextInt(12)));
        var analysis = new ReuseAnalysis(1 << lineShift, true);
        Traces.feed(trace, random, analysis::accept);
        ReuseProfile profile = analysis.finish();

        List<Long> stack = new ArrayList<>();
        Map<Long, Integer> irrs = new HashMap<>();
        Map<Long, Long> references = new HashMap<>();
        long[] atDistance = new long[trace.size() + 1];
        for (Access access : trace) {
            long line = access.address() >>> lineShift;
            int distance = stack.indexOf(line);
            if (distance >= 0) {
                atDistance[distance]++;
                stack.remove(distance);
            }
            stack.add(0, line);
            irrs.put(line, distance < 0 ? BlockHistory.NO_IRR : distance);
            references.merge(line, 1L, Long::sum);
        }

        assertThat(profile.accesses()).isEqualTo(trace.size());
        assertThat(profile.footprint()).isEqualTo(stack.size());
        assertThat(profile.writes())
                .isEqualTo(trace.stream().filter(Access::write).count());
        assertThat(profile.masters()).isEqualTo(trace.stream().collect(groupingBy(Access::master, counting())));
        long hits = 0;
        for (int lines = 1; lines <= stack.size() + 1; lines++) {
            hits += atDistance[lines - 1];
            assertThat(profile.curve().hits(lines)).isEqualTo(hits);
        }
        assertThat(analysis.history().blocks())
                .isEqualTo(stack.stream()
                        .sorted(Long::compareUnsigned)
                        .map(line -> new Block(line, references.get(line), irrs.get(line), stack.indexOf(line)))
                        .toList());
    }

    @Test
    void aLongLoopHitsOnlyWhenItFits() {
        int blocks = 100_000;
        ReuseCurve curve = analysed(
                        LongStream.range(0, 8L * blocks).map(i -> i % blocks).toArray())
                .finish()
                .curve();
        assertThat(curve.hits(blocks - 1)).isZero();
        assertThat(curve.hits(blocks)).isEqualTo(7L * blocks);
    }

    @Test
    void blocksOfLikePopularityShareAPartition() {
        assertThat(analysed(1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 3, 4, 5, 6)
                        .history()
                        .popularity()
                        .partitions())
                .containsExactly(new Partition(8 / 16.0, 1), new Partition(5 / 16.0, 2), new Partition(3 / 16.0, 3));
    }
}
