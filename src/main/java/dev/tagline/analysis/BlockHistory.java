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

    private final LineMap numbers;
    private final RecencyStack stack;
    private long[] references = {};
    private int[] irrs = {};

    BlockHistory(LineMap numbers, RecencyStack stack) {
        this.numbers = numbers;
        this.stack = stack;
    }

    void note(int[] blocks, int[] distances, int count) {
        if (references.length < stack.size()) {
            references = Arrays.copyOf(references, stack.size() + stack.size() / 2);
            irrs = Arrays.copyOf(irrs, references.length);
        }
        for (int i = 0; i < count; i++) {
            references[blocks[i]]++;
            irrs[blocks[i]] = distances[i];
        }
    }

    /** The blocks by line number. Each is made when it is asked for. */
    public List<Block> blocks() {
        long[] signFlipped;
        try {
            signFlipped = numbers.linesByNumber();
            // With the top bit flipped, a signed sort gives the unsigned order.
            Arrays.setAll(signFlipped, i -> signFlipped[i] ^ Long.MIN_VALUE);
            Arrays.sort(signFlipped);
        } catch (OutOfMemoryError exhausted) {
            throw ReuseAnalysis.outOfMemory(stack.size(), exhausted);
        }
        return Lazy.list(signFlipped.length, index -> {
            long line = signFlipped[index] ^ Long.MIN_VALUE;
            int block = numbers.numberOf(line);
            return new Block(line, references[block], irrs[block], stack.depth(block));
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
