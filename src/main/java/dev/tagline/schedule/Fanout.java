package dev.tagline.schedule;

import dev.tagline.trace.TraceReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on a fixed number of threads, each of which both parses and feeds lanes. Every lane sees its trace in
 * order, so the number of threads never changes a result. A later trace is opened only when the open ones leave a
 * thread idle.
 */
public final class Fanout {
    private final List<Job> jobs;
    private final int threads;
    private final int mostOpen;
    private final DoubleConsumer progress;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final @Nullable Feed[] feeds;
    private final @Nullable Reading[] readings;

    private int started;
    private int done;
    private int firstUnfinished;
    private @Nullable Throwable failure;

    private Fanout(List<Job> jobs, int threads, int mostOpen, DoubleConsumer progress) {
        this.jobs = jobs;
        this.threads = threads;
        this.mostOpen = mostOpen;
        this.progress = progress;
        feeds = new Feed[jobs.size()];
        readings = new Reading[jobs.size()];
    }

    /**
     * Runs the jobs and returns a reading for each, or throws the first failure.
     *
     * @param mostOpen how many jobs may hold their memory at once
     * @param progress told the fraction done, or a negative number while that is unknown
     */
    public static List<Reading> run(List<Job> jobs, int threads, int mostOpen, DoubleConsumer progress) {
        return new Fanout(jobs, threads, mostOpen, progress).run();
    }

    /** Runs one job. */
    public static Reading run(Job job, int threads, DoubleConsumer progress) {
        return run(List.of(job), threads, 1, progress).get(0);
    }

    private List<Reading> run() {
        jobs.forEach(Fanout::refuseIfAbsent);
        List<Thread> others = new ArrayList<>();
        for (int worker = 1; worker < threads; worker++) {
            int number = worker;
            Thread thread = new Thread(() -> work(number), "tagline-" + worker);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        work(0);
        joinAll(others);
        for (Feed unfinished : feeds) {
            if (unfinished != null) {
                unfinished.close();
            }
        }
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        List<Reading> all = new ArrayList<>();
        for (Reading reading : readings) {
            all.add(Objects.requireNonNull(reading));
        }
        return all;
    }

    /** A mistyped last name should not cost the time of all the traces before it. The reader words the refusal. */
    private static void refuseIfAbsent(Job job) {
        Path file = job.source().file().orElse(null);
        if (file != null && (!Files.isReadable(file) || Files.isDirectory(file))) {
            TraceReader.open(job.source(), job.options()).close();
        }
    }

    private void work(int worker) {
        lock.lock();
        try {
            while (failure == null && done < jobs.size()) {
                if (workOnOpenTrace(worker) || openNextTrace()) {
                    changed.signalAll();
                    progress.accept(fractionDone());
                } else {
                    changed.awaitUninterruptibly();
                }
            }
        } catch (RuntimeException | Error thrown) {
            failure = failure == null ? thrown : failure;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private boolean workOnOpenTrace(int worker) {
        for (int job = firstUnfinished; job < started; job++) {
            Feed feed = feeds[job];
            if (feed != null && feed.work(worker)) {
                if (feed.isDone()) {
                    retire(job, feed);
                }
                return true;
            }
        }
        return false;
    }

    private void retire(int job, Feed feed) {
        readings[job] = feed.reading();
        feeds[job] = null;
        feed.close();
        done++;
        while (firstUnfinished < started && readings[firstUnfinished] != null) {
            firstUnfinished++;
        }
    }

    private boolean openNextTrace() {
        if (started == jobs.size() || started - done >= mostOpen) {
            return false;
        }
        int index = started++;
        Job job = jobs.get(index);
        TraceReader reader;
        lock.unlock();
        try {
            // So many lanes keep every core busy, and a thread that decompresses ahead would only be in their way.
            int spare = job.lanes().size() > 2 * threads ? 1 : threads;
            reader = TraceReader.open(job.source(), job.options().withThreads(spare));
        } finally {
            lock.lock();
        }
        feeds[index] = new Feed(job, reader, threads, lock, changed::signalAll);
        return true;
    }

    private double fractionDone() {
        double sum = done;
        for (int job = firstUnfinished; job < started; job++) {
            Feed feed = feeds[job];
            sum += feed == null ? 0 : feed.progress();
        }
        return sum / jobs.size();
    }

    /** Waits even if interrupted: registers must not be freed under a running thread. */
    private static void joinAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException postponed) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
