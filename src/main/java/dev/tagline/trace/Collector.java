package dev.tagline.trace;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Operations;

/** Turns records into a batch's accesses. The one place that applies --kinds, --master and line splitting. */
public final class Collector {
    private final ReadOptions options;
    private final boolean keepsData;
    private final boolean keepsFetches;
    private final boolean needsMasters;
    private final long lineBytes;
    private final int usualLength;
    private Batch batch = new Batch();
    private long pc;

    public Collector(ReadOptions options) {
        this(options, Addressing.ADDRESSES);
    }

    Collector(ReadOptions options, Addressing addressing) {
        usualLength = addressing == Addressing.BURSTS && options.wantSizes() ? Addressing.BURST_BYTES : 0;
        this.options = options;
        keepsData = options.kinds() != Kinds.FETCH;
        keepsFetches = options.kinds() != Kinds.DATA;
        needsMasters = options.wantMasters() || options.filtersMasters();
        lineBytes = options.lineBytes();
    }

    void fill(Batch next) {
        batch = next;
        batch.usualLength = usualLength;
        pc = 0;
    }

    public Batch batch() {
        return batch;
    }

    public ReadOptions options() {
        return options;
    }

    public boolean needsMasters() {
        return needsMasters;
    }

    public boolean needsTimes() {
        return options.wantTimes();
    }

    public boolean needsPcs() {
        return options.wantPcs();
    }

    /** Gives the records that follow this PC. A fetch does so by itself, even if it is skipped. */
    public void setPc(long next) {
        if (batch.tally.firstWithPc == ChunkLog.NO_PC) {
            batch.tally.firstWithPc = batch.size();
        }
        pc = next;
        batch.tally.lastPc = next;
    }

    /** A read, write or fetch that has only an address. */
    public void add(int operation, long address) {
        if (keeps(operation, address)) {
            batch.add(address, operation, Masters.NONE, Double.NaN, usualLength, pc);
        }
    }

    /** A read, write or fetch of {@code length} bytes, or with no size if that is 0. */
    public void add(int operation, long address, int length, int master, double time) {
        if (!options.keepsMaster(master)) {
            skip(Skip.MASTER);
        } else if (keeps(operation, address)) {
            split(operation, address, length, master, time);
        }
    }

    /** Any operation on {@code length} bytes, which must not run past the last address. */
    public void addSized(int operation, long address, int length) {
        if (operation == Operations.MODIFY && keepsData) {
            add(Operations.READ, address, length, Masters.NONE, Double.NaN);
        }
        add(operation == Operations.MODIFY ? Operations.WRITE : operation, address, length, Masters.NONE, Double.NaN);
    }

    /** Adds the records that were stored in the batch's arrays up to {@code end}, with operations in place of writes. */
    public void addStored(int end, boolean hasFetches) {
        long[] addresses = batch.addresses();
        byte[] operations = batch.writes();
        if (!hasFetches && keepsData) {
            batch.extendTo(end);
        } else if (options.hasLimit() || options.wantKinds() || options.wantPcs()) {
            for (int i = batch.size(); i < end; i++) {
                add(operations[i], addresses[i]);
            }
        } else {
            // Fetches and data alternate at random, so there is no branch on which this is.
            int kept = (keepsData ? 1 : 0) | (keepsFetches ? 2 : 0);
            int size = batch.size();
            for (int i = size; i < end; i++) {
                int operation = operations[i];
                addresses[size] = addresses[i];
                operations[size] = (byte) (operation & Operations.WRITE);
                size += (kept >>> (operation >>> 1)) & 1;
            }
            batch.tally.skip(keepsData ? Skip.FETCH : Skip.DATA, end - size);
            batch.extendTo(size);
        }
    }

    public static boolean wraps(long address, long length) {
        return length > 0 && Long.compareUnsigned(address + length - 1, address) < 0;
    }

    /** Whether a block number times the line size is still an address. */
    public boolean fitsBlock(long block) {
        return Long.numberOfLeadingZeros(block) >= Long.numberOfTrailingZeros(lineBytes);
    }

    public long addressOf(long block) {
        if (!fitsBlock(block)) {
            throw new BadTrace("the block number times the line size is over 64 bits");
        }
        return block * lineBytes;
    }

    public void skip(Skip reason) {
        if (options.hasLimit()) {
            batch.tally.skipAfter(batch.size(), reason);
        } else {
            batch.tally.skip(reason, 1);
        }
    }

    private boolean keeps(int operation, long address) {
        boolean fetch = operation == Operations.FETCH;
        if (options.wantPcs() && fetch) {
            setPc(address);
        }
        if (fetch ? keepsFetches : keepsData) {
            return true;
        }
        skip(fetch ? Skip.FETCH : Skip.DATA);
        return false;
    }

    private void split(int kind, long address, int length, int master, double time) {
        boolean sized = length > 0 && (options.splits() || options.wantSizes());
        batch.add(address, kind, master, time, sized ? length : usualLength, pc);
        if (options.splits() && !options.wantLengths()) {
            long firstLine = address & -lineBytes;
            long end = address - firstLine + length;
            for (long offset = lineBytes; offset < end; offset += lineBytes) {
                batch.add(firstLine + offset, kind, master, time, (int) (end - offset), pc);
            }
        }
    }
}
