package dev.tagline.analysis;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Popularity;
import dev.tagline.common.Popularity.Partition;
import dev.tagline.common.Text;
import java.util.Arrays;

/**
 * Dan and Towsley's approximation of a buffer's hit rates under independent references ("An approximate analysis of
 * the LRU and FIFO buffer replacement schemes", SIGMETRICS 1990). Rates are by partition.
 */
final class DanTowsley {
    /** LRU takes a step for each partition at each position of the buffer. */
    private static final long MOST_STEPS = 1L << 32;

    private final double[] shares;
    private final double[] blocks;
    private final long allBlocks;

    DanTowsley(Popularity popularity) {
        shares = popularity.partitions().stream().mapToDouble(Partition::share).toArray();
        blocks = popularity.partitions().stream()
                .mapToDouble(partition -> (double) partition.blocks())
                .toArray();
        allBlocks = popularity.blocks();
    }

    /** Fills the LRU stack from the top, one position at a time. Gives rates for each of some ascending buffers. */
    double[][] lru(int[] buffers) {
        long deepest = Arrays.stream(buffers)
                .filter(buffer -> buffer < allBlocks)
                .max()
                .orElse(0);
        if (deepest * shares.length > MOST_STEPS) {
            throw new BadInputException("with " + Text.count(shares.length, "partition") + ", --buffer is at most "
                    + Text.count(MOST_STEPS / shares.length) + ", not " + Text.count(deepest));
        }
        double[][] rates = new double[buffers.length][shares.length];
        double[] held = new double[shares.length];
        double[] claims = new double[shares.length];
        int positions = 0;
        for (int b = 0; b < buffers.length; b++) {
            boolean holdsAll = buffers[b] >= allBlocks;
            for (; positions < buffers[b] && !holdsAll; positions++) {
                fillPosition(held, claims);
            }
            Arrays.setAll(rates[b], k -> holdsAll ? 1 : held[k] / blocks[k]);
        }
        return rates;
    }

    /** Shares out one block by the rate at which each partition misses the positions above. */
    private void fillPosition(double[] held, double[] claims) {
        for (int k = 0; k < held.length; k++) {
            claims[k] = shares[k] * (1 - held[k] / blocks[k]);
        }
        double unshared = 1;
        while (unshared > 0) {
            double claimed = 0;
            for (double claim : claims) {
                claimed += claim;
            }
            double perClaim = claimed > 0 ? unshared / claimed : 0;
            unshared = 0;
            for (int k = 0; k < held.length; k++) {
                held[k] += claims[k] * perClaim;
                if (held[k] >= blocks[k]) {
                    unshared += held[k] - blocks[k];
                    held[k] = blocks[k];
                    claims[k] = 0;
                }
            }
        }
    }

    /** A block stays for a time that does not depend on its hits, which makes this random replacement's rate too. */
    double[] fifo(int buffer) {
        double[] rates = new double[shares.length];
        if (buffer >= allBlocks) {
            Arrays.fill(rates, 1);
        } else {
            double stay = stayThatFills(buffer);
            Arrays.setAll(rates, k -> fifoRate(k, stay));
        }
        return rates;
    }

    /** How many references a block stays for, found by bisection: a longer stay keeps more blocks resident. */
    private double stayThatFills(int buffer) {
        double low = 0;
        double high = buffer;
        while (resident(high) < buffer) {
            high *= 2;
        }
        for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (resident(middle) < buffer) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double resident(double stay) {
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            sum += blocks[k] * fifoRate(k, stay);
        }
        return sum;
    }

    private double fifoRate(int k, double stay) {
        return shares[k] * stay / (blocks[k] + shares[k] * stay);
    }
}
