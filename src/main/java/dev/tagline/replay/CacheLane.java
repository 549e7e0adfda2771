package dev.tagline.replay;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Player;
import dev.tagline.circuit.Statistics;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replays a trace through one cache. */
final class CacheLane implements Lane {
    private final String trace;
    private final Design design;
    private final int caches;
    private final Meter meter;
    private final Consumer<Result> results;

    private @Nullable Player player;
    private long expected;

    /** A lane for one of so many caches in a run. */
    CacheLane(Course course, Design design, int caches, Consumer<Result> results) {
        this.caches = caches;
        trace = course.trace();
        this.design = design;
        this.results = results;
        meter = new Meter(course, () -> cache().statistics().getOrDefault(Statistics.PSEL, 0L));
    }

    @Override
    public void expect(long accesses) {
        expected = accesses;
    }

    @Override
    public void accept(Batch batch) {
        int addressBits = design.addressBitsFor(batch, trace);
        if (player == null) {
            player = new Player(design.build(addressBits));
            player.expect(expected, caches);
        }
        int from = 0;
        while (from < batch.size()) {
            int to = from + meter.room(batch.size() - from);
            meter.add(player.play(batch, from, to), batch.masters(), from, to);
            from = to;
        }
    }

    @Override
    public void finish() {
        results.accept(meter.result(design, cache()));
    }

    @Override
    public void close() {
        if (player != null) {
            player.close();
        }
        player = null;
    }

    private Cache cache() {
        return Objects.requireNonNull(player).cache();
    }
}
