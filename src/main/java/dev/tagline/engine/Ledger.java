package dev.tagline.engine;

import dev.tagline.cache.Counts;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Tally;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts a cache's outcomes in all and, if asked, for each master apart. */
public final class Ledger {
    private static final int MOST_MASTERS = 10_000;

    private final boolean splitsMasters;
    private final Tally total = new Tally();

    /** The masters seen, in ascending order, and the tally of each. */
    private int[] masters = {};

    private final List<Tally> ofMaster = new ArrayList<>();

    public Ledger(boolean splitsMasters) {
        this.splitsMasters = splitsMasters;
    }

    /** The masters are read only when they are counted apart. */
    public void add(OutcomeLog outcomes, int[] masterOfAccess, int from, int to) {
        total.add(outcomes, from, to);
        for (int i = from; splitsMasters && i < to; i++) {
            tallyOf(masterOfAccess[i]).add(outcomes.get(i));
        }
    }

    public Counts total() {
        return total.counts();
    }

    /** Empty unless masters are counted apart. */
    public SortedMap<Integer, Counts> byMaster() {
        SortedMap<Integer, Counts> counts = new TreeMap<>();
        for (int i = 0; i < ofMaster.size(); i++) {
            counts.put(masters[i], ofMaster.get(i).counts());
        }
        return counts;
    }

    private Tally tallyOf(int master) {
        int index = Arrays.binarySearch(masters, 0, ofMaster.size(), master);
        if (index < 0) {
            if (ofMaster.size() == MOST_MASTERS) {
                throw new BadInputException("--by-master and --html count at most " + Text.count(MOST_MASTERS, "master")
                        + " apart, and a trace has more; choose some with --master, or name the right column with"
                        + " --columns");
            }
            index = ~index;
            if (ofMaster.size() == masters.length) {
                masters = Arrays.copyOf(masters, 2 * masters.length + 1);
            }
            System.arraycopy(masters, index, masters, index + 1, ofMaster.size() - index);
            masters[index] = master;
            ofMaster.add(index, new Tally());
        }
        return ofMaster.get(index);
    }
}
