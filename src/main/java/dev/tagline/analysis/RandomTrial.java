package dev.tagline.analysis;

import dev.tagline.analysis.Prediction.Rates;
import dev.tagline.analysis.Prediction.Replacement;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Popularity;
import dev.tagline.common.Text;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws independent references and counts their hits in a real buffer, to hold a prediction against. */
public final class RandomTrial {
    private static final int MOST_BLOCKS = 1 << 25;

    private static final int WARMUP_PER_BUFFER_BLOCK = 8;

    private final Popularity popularity;
    private final int blocks;
    private final long references;
    private final long seed;

    public RandomTrial(Popularity popularity, long references, long seed) {
        if (popularity.blocks() > MOST_BLOCKS) {
            throw new BadInputException("--simulate takes at most " + Text.count(MOST_BLOCKS, "block") + ", not "
                    + Text.count(popularity.blocks()));
        }
        this.popularity = popularity;
        blocks = (int) popularity.blocks();
        this.references = references;
        this.seed = seed;
    }

    Rates run(Replacement policy, int buffer) {
        Buffer held = policy == Replacement.LRU ? lruBuffer(buffer) : new FifoBuffer(blocks, buffer);
        // Draws alone could take very long to fill a large buffer with rarely used blocks.
        for (int block = 0; block < blocks; block++) {
            held.use(block);
        }
        SplittableRandom random = new SplittableRandom(seed);
        draw(Math.max(references / 4, (long) WARMUP_PER_BUFFER_BLOCK * Math.min(buffer, blocks)), held, random);
        return draw(references, held, random);
    }

    private Rates draw(long count, Buffer held, SplittableRandom random) {
        long[] drawn = new long[popularity.partitions().size()];
        long[] hit = new long[drawn.length];
        for (long i = 0; i < count; i++) {
            int partition = popularity.drawPartition(random);
            drawn[partition]++;
            hit[partition] += held.use((int) popularity.drawBlock(partition, random)) ? 1 : 0;
        }
        return new Rates(
                IntStream.range(0, drawn.length)
                        .mapToObj(k -> (double) hit[k] / drawn[k])
                        .toList(),
                (double) Arrays.stream(hit).sum() / count);
    }

    private static Buffer lruBuffer(int size) {
        RecencyStack stack = new RecencyStack();
        return block -> {
            int depth = stack.use(block);
            return depth != RecencyStack.FIRST_USE && depth < size;
        };
    }

    private interface Buffer {
        /** Returns whether the block was there. */
        boolean use(int block);
    }

    /** A block stays until as many more have entered as the buffer holds. */
    private static final class FifoBuffer implements Buffer {
        private final long[] leavesAt;
        private final int size;
        private long entered;

        FifoBuffer(int blocks, int size) {
            leavesAt = new long[blocks];
            this.size = size;
        }

        @Override
        public boolean use(int block) {
            boolean hit = entered < leavesAt[block];
            if (!hit) {
                leavesAt[block] = ++entered + size;
            }
            return hit;
        }
    }
}
