package dev.tagline.workload;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tagline.common.BadInputException;
import dev.tagline.trace.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadTest {
    private static final int DRAWS = 100_000;

    private record Access(long block, boolean write) {}

    private static List<Access> accesses(String phases, Map<String, List<String>> options, long seed) {
        var workload = new Workload(List.of(phases.split(" ")), options, 1, seed);
        var batch = new Batch();
        var accesses = new ArrayList<Access>();
        while (workload.next(batch)) {
            for (int i = 0; i < batch.size(); i++) {
                accesses.add(new Access(batch.addresses()[i], batch.writes()[i] != 0));
            }
        }
        return accesses;
    }

    private static List<Long> blocks(String phases, Map<String, List<String>> options) {
        return accesses(phases, options, 1).stream().map(Access::block).toList();
    }

    private static List<Long> blocks(String phases) {
        return blocks(phases, Map.of("count", List.of("" + DRAWS)));
    }

    private static Map<Long, Long> counts(List<Long> values) {
        return values.stream().collect(groupingBy(identity(), counting()));
    }

    /** Allows five standard deviations. */
    private static void assertDrawn(long count, double chance) {
        assertThat((double) count).isCloseTo(DRAWS * chance, within(1 + 5 * Math.sqrt(DRAWS * chance * (1 - chance))));
    }

    @Test
    void aScanUsesEveryBlockOnce() {
        assertThat(blocks("sequential"))
                .isEqualTo(LongStream.range(0, DRAWS).boxed().toList());
        assertThat(blocks("sequential:blocks=3")).containsExactly(0L, 1L, 2L);
        assertThat(blocks("sequential", Map.of("blocks", List.of("3")))).containsExactly(0L, 1L, 2L);
    }

    @Test
    void aLoopGoesRoundAndRound() {
        assertThat(blocks("loop:blocks=3:count=8")).containsExactly(0L, 1L, 2L, 0L, 1L, 2L, 0L, 1L);
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 1", "11, 20", "64, 3", "300, 40"})
    void clusteredDepthsFollowAGeometricLaw(int blocks, double mean) {
        var stack = new ArrayList<>(LongStream.range(0, blocks).boxed().toList());
        long[] atDepth = new long[blocks];
        for (Long block : blocks("clustered:blocks=" + blocks + ":depth=" + mean)) {
            int depth = stack.indexOf(block);
            atDepth[depth]++;
            stack.add(0, stack.remove(depth));
        }
        double ratio = mean / (1 + mean);
        for (int depth = 0; depth < blocks; depth++) {
            assertDrawn(atDepth[depth], Math.pow(ratio, depth) * (1 - ratio) / (1 - Math.pow(ratio, blocks)));
        }
    }

    @Test
    void partitionsDrawTheirSharesIndependently() {
        var blocks = blocks("probabilistic:partition=0.8:2:partition=0.2:5");
        var pairs = counts(IntStream.range(1, DRAWS)
                .mapToObj(i -> blocks.get(i - 1) * 7 + blocks.get(i))
                .toList());
        assertThat(pairs).hasSize(49);
        pairs.forEach((pair, count) -> assertDrawn(count, (pair / 7 < 2 ? 0.4 : 0.04) * (pair % 7 < 2 ? 0.4 : 0.04)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 1, 1.000001, 2.5})
    void zipfChancesFallWithAPowerOfTheRank(double exponent) {
        var counts = counts(blocks("probabilistic:blocks=20:zipf=" + exponent));
        double sum = IntStream.rangeClosed(1, 20)
                .mapToDouble(rank -> Math.pow(rank, -exponent))
                .sum();
        assertThat(counts).hasSize(20);
        counts.forEach((block, count) -> assertDrawn(count, Math.pow(block + 1.0, -exponent) / sum));
    }

    @Test
    void aCorrelatedBlockComesBackSoonAndThenNoMore() {
        var blocks = blocks("correlated:blocks=1000000000000:burst=3:overlap=5:count=4000");
        assertThat(counts(blocks)).hasSize(1000).allSatisfy((block, count) -> {
            assertThat(count).isEqualTo(4);
            assertThat(blocks.lastIndexOf(block) - blocks.indexOf(block)).isLessThan(20);
        });
        assertThat(blocks).anyMatch(block -> blocks.lastIndexOf(block) - blocks.indexOf(block) > 3);
    }

    @Test
    void phasesFollowEachOtherOnBlocksOfTheirOwnUnlessTold() {
        assertThat(blocks(
                        "loop:blocks=2:count=3 sequential:count=3 loop:blocks=2:count=2 loop:blocks=2:count=2:start=0"))
                .containsExactly(0L, 1L, 0L, 2L, 3L, 4L, 5L, 6L, 0L, 1L);
    }

    @Test
    void aMixKeepsItsWeightsOverEveryRound() {
        var blocks = blocks("sequential:weight=3+loop:blocks=1:weight=7");
        long hot = blocks.stream().mapToLong(Long::longValue).max().orElseThrow();
        assertThat(blocks).hasSize(DRAWS);
        assertThat(blocks.stream().filter(block -> block != hot)).doesNotHaveDuplicates();
        for (int start = 0; start < 100; start++) {
            assertThat(blocks.subList(start, start + 10))
                    .filteredOn(block -> block == hot)
                    .hasSize(7);
        }
    }

    @Test
    void aMixEndsWhenAPatternHasMadeItsCount() {
        assertThat(blocks("loop:blocks=2:weight=2+sequential:blocks=2")).containsExactly(0L, 2L, 1L, 0L, 3L, 1L, 0L);
    }

    @Test
    void writesTakeTheirShareAndLeaveTheBlocksAlone() {
        var accesses = accesses("probabilistic:writes=0.3", Map.of("count", List.of("" + DRAWS)), 1);
        assertDrawn(accesses.stream().filter(Access::write).count(), 0.3);
        assertThat(accesses.stream().map(Access::block).toList()).isEqualTo(blocks("probabilistic"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clustered", "probabilistic", "probabilistic:zipf=1", "correlated"})
    void theSeedDecidesTheTrace(String pattern) {
        Map<String, List<String>> options = Map.of("count", List.of("100"));
        assertThat(accesses(pattern, options, 7))
                .isEqualTo(accesses(pattern, options, 7))
                .isNotEqualTo(accesses(pattern, options, 8));
    }

    @ParameterizedTest
    @CsvSource({
        "lop, sequential",
        "loop+, one of",
        "loop:zipf=1, weight",
        "loop:blocks, KEY=VALUE",
        "loop:blocks=0, loop:blocks",
        "loop:writes=1.5, loop:writes",
        "clustered:blocks=99999999, 16777216",
        "probabilistic:partition=0.5:10, sum to 1",
        "probabilistic:partition=1, SHARE:BLOCKS",
        "probabilistic:partition=1:5:zipf=1, not both"
    })
    void aBadPatternIsRefused(String pattern, String naming) {
        assertThatThrownBy(() -> blocks(pattern))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(naming);
    }
}
