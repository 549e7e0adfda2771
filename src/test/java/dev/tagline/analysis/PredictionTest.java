package dev.tagline.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tagline.analysis.Prediction.Replacement;
import dev.tagline.common.Popularity;
import dev.tagline.common.Popularity.Partition;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictionTest {
    private static Popularity popularity(String partitions) {
        return Popularity.parse(List.of(partitions.split(" ")));
    }

    private static List<Prediction> simulated(Popularity popularity, int buffer) {
        return Prediction.of(popularity, List.of(buffer), new RandomTrial(popularity, 400_000, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "0.8:200 0.2:800, 50, 0.159466, 0.156207",
        "0.8:200 0.2:800, 300, 0.764673, 0.659059",
        "0.75:10 0.15:40 0.1:450, 32, 0.798274, 0.718598",
        "0.9:2 0.1:98, 10, 0.908163, 0.885972",
        "1:1000, 250, 0.25, 0.25",
        "0.5:3 0.5:7, 10, 1, 1",
        "0.5:3 0.5:7, 4000, 1, 1"
    })
    void givesKnownRatesThatSimulationBearsOut(String partitions, int buffer, double lru, double fifo) {
        assertThat(simulated(popularity(partitions), buffer)).hasSize(2).allSatisfy(prediction -> {
            double known = prediction.policy() == Replacement.LRU ? lru : fifo;
            assertThat(prediction.predicted().overall()).isCloseTo(known, within(1e-6));
            assertThat(prediction.simulated().overall()).isCloseTo(known, within(0.006));
            assertThat(prediction.simulated().byPartition())
                    .zipSatisfy(
                            prediction.predicted().byPartition(),
                            (simulated, predicted) -> assertThat(simulated).isCloseTo(predicted, within(0.015)));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.8:2 0.2:4, 1", "0.8:2 0.2:4, 2", "0.8:2 0.2:4, 3", "0.5:1 0.3:2 0.2:3, 3", "0.6:2 0.4:3, 4"})
    void simulationMatchesTheExactChainAndTheModelComesClose(String partitions, int buffer) {
        Popularity popularity = popularity(partitions);
        assertThat(simulated(popularity, buffer)).hasSize(2).allSatisfy(prediction -> {
            double exact = MarkovChain.hitRate(prediction.policy(), popularity, buffer);
            assertThat(prediction.simulated().overall()).isCloseTo(exact, within(0.004));
            // The LRU model is exact for one block, and both are at their worst for a few.
            double error = buffer == 1 && prediction.policy() == Replacement.LRU ? 1e-9 : 0.06;
            assertThat(prediction.predicted().overall()).isCloseTo(exact, within(error));
        });
    }

    @Test
    void simulationFillsTheBufferEvenWithBlocksThatAreSeldomDrawn() {
        assertThat(simulated(popularity("0.99:10 0.01:100000"), 50_000))
                .allSatisfy(prediction ->
                        assertThat(prediction.simulated().byPartition().get(1)).isCloseTo(0.5, within(0.03)));
    }

    @Property(seed = "1", tries = 200)
    void theBufferIsFullAndNoPartitionOverfull(@ForAll long seed) {
        var random = new Random(seed);
        var popularity = new Popularity(IntStream.rangeClosed(0, random.nextInt(6))
                .mapToObj(k -> new Partition(Math.pow(10, -6 * random.nextDouble()), 1 + random.nextInt(30)))
                .toList());
        var buffers = random.ints(4, 1, (int) popularity.blocks() + 3).boxed().toList();
        for (Prediction prediction : Prediction.of(popularity, buffers, null)) {
            List<Double> rates = prediction.predicted().byPartition();
            double held = IntStream.range(0, rates.size())
                    .mapToDouble(
                            k -> rates.get(k) * popularity.partitions().get(k).blocks())
                    .sum();
            assertThat(rates).allSatisfy(rate -> assertThat(rate).isBetween(0.0, 1.0));
            assertThat(held).isCloseTo(Math.min(prediction.buffer(), popularity.blocks()), within(1e-6));
        }
    }
}
