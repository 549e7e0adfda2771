package dev.tagline.workload;

import java.util.SplittableRandom;

/**
 * Independent draws in which block k - 1 has a chance in proportion to 1 / k^s. It needs no table: a point is drawn
 * under the curve 1 / x^s, and is kept if it falls in the part of rank k's strip whose area is 1 / k^s
 * (rejection-inversion). StrictMath keeps a seed's trace the same on every machine.
 */
final class Zipf implements Pattern {
    private final long blocks;
    private final double exponent;
    private final SplittableRandom random;
    private final double leastArea;
    private final double wholeArea;

    Zipf(long blocks, double exponent, SplittableRandom random) {
        this.blocks = blocks;
        this.exponent = exponent;
        this.random = random;
        leastArea = firstKeptArea(1);
        wholeArea = areaUpTo(blocks + 0.5) - leastArea;
    }

    @Override
    public long nextBlock() {
        while (true) {
            double area = leastArea + random.nextDouble() * wholeArea;
            long rank = Math.max(1, Math.min(blocks, Math.round(pointAt(area))));
            if (area >= firstKeptArea(rank)) {
                return rank - 1;
            }
        }
    }

    private double firstKeptArea(long rank) {
        return areaUpTo(rank + 0.5) - StrictMath.pow((double) rank, -exponent);
    }

    /** The area under the curve from 1 to x. */
    private double areaUpTo(double x) {
        double log = StrictMath.log(x);
        return exponent == 1 ? log : StrictMath.expm1((1 - exponent) * log) / (1 - exponent);
    }

    /** The inverse of {@link #areaUpTo}. */
    private double pointAt(double area) {
        return StrictMath.exp(exponent == 1 ? area : StrictMath.log1p((1 - exponent) * area) / (1 - exponent));
    }
}
