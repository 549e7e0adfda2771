package dev.tagline.report.html;

import com.google.gson.Gson;
import dev.tagline.circuit.Statistics;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.replay.Checkpoint;
import dev.tagline.replay.Result;
import dev.tagline.report.Merged;
import dev.tagline.report.Row;
import dev.tagline.report.Score;
import dev.tagline.report.text.ReplayTable;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page's scripts are given. A point names its trace, policy and cache by their places in the lists. */
record PageData(
        List<Trace> traces,
        List<String> policies,
        List<NamedCache> caches,
        List<Mark> points,
        List<InFront> levels,
        List<String> notes) {
    private static final Set<String> GPU = namesOf(Masters.GPU);
    private static final Set<String> CPU = namesOf(Masters.CPU);

    record Trace(String name, String path) {}

    /** The rest is all that the name has besides the size and the ways. */
    record NamedCache(String name, long size, String sizeName, long ways, boolean isFull, String rest) {}

    record InFront(int trace, int cache, List<Score.Filtering> levels) {}

    record Mark(
            int trace,
            int policy,
            int cache,
            @Nullable Long bits,
            double rate,
            Map<String, Double> figures,
            Score.@Nullable Share gpu,
            Score.@Nullable Share cpu,
            @Nullable Series timeline) {}

    /** Accesses and hits are running totals. */
    record Series(
            List<Long> accesses, List<Long> hits, @Nullable List<Long> psel) {}

    /** Gson writes {@code <}, {@code >} and {@code &} as escapes, so no text can end the element that holds this. */
    static String json(Merged merged, Map<Row.Subject, Result> withTimelines) {
        Map<Row.Subject, Series> timelines = new HashMap<>();
        withTimelines.forEach((subject, result) -> timelines.put(subject, timeline(result)));
        List<Score> scores = merged.scores();
        Map<String, Integer> traces = distinct(scores, Row.Subject::trace);
        Map<String, Integer> policies = distinct(scores, Row.Subject::policy);
        Map<Row.Setup, Integer> caches = distinct(scores, Row.Subject::cache);
        List<Mark> points = new ArrayList<>();
        Map<List<Integer>, InFront> levels = new LinkedHashMap<>();
        for (Score score : scores) {
            Row.Subject subject = score.subject();
            int trace = placeOf(traces, subject.trace());
            int cache = placeOf(caches, subject.cache());
            if (!score.levels().isEmpty()) {
                levels.putIfAbsent(List.of(trace, cache), new InFront(trace, cache, score.levels()));
            }
            points.add(new Mark(
                    trace,
                    placeOf(policies, subject.policy()),
                    cache,
                    score.policyBits().isPresent() ? score.policyBits().getAsLong() : null,
                    score.hitRate(),
                    figures(score),
                    score.share(GPU).orElse(null),
                    score.share(CPU).orElse(null),
                    timelines.get(subject)));
        }
        return new Gson()
                .toJson(new PageData(
                        named(List.copyOf(traces.keySet())),
                        policies.keySet().stream().map(Text::escaped).toList(),
                        caches.keySet().stream().map(PageData::named).toList(),
                        points,
                        List.copyOf(levels.values()),
                        Stream.concat(merged.gaps().stream(), merged.doubts().stream())
                                .toList()));
    }

    /** The values in their order, each with its place. */
    private static <T> Map<T, Integer> distinct(List<Score> scores, Function<Row.Subject, T> part) {
        Map<T, Integer> places = new LinkedHashMap<>();
        scores.forEach(score -> places.putIfAbsent(part.apply(score.subject()), places.size()));
        return places;
    }

    private static <T> int placeOf(Map<T, Integer> places, T value) {
        return Objects.requireNonNull(places.get(value));
    }

    /** Those that only some results have. A kind of miss is a share of the accesses. */
    private static Map<String, Double> figures(Score score) {
        Map<String, Double> figures = new LinkedHashMap<>();
        score.cycles().ifPresent(cycles -> figures.put("cycles", (double) cycles));
        score.area().ifPresent(area -> figures.put("area", area));
        score.mpki().ifPresent(mpki -> figures.put("mpki", mpki));
        for (String kind : Score.KINDS_OF_MISS) {
            score.shareOf(kind).ifPresent(share -> figures.put(kind, share));
        }
        if (figures.containsKey(Score.KINDS_OF_MISS.get(0))) {
            figures.put("sector", score.shareOf("sector_misses").orElse(0));
        }
        return figures;
    }

    private static List<Trace> named(List<String> paths) {
        List<String> names = ReplayTable.shortNames(paths);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            traces.add(new Trace(Text.escaped(names.get(i)), Text.escaped(paths.get(i))));
        }
        return traces;
    }

    private static NamedCache named(Row.Setup cache) {
        return new NamedCache(
                cache.toString(),
                cache.size(),
                Quantities.bytes(cache.size()),
                cache.ways(),
                cache.size() / cache.line() == cache.ways(),
                cache.rest());
    }

    private static Series timeline(Result result) {
        boolean duels = result.statistics().containsKey(Statistics.PSEL);
        return new Series(
                series(result, Checkpoint::accesses),
                series(result, Checkpoint::hits),
                duels ? series(result, Checkpoint::psel) : null);
    }

    private static List<Long> series(Result result, ToLongFunction<Checkpoint> part) {
        return result.timeline().stream().mapToLong(part).boxed().toList();
    }

    private static Set<String> namesOf(Set<Integer> masters) {
        return masters.stream().map(Masters::name).collect(Collectors.toSet());
    }
}
