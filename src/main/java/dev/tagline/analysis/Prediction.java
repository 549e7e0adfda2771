package dev.tagline.analysis;

import dev.tagline.common.Popularity;
import dev.tagline.common.Popularity.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The predicted hit rates of one policy in one buffer.
 *
 * @param buffer its size in blocks
 */
public record Prediction(
        Replacement policy,
        int buffer,
        Rates predicted,
        @Nullable Rates simulated) {
    public static final int MOST_BUFFER = 1 << 26;

    /** The policies that the model covers. */
    public enum Replacement {
        LRU,
        FIFO;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Hit rates. That of a partition which a simulation never drew from is NaN. */
    public record Rates(List<Double> byPartition, double overall) {}

    /** LRU then FIFO for each buffer, in the order given. */
    public static List<Prediction> of(Popularity popularity, List<Integer> buffers, @Nullable RandomTrial simulation) {
        int[] ascending = buffers.stream().mapToInt(Integer::intValue).sorted().toArray();
        DanTowsley model = new DanTowsley(popularity);
        double[][] lru = model.lru(ascending);
        List<Prediction> predictions = new ArrayList<>();
        for (int buffer : buffers) {
            for (Replacement policy : Replacement.values()) {
                double[] rates =
                        policy == Replacement.LRU ? lru[Arrays.binarySearch(ascending, buffer)] : model.fifo(buffer);
                Rates simulated = simulation == null ? null : simulation.run(policy, buffer);
                predictions.add(new Prediction(policy, buffer, weighted(rates, popularity.partitions()), simulated));
            }
        }
        return predictions;
    }

    /** 1, 2, 4 and so on, up to the first buffer that holds every block. */
    public static List<Integer> doublingBuffers(Popularity popularity) {
        return ReuseCurve.doublingSizes((int) Math.min(MOST_BUFFER, popularity.blocks()));
    }

    private static Rates weighted(double[] rates, List<Partition> partitions) {
        double overall = 0;
        for (int k = 0; k < rates.length; k++) {
            overall += partitions.get(k).share() * rates[k];
        }
        return new Rates(Arrays.stream(rates).boxed().toList(), overall);
    }
}
