package dev.tagline.report.text;

import dev.tagline.cache.Geometry;
import dev.tagline.common.Text;
import dev.tagline.replay.Result;
import dev.tagline.report.Records;
import dev.tagline.search.Podium;
import dev.tagline.search.Podium.Finalist;
import dev.tagline.search.Trial;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A search's Pareto front, best first. */
public record SearchReport(Podium podium) implements Listing {
    private static final List<String> COLUMNS = List.of(
            "policy",
            "policy_bits",
            "train_hit_rate",
            "test_hit_rate",
            "gap_closed",
            "train_bytes_per_access",
            "test_bytes_per_access");

    @Override
    public Records records() {
        List<List<Object>> rows = new ArrayList<>();
        for (Finalist finalist : podium.front()) {
            Trial train = finalist.train();
            Trial test = finalist.test();
            OptionalDouble gap = podium.gapClosed(finalist);
            rows.add(List.of(
                    train.policy().label(),
                    train.bits(),
                    train.hitRate(),
                    test == null ? Records.NONE : test.hitRate(),
                    gap.isPresent() ? gap.getAsDouble() : Records.NONE,
                    train.bytesPerAccess(),
                    test == null ? Records.NONE : test.bytesPerAccess()));
        }
        return new Records(COLUMNS, rows);
    }

    /** The lines above the table. */
    public String heading() {
        Finalist best = podium.front().get(0);
        Result first = best.train().results().get(0);
        return "Train: " + names(best.train()) + "\n"
                + (best.test() == null ? "" : "Test: " + names(best.test()) + "\n") + Headings.cache(first) + "Budget: "
                + Text.count(podium.budget(), "bit") + ", " + perLine(podium.budget()) + " a line; tried "
                + Text.count(podium.tried(), "candidate") + "\n\n";
    }

    @Override
    public void printTable(PrintStream out) {
        boolean tested = podium.front().get(0).test() != null;
        List<String> headings = new ArrayList<>(List.of("policy", "policy bits", "per line", "train", "bytes"));
        headings.addAll(tested ? List.of("test", "bytes") : List.of());
        headings.add("gap closed");
        TextTable table = new TextTable(headings);
        podium.front().forEach(finalist -> table.add(cells(finalist, "")));
        for (String yardstick : List.of("lru", "opt")) {
            podium.named(yardstick)
                    .filter(finalist -> !podium.front().contains(finalist))
                    .ifPresent(finalist -> table.add(cells(finalist, " (to compare)")));
        }
        out.print(table + "\nThe Pareto front in training, best first: nothing tried does as well in fewer bits.\n"
                + "train" + (tested ? ", test" : "")
                + ": mean hit rate; bytes: to and from memory per access; gap closed: of that from lru to opt"
                + (tested ? ", in the test" : "") + "\n");
    }

    private List<String> cells(Finalist finalist, String remark) {
        Trial train = finalist.train();
        boolean isBound = train.policy().isBound();
        List<String> cells = new ArrayList<>(List.of(
                train.policy().label() + remark,
                isBound ? "-" : Text.count(train.bits()),
                isBound ? "-" : perLine(train.bits())));
        for (Trial trial : finalist.test() == null ? List.of(train) : List.of(train, finalist.test())) {
            cells.addAll(List.of(Text.percent(trial.hitRate()), Text.decimal(trial.bytesPerAccess(), 1)));
        }
        OptionalDouble gap = podium.gapClosed(finalist);
        cells.add(gap.isPresent() ? Text.decimal(100 * gap.getAsDouble(), 1) + "%" : "-");
        return cells;
    }

    private String perLine(long bits) {
        Geometry geometry = podium.front().get(0).train().results().get(0).geometry();
        return Text.decimal((double) bits / geometry.sets() / geometry.ways(), 2);
    }

    private static String names(Trial trial) {
        return trial.results().stream()
                .map(result -> Text.escaped(result.trace()))
                .collect(Collectors.joining(", "));
    }
}
