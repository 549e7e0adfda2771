package dev.tagline.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Blocks in partitions of equal popularity: what a workload draws from, and what a prediction is made for. The blocks
 * are numbered from 0, one partition after another.
 */
public final class Popularity {
    public static final long MOST_BLOCKS = 1L << 40;

    /** Lets 0.333333 stand for a third. */
    private static final double SUM_TOLERANCE = 1e-5;

    /** Some blocks that together draw a share of the references, each as often as the next. */
    public record Partition(double share, long blocks) {}

    private final List<Partition> partitions;
    private final double[] shareEnds;
    private final long[] starts;

    /** The shares are scaled to sum to 1. */
    public Popularity(List<Partition> unscaled) {
        double sum = sumOfShares(unscaled);
        List<Partition> scaled = new ArrayList<>();
        shareEnds = new double[unscaled.size()];
        starts = new long[unscaled.size() + 1];
        double shareSoFar = 0;
        for (int k = 0; k < shareEnds.length; k++) {
            Partition partition = unscaled.get(k);
            scaled.add(new Partition(partition.share() / sum, partition.blocks()));
            shareSoFar += partition.share();
            shareEnds[k] = shareSoFar / sum;
            starts[k + 1] = starts[k] + partition.blocks();
        }
        partitions = List.copyOf(scaled);
    }

    /** Reads partitions written as SHARE:BLOCKS. */
    public static Popularity parse(List<String> texts) {
        List<Partition> partitions = new ArrayList<>();
        for (String text : texts) {
            String[] halves = text.split(":", -1);
            if (halves.length != 2) {
                throw new BadInputException("a partition is SHARE:BLOCKS, such as 0.8:200, not " + Text.quoted(text));
            }
            partitions.add(new Partition(
                    Quantities.parseDecimal("a partition's share", halves[0], 1e-12, 1),
                    Quantities.parseWhole("a partition's number of blocks", halves[1], 1, MOST_BLOCKS)));
        }
        double sum = sumOfShares(partitions);
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new BadInputException("the partitions' shares must sum to 1, not " + Text.decimal(sum, 5));
        }
        return new Popularity(partitions);
    }

    public List<Partition> partitions() {
        return partitions;
    }

    public long blocks() {
        return starts[partitions.size()];
    }

    public long firstBlock(int partition) {
        return starts[partition];
    }

    /** The partition of the next reference. */
    public int drawPartition(SplittableRandom random) {
        int found = Arrays.binarySearch(shareEnds, random.nextDouble());
        return found < 0 ? ~found : found;
    }

    public long drawBlock(int partition, SplittableRandom random) {
        return random.nextLong(starts[partition], starts[partition + 1]);
    }

    private static double sumOfShares(List<Partition> partitions) {
        double sum = 0;
        for (Partition partition : partitions) {
            sum += partition.share();
        }
        return sum;
    }
}
