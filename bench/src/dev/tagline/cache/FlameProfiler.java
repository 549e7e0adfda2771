package dev.tagline.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import one.profiler.AsyncProfiler;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;

/** Samples a benchmark's measured iterations by a timer, which needs no hardware counters, and writes a flame graph. */
public final class FlameProfiler implements InternalProfiler {
    private final String file;
    private int measured;

    /** The file's name is what follows the colon in JMH's {@code -prof}. It cannot hold a comma. */
    public FlameProfiler(String file) {
        this.file = file;
    }

    @Override
    public String getDescription() {
        return "A flame graph, by async-profiler";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (iteration.getType() == IterationType.MEASUREMENT && measured++ == 0) {
            execute("start,event=itimer,interval=1ms");
        }
    }

    @Override
    public Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        if (iteration.getType() == IterationType.MEASUREMENT && measured == iteration.getCount()) {
            execute("stop,flamegraph,simple,include=*Player.play*,file=" + file);
        }
        return List.of();
    }

    private static void execute(String command) {
        try {
            AsyncProfiler.getInstance().execute(command);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
