package dev.tagline.report.text;

import dev.tagline.analysis.Prediction;
import dev.tagline.analysis.Prediction.Rates;
import dev.tagline.analysis.Prediction.Replacement;
import dev.tagline.analysis.ReuseCurve;
import dev.tagline.common.Popularity;
import dev.tagline.common.Popularity.Partition;
import dev.tagline.common.Text;
import dev.tagline.report.Records;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Predicted hit rates, with simulated ones beside them if there are any.
 *
 * @param traceCurve the exact LRU curve of the trace that the partitions were fitted to, if they were
 */
public record PredictionTable(
        Popularity popularity,
        List<Prediction> predictions,
        @Nullable ReuseCurve traceCurve) implements Listing {
    /** More partitions than this get no columns of their own in the table. */
    private static final int MOST_PARTITION_COLUMNS = 5;

    @Override
    public Records records() {
        List<List<Object>> rows = new ArrayList<>();
        for (Prediction prediction : predictions) {
            Rates simulated = prediction.simulated();
            for (int k = 0; k < popularity.partitions().size(); k++) {
                Partition partition = popularity.partitions().get(k);
                double rate = prediction.predicted().byPartition().get(k);
                double simulatedRate =
                        simulated == null ? Double.NaN : simulated.byPartition().get(k);
                rows.add(row(prediction, String.valueOf(k + 1), partition, rate, simulatedRate, Double.NaN));
            }
            rows.add(row(
                    prediction,
                    "all",
                    new Partition(1, popularity.blocks()),
                    prediction.predicted().overall(),
                    simulated == null ? Double.NaN : simulated.overall(),
                    traceRate(prediction)));
        }
        return new Records(
                List.of(
                        "policy",
                        "buffer",
                        "partition",
                        "hit_rate",
                        "share",
                        "blocks",
                        "simulated_hit_rate",
                        "trace_hit_rate"),
                rows);
    }

    private static List<Object> row(
            Prediction prediction, String name, Partition partition, double rate, double simulated, double ofTrace) {
        return List.of(
                prediction.policy().word(),
                prediction.buffer(),
                name,
                rate,
                partition.share(),
                partition.blocks(),
                Double.isNaN(simulated) ? Records.NONE : simulated,
                Double.isNaN(ofTrace) ? Records.NONE : ofTrace);
    }

    @Override
    public void printTable(PrintStream out) {
        TextTable partitions = new TextTable("Partition", "Share", "Blocks");
        for (int k = 0; k < popularity.partitions().size(); k++) {
            Partition partition = popularity.partitions().get(k);
            partitions.add(String.valueOf(k + 1), Text.percent(partition.share()), Text.count(partition.blocks()));
        }
        TextTable rates = new TextTable(headings());
        for (Replacement policy : Replacement.values()) {
            predictions.stream()
                    .filter(prediction -> prediction.policy() == policy)
                    .forEach(prediction -> rates.add(cells(prediction)));
        }
        out.print(partitions + "\n" + rates);
    }

    private List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("Policy", "Buffer", "Predicted"));
        if (predictions.get(0).simulated() != null) {
            headings.add("Simulated");
        }
        if (traceCurve != null) {
            headings.add("On the trace");
        }
        for (int k = 0; k < partitionColumns(); k++) {
            headings.add("Partition " + (k + 1));
        }
        return headings;
    }

    private List<String> cells(Prediction prediction) {
        Rates predicted = prediction.predicted();
        List<String> cells = new ArrayList<>(List.of(
                prediction.policy().word(), Text.count(prediction.buffer()), Text.percent(predicted.overall())));
        Rates simulated = prediction.simulated();
        if (simulated != null) {
            cells.add(Text.percent(simulated.overall()));
        }
        if (traceCurve != null) {
            cells.add(Double.isNaN(traceRate(prediction)) ? "" : Text.percent(traceRate(prediction)));
        }
        predicted.byPartition().subList(0, partitionColumns()).forEach(rate -> cells.add(Text.percent(rate)));
        return cells;
    }

    private int partitionColumns() {
        int partitions = popularity.partitions().size();
        return partitions > 1 && partitions <= MOST_PARTITION_COLUMNS ? partitions : 0;
    }

    private double traceRate(Prediction prediction) {
        return traceCurve != null && prediction.policy() == Replacement.LRU
                ? traceCurve.hitRate(prediction.buffer())
                : Double.NaN;
    }
}
