package dev.tagline.schedule;

import dev.tagline.trace.Batch;
import dev.tagline.trace.Parser;
import dev.tagline.trace.TraceReader;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * One open trace on its way through a ring of batches. Batch <i>n</i> is claimed in turn, parsed in parallel, accepted
 * in turn, and then taken by every lane, after which its slot is free again. If the job has a stage, that takes the
 * batches in place of the lanes, and they take the {@link Relay}'s.
 *
 * <p>Every method is called with the lock held, and lets go of it while it works.
 */
final class Feed implements AutoCloseable {
    private static final int NO_LANE = -1;
    private static final long FINISHED = Long.MAX_VALUE;

    /** What a pipe that is still open is presumed to hold. */
    private static final long PRESUMED_ACCESSES = 6_000_000;

    private final Job job;
    private final TraceReader reader;
    private final Lock lock;
    private final Runnable wakeOthers;
    private final @Nullable Parser[] parserOfWorker;
    private final @Nullable Batch[] ring;
    private final boolean[] parsed;
    private final long[] nextOfLane;
    private final boolean[] busy;
    private final @Nullable Relay relay;

    private long claimed;
    private long accepted;
    private long expected = -1;
    private int parsing;
    private boolean claiming;
    private boolean allClaimed;
    private boolean stopped;
    private boolean ended;

    Feed(Job job, TraceReader reader, int workers, Lock lock, Runnable wakeOthers) {
        this.job = job;
        this.reader = reader;
        this.lock = lock;
        this.wakeOthers = wakeOthers;
        parserOfWorker = new Parser[workers];
        ring = new Batch[workers == 1 ? 1 : Math.min(2 * workers + 2, workers + 8)];
        parsed = new boolean[ring.length];
        nextOfLane = new long[job.lanes().size()];
        busy = new boolean[nextOfLane.length];
        relay = job.stage() == null ? null : new Relay(job.stage(), ring.length, lock);
    }

    /** Does one piece of work, and returns false if there is none just now. */
    boolean work(int worker) {
        int lane = laneFurthestBehind();
        boolean canRead =
                !claiming && !allClaimed && claimed - (relay == null ? slowest() : relay.taken()) < ring.length;
        // The stage comes first, as only one thread can do its work. Then reading, until some lane has a backlog, so
        // that neither side starves the other.
        if (relay != null && relay.canWork(slowest()) && (relay.taken() < accepted || ended)) {
            relay.work(relay.taken() < accepted ? batchIn(slotOf(relay.taken())) : null);
        } else if (lane != NO_LANE && (!canRead || offered() - nextOfLane[lane] >= ring.length / 2)) {
            advance(lane);
        } else if (canRead) {
            read(worker);
        } else {
            return false;
        }
        return true;
    }

    boolean isDone() {
        return ended && parsing == 0 && slowest() == FINISHED;
    }

    double progress() {
        return reader.progress();
    }

    Reading reading() {
        return new Reading(job.source().name(), reader.formatName(), reader.layout(), reader.notes());
    }

    @Override
    public void close() {
        for (Lane lane : job.lanes()) {
            lane.close();
        }
        if (job.stage() != null) {
            job.stage().close();
        }
        reader.close();
    }

    private void read(int worker) {
        Parser parser = parserOf(worker);
        int slot = slotOf(claimed);
        Batch batch = batchIn(slot);
        boolean hasChunk;
        claiming = true;
        lock.unlock();
        try {
            hasChunk = reader.claim(parser, batch);
        } finally {
            lock.lock();
        }
        claiming = false;
        if (hasChunk) {
            claimed++;
            parse(parser, batch);
            parsed[slot] = true;
        } else {
            allClaimed = true;
        }
        acceptInOrder();
    }

    private void parse(Parser parser, Batch batch) {
        parsing++;
        wakeOthers.run();
        lock.unlock();
        try {
            parser.parse(batch);
        } finally {
            lock.lock();
        }
        parsing--;
    }

    private void acceptInOrder() {
        while (!stopped && parsed[slotOf(accepted)]) {
            parsed[slotOf(accepted)] = false;
            stopped = !reader.accept(batchIn(slotOf(accepted)));
            accepted++;
        }
        allClaimed |= stopped;
        if (!ended && !claiming && parsing == 0 && allClaimed) {
            reader.finish();
            ended = true;
        }
    }

    private void advance(int lane) {
        Batch batch = nextOfLane[lane] < offered() ? offer(nextOfLane[lane]) : null;
        boolean isFirst = batch != null && nextOfLane[lane] == 0;
        if (batch != null && expected < 0) {
            expected = guessAccesses(batch);
        }
        busy[lane] = true;
        lock.unlock();
        try {
            if (isFirst) {
                job.lanes().get(lane).expect(expected);
            }
            if (batch == null) {
                job.lanes().get(lane).finish();
            } else {
                job.lanes().get(lane).accept(batch);
            }
        } finally {
            lock.lock();
        }
        busy[lane] = false;
        nextOfLane[lane] = batch == null ? FINISHED : nextOfLane[lane] + 1;
    }

    /** Takes every chunk to be like the first. Behind a stage, the first batch is made of many chunks. */
    private long guessAccesses(Batch first) {
        double share = allClaimed ? 1 : reader.progress();
        double chunks = relay == null ? (double) claimed : (double) claimed / (double) Math.max(1, relay.taken());
        return share > 0 ? (long) ((double) first.size() * chunks / share) : PRESUMED_ACCESSES;
    }

    private int laneFurthestBehind() {
        int behind = NO_LANE;
        long bound = allOffered() && slowest() >= offered() ? FINISHED : offered();
        for (int lane = 0; lane < busy.length; lane++) {
            if (!busy[lane] && nextOfLane[lane] < bound) {
                behind = lane;
                bound = nextOfLane[lane];
            }
        }
        return behind;
    }

    /** How many batches the lanes have been offered. */
    private long offered() {
        return relay == null ? accepted : relay.given();
    }

    private boolean allOffered() {
        return relay == null ? ended : relay.isFinished();
    }

    private Batch offer(long number) {
        return relay == null ? batchIn(slotOf(number)) : relay.batch(number);
    }

    /** The first batch that a lane still needs. */
    private long slowest() {
        long slowest = allOffered() ? FINISHED : offered();
        for (long next : nextOfLane) {
            slowest = Math.min(slowest, next);
        }
        return slowest;
    }

    private int slotOf(long batch) {
        return (int) (batch % ring.length);
    }

    private Batch batchIn(int slot) {
        Batch batch = ring[slot];
        if (batch == null) {
            batch = reader.newBatch();
            ring[slot] = batch;
        }
        return batch;
    }

    private Parser parserOf(int worker) {
        Parser parser = parserOfWorker[worker];
        if (parser == null) {
            parser = reader.newParser();
            parserOfWorker[worker] = parser;
        }
        return parser;
    }
}
