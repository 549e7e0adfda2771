package dev.tagline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.pipeline.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The data check has this class on both of its sides, so a fault in it could hide there. */
class SparseMemoryTest {
    @Property(seed = "1", tries = 20)
    void holdsWhatAMapHolds(@ForAll long seed, @ForAll @IntRange(max = 7) int lineLog) {
        Random dice = new Random(seed);
        Words words = Words.of(new Geometry(1, 1, 1 << lineLog, 64), Organisation.PLAIN, true);
        SparseMemory memory = new SparseMemory(words);
        SparseMemory untouched = new SparseMemory(words);
        Map<Long, Long> model = new HashMap<>();
        long[] regions = dice.longs(100).toArray();
        long[] block = new long[memory.blockWords];
        for (int step = 0; step < 2000; step++) {
            long word = memory.wordAt(regions[dice.nextInt(regions.length)] + dice.nextInt(4 << lineLog));
            long first = word & -block.length;
            if (dice.nextBoolean()) {
                long value = dice.nextLong();
                long mask = dice.nextLong();
                model.put(word, (model.getOrDefault(word, untouched.get(word)) & ~mask) | (value & mask));
                memory.set(word, value, mask);
            } else if (dice.nextBoolean()) {
                for (int i = 0; i < block.length; i++) {
                    block[i] = dice.nextInt(6) == 0 ? dice.nextLong() : untouched.get(first + i);
                    model.put(first + i, block[i]);
                }
                memory.setBlock(first, block);
            } else {
                memory.getBlock(first, block, 0);
                assertThat(block[(int) (word - first)]).isEqualTo(model.getOrDefault(word, untouched.get(word)));
            }
        }
        assertThat(model)
                .allSatisfy((word, value) -> assertThat(memory.get(word)).isEqualTo(value));
    }

    @Example
    void keepsEveryWordWhenScatteredWritesMakeItGiveUpPages() {
        SparseMemory memory = new SparseMemory(Words.of(new Geometry(1, 1, 64, 64), Organisation.PLAIN, true));
        long[] words = new Random(1).longs(50_000).map(memory::wordAt).toArray();
        for (long word : words) {
            memory.set(word, word + 1, -1);
            if (word % 3 == 0) {
                memory.set(word ^ 1, (word ^ 1) + 1, -1);
            }
        }
        assertThat(Arrays.stream(words).filter(word -> memory.get(word) != word + 1))
                .isEmpty();
    }
}
