package dev.tagline.analysis;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Temporary;
import dev.tagline.common.Text;
import dev.tagline.trace.Batch;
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
        /** The outcomes are {@link dev.tagline.cache.Outcome} flags. The masters are filled only if they were kept. */
        void accept(byte[] outcomes, int[] masters, int count);
    }

    private final Path folder;
    private final int mostLines;
    private final boolean keepMasters;
    private final ScratchFile addresses;
    private final ScratchFile writes;
    private final ScratchFile masters;
    private final Map<Integer, ScratchFile> nextUsesByLineSize = new HashMap<>();
    private int accesses;

    public Belady(boolean keepMasters) {
        this(keepMasters, Temporary.folder(), NextUsePass.MOST_LINES);
    }

    Belady(boolean keepMasters, Path folder, int mostLines) {
        this.folder = folder;
        this.mostLines = mostLines;
        this.keepMasters = keepMasters;
        addresses = new ScratchFile(folder);
        writes = new ScratchFile(folder);
        masters = new ScratchFile(folder);
    }

    /** The memory that a replay holds for its cache. */
    public static long hostBytes(Geometry geometry) {
        return (long) Long.BYTES * geometry.sets() * geometry.ways();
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
            accesses += count;
        }
    }

    /** Replays the whole trace through one cache. No more accesses may be added after this. */
    public void replay(Geometry geometry, WritePolicy writePolicy, boolean bypass, Listener listener) {
        ScratchFile nextUses = nextUses(geometry.lineBytes());
        BeladyCache cache = new BeladyCache(geometry, writePolicy, bypass);
        long[] runAddresses = new long[ScratchFile.CHUNK];
        int[] runNextUses = new int[ScratchFile.CHUNK];
        int[] runMasters = new int[ScratchFile.CHUNK];
        byte[] runWrites = new byte[ScratchFile.CHUNK];
        byte[] outcomes = new byte[ScratchFile.CHUNK];
        int start = 0;
        while (start < accesses) {
            int count = Math.min(ScratchFile.CHUNK, accesses - start);
            addresses.read(start, runAddresses, count);
            writes.read(start, runWrites, count);
            nextUses.read(start, runNextUses, count);
            masters.read(start, runMasters, keepMasters ? count : 0);
            cache.replay(start, runAddresses, runWrites, runNextUses, outcomes, count);
            listener.accept(outcomes, runMasters, count);
            start += count;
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
        nextUsesByLineSize.values().forEach(ScratchFile::close);
    }
}
