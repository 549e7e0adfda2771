package dev.tagline.engine;

import dev.tagline.cache.Outcome;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;

/** Writes down what a cache asks of the next level. Each request keeps the master, time and PC of its cause. */
public final class Outlet implements Inlet {
    private final int lineBytes;
    private final int sectorBytes;
    private final boolean writesThrough;
    private final int nextLineBytes;
    private final boolean countsInstructions;
    private Batch requests = new Batch();

    /** The outlet of a cache, for batches with these columns. */
    public Outlet(Blueprint cache, int nextLineBytes, ReadOptions columns) {
        this(
                cache.geometry().lineBytes(),
                cache.organisation().sectorBytes(cache.geometry()),
                cache.writePolicy().through(),
                nextLineBytes,
                columns);
    }

    /** An outlet for accesses that meet no cache here, and that have been cut for lines of this size. */
    public Outlet(int lineBytes, ReadOptions columns) {
        this(lineBytes, lineBytes, false, lineBytes, columns);
    }

    private Outlet(int lineBytes, int sectorBytes, boolean writesThrough, int nextLineBytes, ReadOptions columns) {
        this.lineBytes = lineBytes;
        this.sectorBytes = sectorBytes;
        this.writesThrough = writesThrough;
        this.nextLineBytes = nextLineBytes;
        countsInstructions = columns.wantInstructions();
    }

    /** Appends the requests that follow to this batch. */
    public void into(Batch batch) {
        requests = batch;
    }

    /** Passes an access on as it is. */
    @Override
    public void accept(Batch batch, int index) {
        long address = batch.addresses()[index];
        send(batch, index, batch.kindAt(index), address, withinLine(address, batch.lengthAt(index)));
    }

    /** Whether an access with this outcome needs the next level. */
    boolean isNeededBy(int outcome) {
        return (outcome & Outcome.HIT) == 0 || (writesThrough && (outcome & Outcome.WRITE) != 0);
    }

    /** Sends what the engine's latest access needs: its fill, the bytes that it does not keep, its victim. */
    void sendEffects(Batch cause, int index, int kind, long address, Engine engine, int outcome) {
        boolean isWrite = (outcome & Outcome.WRITE) != 0;
        sendRuns(cause, index, isWrite ? Purpose.READ : kind, address & -lineBytes, engine.fetched());
        if (isWrite && (writesThrough || (outcome & Outcome.BYPASS) != 0)) {
            send(cause, index, kind, address, withinLine(address, cause.lengthAt(index)));
        }
        sendRuns(cause, index, Purpose.WRITE_BACK, engine.victim(), engine.writtenBack());
    }

    /** Sends a request for each run of adjacent sectors. */
    private void sendRuns(Batch cause, int index, int kind, long line, long sectors) {
        for (long left = sectors; left != 0; left &= left + Long.lowestOneBit(left)) {
            int first = Long.numberOfTrailingZeros(left);
            int count = Long.numberOfTrailingZeros(~(left >>> first));
            send(cause, index, kind, line + (long) first * sectorBytes, count * sectorBytes);
        }
    }

    /** Sends a request for each of the next level's lines that the bytes lie in. */
    private void send(Batch cause, int index, int kind, long address, int bytes) {
        if (countsInstructions) {
            requests.setInstructions(cause.instructionsAt(index + 1));
        }
        int sent = 0;
        do {
            long start = address + sent;
            int part = Math.min(bytes - sent, nextLineBytes - ((int) start & (nextLineBytes - 1)));
            requests.add(start, kind, cause.masterAt(index), cause.timeAt(index), part, cause.pcAt(index));
            sent += part;
        } while (lineBytes > nextLineBytes && sent < bytes);
    }

    private int withinLine(long address, int length) {
        return Math.min(Math.max(1, length), lineBytes - ((int) address & (lineBytes - 1)));
    }
}
