package dev.tagline.report.text;

import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.List;

/** Hit rates of some policies side by side: which is best, and how each stands between LRU and the bound. */
final class Standings {
    static final String BEST_MARK = "*";

    private final List<Double> rates = new ArrayList<>();
    private final List<Boolean> bounds = new ArrayList<>();
    private double best = Double.NEGATIVE_INFINITY;
    private double worst = Double.POSITIVE_INFINITY;
    private double lru = Double.NaN;
    private double bound = Double.NaN;

    void add(String policy, boolean isBound, double rate) {
        rates.add(rate);
        bounds.add(isBound);
        if (isBound) {
            bound = Double.isNaN(bound) ? rate : Math.max(bound, rate);
        } else {
            best = Math.max(best, rate);
            worst = Math.min(worst, rate);
            lru = policy.equals("lru") ? rate : lru;
        }
    }

    /** Whether there is a best: some real policy beats another. */
    boolean hasWinner() {
        return best > worst;
    }

    private boolean hasLru() {
        return !Double.isNaN(lru);
    }

    private boolean hasGap() {
        return hasLru() && !Double.isNaN(bound);
    }

    /** A hit rate, followed by a mark if it is the best. */
    String rate(int index) {
        boolean isBest = hasWinner() && !bounds.get(index) && rates.get(index) == best;
        return Text.percent(rates.get(index)) + " " + (isBest ? BEST_MARK : " ");
    }

    /** The headings of the comparisons that these policies allow. */
    List<String> comparisonHeadings() {
        return hasGap() ? List.of("vs lru", "gap closed") : hasLru() ? List.of("vs lru") : List.of();
    }

    List<String> comparisons(int index) {
        List<String> cells = new ArrayList<>();
        double gain = rates.get(index) - lru;
        if (hasLru()) {
            cells.add((gain > 0 ? "+" : "") + Text.decimal(100 * gain, 2));
        }
        if (hasGap()) {
            cells.add(bound > lru ? Text.decimal(100 * gain / (bound - lru), 1) + "%" : "-");
        }
        return cells;
    }

    /** Explains the mark and the comparisons; empty if there are none. */
    String legend(boolean marked) {
        List<String> parts = new ArrayList<>();
        if (marked) {
            parts.add(BEST_MARK + " best hit rate");
        }
        if (hasLru() && rates.size() > 1) {
            parts.add("vs lru: in percentage points");
        }
        if (hasGap()) {
            parts.add("gap closed: of that from lru to opt");
        }
        return parts.isEmpty() ? "" : "\n" + String.join("; ", parts) + "\n";
    }
}
