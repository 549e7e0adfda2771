package dev.tagline.report;

import dev.tagline.replay.Interval;
import dev.tagline.replay.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The usual columns of a result, for each of its intervals. The rows are made as they are printed. */
public final class IntervalRecords {
    private IntervalRecords() {}

    public static Records of(List<Result> results, boolean byMaster, Map<OptionColumn, Object> options) {
        Result first = results.get(0);
        List<String> usual = ResultRecords.of(
                        List.of(first.during(first.intervals().get(0))), false, options)
                .columns();
        List<String> columns = new ArrayList<>(usual);
        columns.addAll(List.of("interval", "interval_start"));
        List<Place> places = results.stream()
                .flatMap(result -> IntStream.range(0, result.intervals().size()).mapToObj(i -> new Place(result, i)))
                .toList();
        Iterable<List<Object>> rows = () -> places.stream()
                .flatMap(place -> place.rows(usual, byMaster, options).stream())
                .iterator();
        return new Records(columns, rows);
    }

    private record Place(Result result, int index) {
        List<List<Object>> rows(List<String> usual, boolean byMaster, Map<OptionColumn, Object> options) {
            Interval interval = result.intervals().get(index);
            List<List<Object>> rows = new ArrayList<>();
            for (Row row : ResultRecords.rows(result.during(interval), byMaster, options, Map.of())) {
                List<Object> cells =
                        new ArrayList<>(usual.stream().map(row::cell).toList());
                cells.addAll(List.of(index, interval.start()));
                rows.add(cells);
            }
            return rows;
        }
    }
}
