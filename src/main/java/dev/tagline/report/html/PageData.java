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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page's scripts are given. A point names its trace, policy and cache by their places in the lists. */
record PageData(
        List<Trace> traces, List<String> policies, List<NamedCache> caches, List<Mark> points, List<String> notes) {
    private static final Set<String> GPU = namesOf(Masters.GPU);
    private static final Set<String> CPU = namesOf(Masters.CPU);

    record Trace(String name, String path) {}

    /** Caches of one family differ only in size. */
    record NamedCache(String name, long size, String sizeName, String family) {}

    record Mark(
            int trace,
            int policy,
            int cache,
            @Nullable Long bits,
            double rate,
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
        List<String> traces = distinct(scores, Row.Subject::trace);
        List<String> policies = distinct(scores, Row.Subject::policy);
        List<Row.Setup> caches = distinct(scores, Row.Subject::cache);
        List<Mark> points = new ArrayList<>();
        for (Score score : scores) {
            Row.Subject subject = score.subject();
            points.add(new Mark(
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

    private static NamedCache named(Row.Setup cache) {
        return new NamedCache(cache.toString(), cache.size(), Quantities.bytes(cache.size()), cache.family());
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
