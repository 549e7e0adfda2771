package dev.tagline.analysis;

import dev.tagline.common.Lazy;
import dev.tagline.common.Popularity;
import dev.tagline.common.Popularity.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each block's references and last reuse distance. */
public final class BlockHistory {
    /** The IRR of a block that was used only once. */
    public static final int NO_IRR = RecencyStack.FIRST_USE;

    /**
     * One block at the end of the trace.
     *
     * @param line its unsigned line number
     * @param irr the distinct other blocks between its last two references
     * @param recency the distinct other blocks since its last
     */
    public record Block(long line, long references, int irr, int recency) {}

    private final BlockNumbers numbers;
    private final RecencyStack stack;
    private long[] references = {};
    private final IntPages irrs = new IntPages();

    BlockHistory(BlockNumbers numbers, RecencyStack stack) {
        this.numbers = numbers;
        this.stack = stack;
    }

    void note(int[] blocks, int[] distances, int count) {
        if (references.length < stack.size()) {
            references = Arrays.copyOf(references, stack.size() + stack.size() / 2);
        }
        irrs.reserve(stack.size());
        for (int i = 0; i < count; i++) {
            references[blocks[i]]++;
            irrs.set(blocks[i], distances[i]);
        }
    }

    /** The blocks by line number. Each is made when it is asked for. */
    public List<Block> blocks() {
        long[] lines;
        try {
            lines = numbers.sortedLines();
        } catch (OutOfMemoryError exhausted) {
            throw ReuseAnalysis.outOfMemory(stack.size(), exhausted);
        }
        return Lazy.list(lines.length, index -> {
            long line = lines[index];
            int block = numbers.numberOf(line);
            return new Block(line, references[block], irrs.get(block), stack.depth(block));
        });
    }

    /** Partitions the blocks, hottest first, so that a partition's counts of references differ by less than twice. */
    public Popularity popularity() {
        long[] blocks = new long[Long.SIZE];
        long[] drawn = new long[Long.SIZE];
        for (int block = 0; block < stack.size(); block++) {
            int coldness = Long.numberOfLeadingZeros(references[block]);
            blocks[coldness]++;
            drawn[coldness] += references[block];
        }
        List<Partition> partitions = new ArrayList<>();
        for (int coldness = 0; coldness < Long.SIZE; coldness++) {
            if (blocks[coldness] > 0) {
                partitions.add(new Partition((double) drawn[coldness], blocks[coldness]));
            }
        }
        return new Popularity(partitions);
    }
}
