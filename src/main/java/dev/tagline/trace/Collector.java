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
    private final long fetchLineBytes;
    private final boolean hasRanges;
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
        fetchLineBytes = options.fetchLineBytes();
        hasRanges = addressing == Addressing.RANGES;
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

    public boolean needsInstructions() {
        return options.wantInstructions();
    }

    /** Counts instructions that ran by the next record. A fetch counts itself, even if it is skipped. */
    public void countInstructions(long count) {
        batch.setInstructions(batch.instructions.latest() + count);
    }

    /** Gives the records that follow this PC. A fetch does so by itself, even if it is skipped. */
    public void setPc(long next) {
        if (batch.log.firstWithPc == ChunkLog.NO_PC) {
            batch.log.firstWithPc = batch.size();
        }
        pc = next;
        batch.log.lastPc = next;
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
            addRange(operation, address, length, master, time);
        }
    }

    /** Any operation on {@code length} bytes, which must not run past the last address. */
    public void addSized(int operation, long address, int length) {
        if (operation != Operations.MODIFY) {
            add(operation, address, length, Masters.NONE, Double.NaN);
            return;
        }
        add(Operations.READ, address, length, Masters.NONE, Double.NaN);
        if (keepsData) {
            addFirst(Purpose.WRITE, address, length, Masters.NONE, Double.NaN);
            if (isCut(Purpose.WRITE, address, length)) {
                addRest(Purpose.WRITE, address, length, Masters.NONE, Double.NaN);
            }
        }
    }

    /** A packed record of any {@link Purpose}, whose kind is wanted. It has its own PC, and counts no instruction. */
    public void addPacked(int kind, long address, int length, int master, double time, long ownPc) {
        pc = ownPc;
        if (!options.keepsMaster(master)) {
            skip(Skip.MASTER);
        } else if (hasRanges) {
            addRange(kind, address, length, master, time);
        } else {
            batch.add(address, kind, master, time, options.wantSizes() && length > 0 ? length : usualLength, pc);
        }
    }

    /** Adds the records that were stored in the batch's arrays up to {@code end}, with operations in place of writes. */
    public void addStored(int end, boolean hasFetches) {
        if (!hasFetches && keepsData && !options.wantPcs()) {
            batch.extendTo(end);
        } else if (options.wantPcs() || (options.hasLimit() && !(keepsData && keepsFetches))) {
            long[] addresses = batch.addresses();
            byte[] operations = batch.writes();
            for (int i = batch.size(); i < end; i++) {
                add(operations[i], addresses[i]);
            }
        } else {
            if (options.wantInstructions()) {
                countStoredFetches(end);
            }
            batch.extendTo(keepsData && keepsFetches && options.wantKinds() ? end : dropUnwanted(end));
        }
    }

    private void countStoredFetches(int end) {
        byte[] operations = batch.writes();
        int size = batch.size();
        long[] counts = batch.instructions.openFor(size, end);
        long count = batch.instructions.latest();
        if (keepsData && keepsFetches) {
            for (int i = size; i < end; i++) {
                count += operations[i] >>> 1;
                counts[i] = count;
            }
            batch.instructions.storedUpTo(end, count);
            return;
        }
        int kept = keptOperations();
        for (int i = size; i < end; i++) {
            int isFetch = operations[i] >>> 1;
            count += isFetch;
            counts[size] = count;
            size += (kept >>> isFetch) & 1;
        }
        batch.instructions.storedUpTo(size, count);
    }

    /** Closes the gaps that skipped records leave, and returns the new end. */
    private int dropUnwanted(int end) {
        long[] addresses = batch.addresses();
        byte[] operations = batch.writes();
        int kept = keptOperations();
        int keptBits = options.wantKinds() ? Operations.FETCH | Operations.WRITE : Operations.WRITE;
        int size = batch.size();
        for (int i = size; i < end; i++) {
            int operation = operations[i];
            addresses[size] = addresses[i];
            operations[size] = (byte) (operation & keptBits);
            size += (kept >>> (operation >>> 1)) & 1;
        }
        batch.log.skip(keepsData ? Skip.FETCH : Skip.DATA, end - size);
        return size;
    }

    /** Bit 0 keeps data, and bit 1 fetches. The two alternate at random, so a shift takes the place of a branch. */
    private int keptOperations() {
        return (keepsData ? 1 : 0) | (keepsFetches ? 2 : 0);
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
            batch.log.skipAfter(batch.size(), reason);
        } else {
            batch.log.skip(reason, 1);
        }
    }

    /** Counts several skips at once, which only a reading without a limit may do. */
    public void skip(Skip reason, int count) {
        batch.log.skip(reason, count);
    }

    private boolean keeps(int operation, long address) {
        boolean fetch = operation == Operations.FETCH;
        if (options.wantPcs() && fetch) {
            setPc(address);
        }
        if (options.wantInstructions() && fetch) {
            countInstructions(1);
        }
        if (fetch ? keepsFetches : keepsData) {
            return true;
        }
        skip(fetch ? Skip.FETCH : Skip.DATA);
        return false;
    }

    private void addRange(int kind, long address, int length, int master, double time) {
        addFirst(kind, address, length, master, time);
        if (isCut(kind, address, length)) {
            skip(Skip.SPLIT);
            addRest(kind, address, length, master, time);
        }
    }

    private void addFirst(int kind, long address, int length, int master, double time) {
        boolean sized = length > 0 && (options.splits() || options.wantSizes());
        batch.add(address, kind, master, time, sized ? length : usualLength, pc);
    }

    /** Adds an access for each line after the record's first. */
    private void addRest(int kind, long address, int length, int master, double time) {
        long line = lineFor(kind);
        long firstLine = address & -line;
        long end = address - firstLine + length;
        for (long offset = line; offset < end; offset += line) {
            batch.add(firstLine + offset, kind, master, time, (int) (end - offset), pc);
        }
    }

    private boolean isCut(int kind, long address, int length) {
        long line = lineFor(kind);
        return (address & (line - 1)) + length > line && options.splits() && !options.wantLengths();
    }

    private long lineFor(int kind) {
        return kind == Purpose.FETCH ? fetchLineBytes : lineBytes;
    }
}
