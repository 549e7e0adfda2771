package dev.tagline.search;

import dev.tagline.replay.Result;
import dev.tagline.schedule.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param front the Pareto front on the training traces, best first
 * @param finalists all that ran on the whole traces, {@code lru} and {@code opt} included
 * @param readings of the training traces, and then of the test traces
 * @param tried how many candidates ran at all
 */
public record Podium(List<Finalist> front, List<Finalist> finalists, List<Reading> readings, long budget, int tried) {
    /** One policy on the training traces, and on the test traces if there are any. */
    public record Finalist(Trial train, @Nullable Trial test) {
        /** The trial that says most about traces not yet seen. */
        Trial judged() {
            return test == null ? train : test;
        }
    }

    public Optional<Finalist> named(String label) {
        return finalists.stream()
                .filter(finalist -> finalist.train().policy().label().equals(label))
                .findFirst();
    }

    /** The share of the gap from {@code lru} to {@code opt}, on the test traces if there are any. Empty if there is no gap. */
    public OptionalDouble gapClosed(Finalist finalist) {
        double lru = named("lru").orElseThrow().judged().hitRate();
        double bound = named("opt").orElseThrow().judged().hitRate();
        return bound > lru
                ? OptionalDouble.of((finalist.judged().hitRate() - lru) / (bound - lru))
                : OptionalDouble.empty();
    }

    /** Every finalist's result on every trace. */
    public List<Result> results() {
        List<Result> results = new ArrayList<>();
        for (Finalist finalist : finalists) {
            results.addAll(finalist.train().results());
            results.addAll(finalist.test() == null ? List.of() : finalist.test().results());
        }
        return results;
    }
}
