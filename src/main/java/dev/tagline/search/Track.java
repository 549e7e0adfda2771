package dev.tagline.search;

import dev.tagline.catalogue.PolicySpec;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.replay.Replay;
import dev.tagline.replay.TraceResults;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Some traces to try policies on.
 *
 * @param cache what each policy is put in, in place of its own
 */
public record Track(List<TraceSource> traces, Design cache, ReadOptions options, Counting counting, int threads) {
    /** So many caches share one reading of a trace, or as many as fit in so many bytes. */
    private static final int MOST_AT_ONCE = 64;

    private static final long MOST_BYTES_AT_ONCE = 1L << 30;

    /** The first so many accesses after the warm-up, and only their totals. */
    Track start(long accesses) {
        long end = counting.warmup() + Math.min(accesses, Long.MAX_VALUE - counting.warmup());
        return new Track(
                traces,
                cache,
                options.withLimit(Math.min(options.limit(), end)),
                new Counting(counting.warmup(), false, false),
                threads);
    }

    Design design(PolicySpec policy) {
        return new Design(cache.blueprint().withPolicy(policy), cache.front(), cache.addressWidthFixed());
    }

    /** A trial of each policy, in order. {@code readings} is told what reading each trace found, perhaps several times. */
    List<Trial> run(List<PolicySpec> policies, Consumer<Reading> readings, DoubleConsumer progress) {
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < policies.size()) {
            int done = trials.size();
            List<Design> pass = nextPass(policies.subList(done, policies.size()));
            List<TraceResults> all = new Replay(pass, options, counting)
                    .run(
                            traces,
                            threads,
                            share -> progress.accept((done + Math.max(0, share) * pass.size()) / policies.size()));
            all.forEach(trace -> readings.accept(trace.reading()));
            for (int i = 0; i < pass.size(); i++) {
                int design = i;
                trials.add(new Trial(
                        all.stream().map(trace -> trace.results().get(design)).toList()));
            }
        }
        return trials;
    }

    private List<Design> nextPass(List<PolicySpec> left) {
        List<Design> pass = new ArrayList<>();
        long bytes = 0;
        for (PolicySpec policy : left) {
            bytes += design(policy).hostBytes();
            if (pass.size() == MOST_AT_ONCE || (!pass.isEmpty() && bytes > MOST_BYTES_AT_ONCE)) {
                break;
            }
            pass.add(design(policy));
        }
        return pass;
    }
}
