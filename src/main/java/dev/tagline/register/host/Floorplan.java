package dev.tagline.register.host;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places registers in host memory. Those with a row for every set share one row per set, the small ones first, so that
 * an access finds nearly all of its state in one cache line of the host. Any other register has a store of its own.
 *
 * <p>The shared row's length must be known before the first register is placed, so it is taken from a dry run.
 */
public final class Floorplan {
    private static final int NO_SETS = 0;
    private static final int WORD = Long.BYTES;
    private static final int LINE = NativeRows.HOST_LINE_BYTES;

    private final int sets;
    private final boolean backed;
    private final List<NativeRows> stores = new ArrayList<>();
    private final @Nullable NativeRows shared;
    private final int largeStart;

    private int smallBytes;
    private int largeBytes;
    private long otherBytes;

    private Floorplan(int sets, boolean backed, int smallBytes, int sharedBytes) {
        this.sets = sets;
        this.backed = backed;
        largeStart = roundUp(smallBytes, LINE);
        shared = backed && sets != NO_SETS ? newStore(sets, sharedBytes) : null;
    }

    public static Floorplan withoutSets(boolean backed) {
        return new Floorplan(NO_SETS, backed, 0, 0);
    }

    public static Floorplan dryRun(int sets) {
        return new Floorplan(sets, false, 0, 0);
    }

    /** A floorplan with memory, for the same declarations in the same order. */
    public Floorplan backed() {
        return new Floorplan(sets, true, smallBytes, sharedBytes());
    }

    public Placement place(int rows, int rowBytes) {
        if (rows != sets) {
            otherBytes += (long) rows * rowBytes;
            return new Placement(newStore(rows, rowBytes), 0, rowBytes);
        }
        int offset;
        if (rowBytes < LINE) {
            offset = roundUp(smallBytes, Integer.lowestOneBit(rowBytes | WORD));
            smallBytes = offset + rowBytes;
        } else {
            offset = largeStart + largeBytes;
            largeBytes += roundUp(rowBytes, WORD);
        }
        if (shared == null) {
            return new Placement(newStore(rows, rowBytes), 0, rowBytes);
        }
        if (offset + rowBytes > (rowBytes < LINE ? Math.min(largeStart, shared.stride) : shared.stride)) {
            throw new IllegalStateException("a policy must declare the same registers each time it is built");
        }
        return new Placement(shared, offset, rowBytes);
    }

    /** Counts bytes that their owner keeps in an array, and returns whether it should really allocate them. */
    boolean placeOnHeap(int bytes) {
        otherBytes += bytes;
        return backed;
    }

    /** The host memory that the registers take when backed. */
    public long bytes() {
        return otherBytes + (long) sets * sharedBytes();
    }

    public void release() {
        for (NativeRows store : stores) {
            store.release();
        }
        stores.clear();
    }

    private int sharedBytes() {
        boolean sharesALine = largeBytes == 0 && smallBytes <= LINE / 2;
        // With an even number of lines, the rows' busy first lines would crowd into part of the host's cache.
        return sharesALine ? roundUp(smallBytes, WORD) : (roundUp(smallBytes, LINE) + roundUp(largeBytes, LINE)) | LINE;
    }

    private NativeRows newStore(int rows, int rowBytes) {
        NativeRows store = new NativeRows(rows, rowBytes, backed);
        stores.add(store);
        return store;
    }

    private static int roundUp(int bytes, int unit) {
        return Math.addExact(bytes, unit - 1) & -unit;
    }
}
