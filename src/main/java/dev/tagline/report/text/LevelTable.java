package dev.tagline.report.text;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.levels.LevelResult;
import dev.tagline.replay.Result;
import java.util.ArrayList;
import java.util.List;

/** The levels in front of a result, a line for each. */
final class LevelTable {
    private LevelTable() {}

    /** With an empty line above and below; empty if there are no levels. */
    static String of(Result result) {
        if (result.levels().isEmpty()) {
            return "";
        }
        boolean hasMpki = result.mpki(result.counts()).isPresent();
        List<String> headings = new ArrayList<>(List.of("level", "accesses", "misses", "hit rate"));
        headings.addAll(hasMpki ? List.of("MPKI", "") : List.of(""));
        TextTable table = new TextTable(headings).alignLeft(headings.size() - 1);
        for (LevelResult level : result.levels()) {
            Counts counts = level.counts();
            List<String> row = new ArrayList<>(List.of(
                    level.level().name(),
                    Text.count(counts.accesses()),
                    Text.count(counts.misses()),
                    counts.accesses() == 0 ? "-" : Text.percent(counts.hitRate())));
            if (hasMpki) {
                row.add(ReplayTable.mpki(result, counts));
            }
            row.add(describe(level.level().cache(), counts));
            table.add(row);
        }
        return "\n" + table + "\n";
    }

    private static String describe(Blueprint cache, Counts counts) {
        Geometry geometry = cache.geometry();
        WritePolicy writes = cache.writePolicy();
        return Quantities.bytes(geometry.sizeBytes()) + ", " + Text.count(geometry.ways(), "way") + ", "
                + geometry.lineBytes() + "-byte lines, " + cache.policy().label()
                + (writes.through() || !writes.allocate() ? "; " + writes : "")
                + cache.organisation().describe(geometry) + cache.prefetch().describe()
                + (cache.classifies()
                        ? "; " + Text.count(counts.compulsory()) + " compulsory, " + Text.count(counts.capacity())
                                + " capacity, " + Text.count(counts.conflict()) + " conflict"
                        : "");
    }
}
