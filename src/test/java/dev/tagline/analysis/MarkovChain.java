package dev.tagline.analysis;

import dev.tagline.analysis.Prediction.Replacement;
import dev.tagline.common.Popularity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The exact hit rate of a small buffer, from the stationary distribution of the chain whose states are its queues. */
final class MarkovChain {
    private static final int STEPS = 400;

    private MarkovChain() {}

    static double hitRate(Replacement policy, Popularity popularity, int buffer) {
        double[] chances = popularity.partitions().stream()
                .flatMapToDouble(partition -> IntStream.range(0, (int) partition.blocks())
                        .mapToDouble(block -> partition.share() / partition.blocks()))
                .toArray();
        Map<List<Integer>, Double> states =
                Map.of(IntStream.range(0, buffer).boxed().toList(), 1.0);
        for (int step = 0; step < STEPS; step++) {
            Map<List<Integer>, Double> next = new HashMap<>();
            states.forEach((queue, chance) -> {
                for (int block = 0; block < chances.length; block++) {
                    next.merge(after(policy, queue, block), chance * chances[block], Double::sum);
                }
            });
            states = next;
        }
        return states.entrySet().stream()
                .mapToDouble(state -> state.getValue()
                        * state.getKey().stream().mapToDouble(b -> chances[b]).sum())
                .sum();
    }

    private static List<Integer> after(Replacement policy, List<Integer> queue, int block) {
        int at = queue.indexOf(block);
        if (at >= 0 && policy == Replacement.FIFO) {
            return queue;
        }
        List<Integer> next = new ArrayList<>(queue);
        next.remove(Math.max(0, at));
        next.add(block);
        return next;
    }
}
