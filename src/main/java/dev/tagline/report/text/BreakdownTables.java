package dev.tagline.report.text;

import dev.tagline.cache.Counts;
import dev.tagline.common.Text;
import dev.tagline.replay.Interval;
import dev.tagline.replay.Result;
import java.util.ArrayList;
import java.util.List;

/** One trace's results taken apart: by the kind of miss, and by interval. */
final class BreakdownTables {
    private BreakdownTables() {}

    static TextTable kindsOfMiss(List<Result> results) {
        Result first = results.get(0);
        boolean sectored = first.organisation().sectors(first.geometry()) > 1;
        List<String> headings = new ArrayList<>(List.of("policy", "misses", "compulsory", "capacity", "conflict"));
        headings.addAll(sectored ? List.of("sector") : List.of());
        TextTable table = new TextTable(headings);
        for (Result result : results) {
            Counts counts = result.counts();
            List<String> row = new ArrayList<>(List.of(
                    result.policy(),
                    Text.count(counts.misses()),
                    Text.count(counts.compulsory()),
                    Text.count(counts.capacity()),
                    Text.count(counts.conflict())));
            row.addAll(sectored ? List.of(Text.count(counts.sectorMisses())) : List.of());
            table.add(row);
        }
        return table;
    }

    /** A row for each interval and a column for each policy. */
    static TextTable intervals(List<Result> results) {
        List<String> headings = new ArrayList<>(List.of("accesses"));
        for (Result result : results) {
            headings.add(result.policy());
        }
        TextTable table = new TextTable(headings);
        for (int i = 0; i < results.get(0).intervals().size(); i++) {
            Interval span = results.get(0).intervals().get(i);
            List<String> row = new ArrayList<>(List.of(Text.count(span.start() + 1) + " to "
                    + Text.count(span.start() + span.counts().accesses())));
            for (Result result : results) {
                row.add(Text.percent(result.intervals().get(i).counts().hitRate()));
            }
            table.add(row);
        }
        return table;
    }
}
