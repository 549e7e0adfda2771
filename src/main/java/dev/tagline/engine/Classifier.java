package dev.tagline.engine;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.engine.wide.WideEngine;

/**
 * Tells the three kinds of miss apart (Hill and Smith, "Evaluating Associativity in CPU Caches", 1989). It keeps a
 * fully associative LRU cache of the same size, and the set of lines that have been referenced.
 */
public final class Classifier {
    /** Neighbouring lines share one entry of the map, with a bit for each. */
    private static final int GROUP_BITS = 4;

    private final Geometry geometry;
    private final WideEngine associative;
    private final LineMap referenced = new LineMap();

    /** The fully associative cache allocates on a write just when the real one does. */
    public Classifier(Geometry real, WritePolicy writePolicy) {
        geometry = oneSet(real);
        associative = WideEngine.lru(geometry, writePolicy, Organisation.PLAIN);
    }

    /** The memory that it takes at first. It grows with the trace's footprint. */
    public static long hostBytes(Geometry real) {
        return WideEngine.hostBytes(oneSet(real), Organisation.PLAIN);
    }

    private static Geometry oneSet(Geometry real) {
        return new Geometry(1, real.sets() * real.ways(), real.lineBytes(), Long.SIZE);
    }

    static boolean missedLine(int outcome) {
        return (outcome & (Outcome.HIT | Outcome.SECTOR_MISS)) == 0;
    }

    /** An outcome with its kind of miss, if it missed a whole line. */
    public static int marked(int outcome, int kindOfMiss) {
        return outcome | (missedLine(outcome) ? kindOfMiss : 0);
    }

    /** Takes the next reference, and returns the {@link Outcome} flag that it gets if the real cache misses it. */
    public int next(long address, int write) {
        if ((associative.access(address, write, 1) & Outcome.HIT) != 0) {
            return Outcome.CONFLICT;
        }
        long line = geometry.line(address);
        int member = 1 << (line & ((1 << GROUP_BITS) - 1));
        return (referenced.or(line >>> GROUP_BITS, member) & member) == 0 ? Outcome.COMPULSORY : Outcome.CAPACITY;
    }

    /** Takes the next references, and notes what {@link #next} returns for each. */
    public void next(long[] addresses, byte[] writes, int count, int[] kindsOfMiss) {
        for (int from = 0; from < count; from += ControllerLoop.STRIDE) {
            stride(addresses, writes, from, Math.min(count, from + ControllerLoop.STRIDE), kindsOfMiss);
        }
    }

    private void stride(long[] addresses, byte[] writes, int from, int to, int[] kindsOfMiss) {
        associative.lookAhead(addresses, from, to);
        for (int i = from; i < to; i++) {
            kindsOfMiss[i] = next(addresses[i], writes[i]);
        }
    }
}
