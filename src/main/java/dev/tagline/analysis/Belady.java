package dev.tagline.analysis;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Temporary;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Classifier;
import dev.tagline.engine.wide.WideEngine;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Belady's bound, which has to see the whole trace before it can decide anything. The trace is copied to scratch files
 * as it comes, and is then replayed for any number of caches, on any threads. Memory does not grow with the trace.
 */
public final class Belady implements AutoCloseable {
    private static final int MOST_ACCESSES = Integer.MAX_VALUE - 1;

    /** Takes a replay's results, a run at a time and in trace order. */
    @FunctionalInterface
    public interface Listener {
        /** The masters are filled only if they were kept. */
        void accept(OutcomeLog outcomes, int[] masters, int count);
    }

    private final Path folder;
    private final int mostLines;
    private final boolean keepMasters;
    private final boolean keepLengths;
    private final ScratchFile addresses;
    private final ScratchFile writes;
    private final ScratchFile masters;
    private final ScratchFile lengths;
    private final Map<Integer, ScratchFile> nextUsesByLineSize = new HashMap<>();
    private int accesses;

    /** Keeps the masters and the sizes if the batches have them, as these options say. */
    public Belady(ReadOptions columns) {
        this(columns, Temporary.folder(), NextUsePass.MOST_LINES);
    }

    Belady(ReadOptions columns, Path folder, int mostLines) {
        this.folder = folder;
        this.mostLines = mostLines;
        keepMasters = columns.wantMasters();
        keepLengths = columns.wantSizes();
        addresses = new ScratchFile(folder);
        writes = new ScratchFile(folder);
        masters = new ScratchFile(folder);
        lengths = new ScratchFile(folder);
    }

    /** The memory that a replay holds for its cache. */
    public static long hostBytes(Blueprint cache) {
        Geometry geometry = cache.geometry();
        if (BeladyCache.suits(cache)) {
            return (long) Long.BYTES * geometry.sets() * geometry.ways();
        }
        return WideEngine.hostBytes(geometry, cache.organisation())
                + (cache.classifies() ? Classifier.hostBytes(geometry) : 0);
    }

    /** Takes the trace's next accesses. */
    public void accept(Batch batch) {
        if (batch.size() > MOST_ACCESSES - accesses) {
            throw new BadInputException(
                    "opt takes at most " + Text.count(MOST_ACCESSES, "access") + "; --limit cuts a trace short");
        }
        for (int from = 0; from < batch.size(); from += ScratchFile.CHUNK) {
            int count = Math.min(ScratchFile.CHUNK, batch.size() - from);
            addresses.write(accesses, batch.addresses(), from, count);
            writes.write(accesses, batch.writes(), from, count);
            if (keepMasters) {
                masters.write(accesses, batch.masters(), from, count);
            }
            if (keepLengths) {
                lengths.write(accesses, batch.lengths(), from, count);
            }
            accesses += count;
        }
    }

    /** Replays the whole trace through one cache. No more accesses may be added after this. */
    public void replay(Blueprint design, Listener listener) {
        ScratchFile nextUses = nextUses(design.geometry().lineBytes());
        Foreseen.Taker cache = BeladyCache.suits(design) ? new BeladyCache(design) : new WideBelady(design);
        Foreseen run = new Foreseen();
        for (; run.start < accesses; run.start += run.count) {
            run.count = Math.min(ScratchFile.CHUNK, accesses - run.start);
            addresses.read(run.start, run.addresses, run.count);
            writes.read(run.start, run.writes, run.count);
            nextUses.read(run.start, run.nextUses, run.count);
            masters.read(run.start, run.masters, keepMasters ? run.count : 0);
            lengths.read(run.start, run.lengths, keepLengths ? run.count : 0);
            listener.accept(cache.take(run), run.masters, run.count);
        }
    }

    private synchronized ScratchFile nextUses(int lineBytes) {
        ScratchFile nextUses = nextUsesByLineSize.get(lineBytes);
        if (nextUses == null) {
            nextUses = new ScratchFile(folder);
            try {
                new NextUsePass(addresses, nextUses, accesses, Integer.numberOfTrailingZeros(lineBytes), mostLines)
                        .run();
            } catch (RuntimeException failure) {
                nextUses.close();
                throw failure;
            }
            nextUsesByLineSize.put(lineBytes, nextUses);
        }
        return nextUses;
    }

    @Override
    public synchronized void close() {
        addresses.close();
        writes.close();
        masters.close();
        lengths.close();
        nextUsesByLineSize.values().forEach(ScratchFile::close);
    }
}
