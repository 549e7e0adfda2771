package dev.tagline.replay;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Counts;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Player;
import dev.tagline.cache.Tally;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Controller;
import dev.tagline.engine.Driver;
import dev.tagline.levels.Front;
import dev.tagline.levels.Hierarchy;
import dev.tagline.levels.LevelResult;
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The levels and the cache behind a {@link CacheModel}, which take accesses as they come, on the caller's thread. */
final class Chain implements AutoCloseable {
    private final Tally tally = new Tally();
    private final Front front;
    private final int lineBytes;
    private final ReadOptions entering;
    private final @Nullable Hierarchy levels;

    /** A plain cache has a player, and any other a driver. */
    private final @Nullable Player player;

    private final @Nullable Driver driver;
    private final Batch record;
    private final Batch requests;

    /** Refuses {@code opt}, and a policy that does not suit the cache. */
    Chain(Blueprint cache, Front front) {
        this.front = front;
        lineBytes = cache.geometry().lineBytes();
        ReadOptions columns = cache.withColumns(ReadOptions.defaults(lineBytes));
        levels = front.isEmpty() ? null : new Hierarchy("", front, columns, true, 0, false);
        entering = levels == null ? columns : levels.entering();
        record = new Batch(entering);
        requests = new Batch(columns);
        player = cache.isPlain()
                ? new Player(new Cache(cache.geometry(), cache.writePolicy(), cache.organisation(), cache.policy()))
                : null;
        driver = cache.isPlain() ? null : new Driver(new Controller(cache, columns, -1L, cache.newClassifier(), null));
        if (levels != null) {
            // An empty batch builds the levels, so that they have counts from the start.
            levels.pass(record, 0, requests);
        }
    }

    /** How to read a trace for {@link #play}. */
    ReadOptions entering() {
        return entering;
    }

    /** Makes an access for each of the first level's lines that the bytes lie in. Returns as {@link #play} does. */
    boolean access(long address, int kind, int bytes, int master, long pc) {
        if (player != null && levels == null && bytes == 1) {
            player.widenTo(Bits.toHold(address));
            player.cache().present(kind, master, pc);
            int outcome = player.cache().access(address, kind & Purpose.WRITE);
            tally.add(outcome);
            return (outcome & Outcome.HIT) != 0;
        }
        int line = front.firstLineBytes(kind == Purpose.FETCH, lineBytes);
        record.clear();
        for (long done = 0; done < bytes; done += line - ((address + done) & (line - 1))) {
            record.add(address + done, kind, master, Double.NaN, (int) (bytes - done), pc);
        }
        return play(record);
    }

    /** Returns whether every access that reached the last cache hit it. */
    boolean play(Batch batch) {
        if (levels == null) {
            return playLast(batch);
        }
        boolean allHit = true;
        for (int from = 0; from < batch.size(); ) {
            requests.clear();
            from = levels.pass(batch, from, requests);
            allHit &= requests.size() == 0 || playLast(requests);
        }
        return allHit;
    }

    Counts counts() {
        return tally.counts();
    }

    List<LevelResult> levels() {
        return levels == null ? List.of() : levels.results();
    }

    Bill bill() {
        return player != null
                ? player.cache().bill()
                : Objects.requireNonNull(driver).engine().bill();
    }

    @Override
    public void close() {
        if (levels != null) {
            levels.close();
        }
        if (player != null) {
            player.close();
        }
        if (driver != null) {
            driver.close();
        }
    }

    private boolean playLast(Batch batch) {
        OutcomeLog log = player != null
                ? player.play(batch, 0, batch.size())
                : Objects.requireNonNull(driver).play(batch, 0, batch.size());
        tally.add(log, 0, batch.size());
        int hits = 0;
        while (hits < batch.size() && (log.get(hits) & Outcome.HIT) != 0) {
            hits++;
        }
        return hits == batch.size();
    }
}
