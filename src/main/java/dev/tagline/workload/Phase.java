package dev.tagline.workload;

import java.util.List;
import java.util.SplittableRandom;

/** A stretch of a workload in which some patterns take turns, each as often as its weight says and evenly spread. */
final class Phase {
    /** One pattern, placed among the workload's blocks. */
    static final class Strand {
        private final Pattern pattern;
        private final long firstBlock;
        private final long weight;
        private final double writeShare;
        private final SplittableRandom writeDraws;
        private long remaining;
        private long credit;

        Strand(Pattern pattern, long firstBlock, long weight, long count, double writeShare, SplittableRandom random) {
            this.pattern = pattern;
            this.firstBlock = firstBlock;
            this.weight = weight;
            this.writeShare = writeShare;
            writeDraws = random;
            remaining = count;
        }

        long nextBlock() {
            return firstBlock + pattern.nextBlock();
        }

        boolean nextIsWrite() {
            return writeDraws.nextDouble() < writeShare;
        }
    }

    private final Strand[] strands;
    private final long allWeights;
    private long remaining;
    private Strand due;

    /** The phase ends after {@code length} accesses, or when it is the turn of a strand that has made its count. */
    Phase(List<Strand> strands, long length) {
        this.strands = strands.toArray(Strand[]::new);
        allWeights = strands.stream().mapToLong(strand -> strand.weight).sum();
        remaining = length;
        due = mostOwed(this.strands, allWeights);
    }

    boolean isOver() {
        return remaining == 0 || due.remaining == 0;
    }

    /** The strand that makes the next access. */
    Strand takeTurn() {
        Strand strand = due;
        strand.remaining--;
        remaining--;
        due = mostOwed(strands, allWeights);
        return strand;
    }

    /** Every strand earns its weight on each turn; the richest goes, and pays for the whole turn. */
    private static Strand mostOwed(Strand[] strands, long allWeights) {
        Strand richest = strands[0];
        for (Strand strand : strands) {
            strand.credit += strand.weight;
            if (strand.credit > richest.credit) {
                richest = strand;
            }
        }
        richest.credit -= allWeights;
        return richest;
    }
}
