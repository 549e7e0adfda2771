package dev.tagline.report;

import com.google.gson.Gson;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.policy.Statistics;
import dev.tagline.replay.Result;
import dev.tagline.replay.Sample;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page's scripts are given. A point names its trace, policy and cache by their places in the lists. */
record PageData(List<Trace> traces, List<String> policies, List<Cache> caches, List<Point> points, List<String> notes) {
    private static final Set<String> GPU = namesOf(Masters.GPU);
    private static final Set<String> CPU = namesOf(Masters.CPU);

    record Trace(String name, String path) {}

    /** Caches of one family differ only in size. */
    record Cache(String name, long size, String sizeName, String family) {}

    record Point(
            int trace,
            int policy,
            int cache,
            @Nullable Long bits,
            double rate,
            Score.@Nullable Share gpu,
            Score.@Nullable Share cpu,
            @Nullable Timeline timeline) {}

    /** Accesses and hits are running totals. */
    record Timeline(
            List<Long> accesses, List<Long> hits, @Nullable List<Long> psel) {}

    /** Gson writes {@code <}, {@code >} and {@code &} as escapes, so no text can end the element that holds this. */
    static String json(Merged merged, List<Result> withTimelines) {
        Map<Row.Subject, Timeline> timelines = new HashMap<>();
        for (Result result : withTimelines) {
            timelines.put(Row.of(result).get(0).subject(), timeline(result));
        }
        List<Score> scores = merged.scores();
        List<String> traces = distinct(scores, Row.Subject::trace);
        List<String> policies = distinct(scores, Row.Subject::policy);
        List<Row.Cache> caches = distinct(scores, Row.Subject::cache);
        List<Point> points = new ArrayList<>();
        for (Score score : scores) {
            Row.Subject subject = score.subject();
            points.add(new Point(
                    traces.indexOf(subject.trace()),
                    policies.indexOf(subject.policy()),
                    caches.indexOf(subject.cache()),
                    score.policyBits().isPresent() ? score.policyBits().getAsLong() : null,
                    score.hitRate(),
                    score.share(GPU).orElse(null),
                    score.share(CPU).orElse(null),
                    timelines.get(subject)));
        }
        return new Gson()
                .toJson(new PageData(
                        named(traces),
                        policies.stream().map(Text::escaped).toList(),
                        caches.stream().map(PageData::named).toList(),
                        points,
                        Stream.concat(merged.gaps().stream(), merged.doubts().stream())
                                .toList()));
    }

    private static <T> List<T> distinct(List<Score> scores, Function<Row.Subject, T> part) {
        return scores.stream().map(Score::subject).map(part).distinct().toList();
    }

    private static List<Trace> named(List<String> paths) {
        List<String> names = ReplayTable.shortNames(paths);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            traces.add(new Trace(Text.escaped(names.get(i)), Text.escaped(paths.get(i))));
        }
        return traces;
    }

    private static Cache named(Row.Cache cache) {
        String size = Quantities.bytes(cache.size());
        String name = cache.toString();
        return new Cache(name, cache.size(), size, name.substring((size + ", ").length()));
    }

    private static Timeline timeline(Result result) {
        boolean duels = result.statistics().containsKey(Statistics.PSEL);
        return new Timeline(
                series(result, Sample::accesses),
                series(result, Sample::hits),
                duels ? series(result, Sample::psel) : null);
    }

    private static List<Long> series(Result result, ToLongFunction<Sample> part) {
        return result.timeline().stream().mapToLong(part).boxed().toList();
    }

    private static Set<String> namesOf(Set<Integer> masters) {
        return masters.stream().map(Masters::name).collect(Collectors.toSet());
    }
}
