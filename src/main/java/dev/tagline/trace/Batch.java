package dev.tagline.trace;

import java.util.Arrays;

/**
 * A run of accesses, one array per column, made to be refilled. The arrays may be longer than {@link #size()}, and are
 * replaced when the batch grows.
 */
public final class Batch {
    /** What the parser found besides accesses. */
    public final ChunkLog log = new ChunkLog();

    final InstructionCounts instructions = new InstructionCounts();

    /** The bytes that a record without a size covers. */
    int usualLength;

    private final boolean hasMasters;
    private final boolean hasTimes;
    private final boolean hasLengths;
    private final boolean hasKinds;
    private final boolean hasPcs;
    private long[] addresses = new long[0];
    private byte[] writes = new byte[0];
    private int[] masters = new int[0];
    private double[] times = new double[0];
    private int[] lengths = new int[0];
    private byte[] kinds = new byte[0];
    private long[] pcs = new long[0];
    private int size;
    private long addressUnion;

    /** An empty batch that keeps masters and times. */
    public Batch() {
        this(ReadOptions.defaults(1).withMasters().withTimes());
    }

    /** An empty batch with the columns that these options ask for. */
    public Batch(ReadOptions options) {
        hasMasters = options.wantMasters();
        hasTimes = options.wantTimes();
        hasLengths = options.wantLengths() || options.wantSizes();
        hasKinds = options.wantKinds();
        hasPcs = options.wantPcs();
    }

    public int size() {
        return size;
    }

    /** Byte addresses. */
    public long[] addresses() {
        return addresses;
    }

    /** 1 for a write, 0 for a read. */
    public byte[] writes() {
        return writes;
    }

    /** Master ids, or {@link Masters#NONE}. Filled only if the reader was asked for them. */
    public int[] masters() {
        return masters;
    }

    /** Arrival times, or NaN. Filled only if the reader was asked for them. */
    public double[] times() {
        return times;
    }

    /**
     * The bytes that each access covers from its address on, perhaps past its line's end; 0 for a record without a size.
     * Filled only if the reader was asked for them.
     */
    public int[] lengths() {
        return lengths;
    }

    /** Each access's {@link Purpose}. Filled only if the reader was asked for them. */
    public byte[] kinds() {
        return kinds;
    }

    /** The address of the instruction behind each access, or 0. Filled only if the reader was asked for them. */
    public long[] pcs() {
        return pcs;
    }

    /** The OR of all the addresses, whose highest bit tells how wide they are. */
    public long addressUnion() {
        return addressUnion;
    }

    /**
     * The instructions that have run since the trace's start, once this batch's first so many accesses are made. It is 0
     * unless the reader was asked for instructions and the trace counts them.
     */
    public long instructionsAt(int accesses) {
        return instructions.after(accesses);
    }

    /** As above, with the instructions that follow the batch's last access. */
    public long instructionsAtEnd() {
        return instructions.atEnd();
    }

    /** Says how many instructions have run by the next access to be added. */
    public void setInstructions(long count) {
        instructions.set(size, count);
    }

    public void clear() {
        instructions.clear();
        size = 0;
        addressUnion = 0;
    }

    public void add(long address, boolean write, int master, double time) {
        add(address, write ? 1 : 0, master, time, 0, 0);
    }

    /** Adds an access of some {@link Purpose}. */
    public void add(long address, int kind, int master, double time, int length, long pc) {
        int at = size;
        if (at == addresses.length) {
            reserve(at + at / 2 + 1);
        }
        addresses[at] = address;
        writes[at] = (byte) (kind & Purpose.WRITE);
        if (hasMasters) {
            masters[at] = master;
        }
        if (hasTimes) {
            times[at] = time;
        }
        if (hasLengths) {
            lengths[at] = length;
        }
        if (hasKinds) {
            kinds[at] = (byte) kind;
        }
        if (hasPcs) {
            pcs[at] = pc;
        }
        addressUnion |= address;
        size = at + 1;
    }

    public int masterAt(int index) {
        return hasMasters ? masters[index] : Masters.NONE;
    }

    public double timeAt(int index) {
        return hasTimes ? times[index] : Double.NaN;
    }

    /** See {@link #lengths()}. */
    public int lengthAt(int index) {
        return hasLengths ? lengths[index] : 0;
    }

    public int kindAt(int index) {
        return hasKinds ? kinds[index] : writes[index];
    }

    public long pcAt(int index) {
        return hasPcs ? pcs[index] : 0;
    }

    public boolean hasMasters() {
        return hasMasters;
    }

    public boolean hasLengths() {
        return hasLengths;
    }

    public boolean hasPcs() {
        return hasPcs;
    }

    public void reserve(int capacity) {
        if (capacity > addresses.length) {
            addresses = Arrays.copyOf(addresses, capacity);
            writes = Arrays.copyOf(writes, capacity);
            masters = Arrays.copyOf(masters, hasMasters ? capacity : 0);
            times = Arrays.copyOf(times, hasTimes ? capacity : 0);
            lengths = Arrays.copyOf(lengths, hasLengths ? capacity : 0);
            kinds = Arrays.copyOf(kinds, hasKinds ? capacity : 0);
            pcs = Arrays.copyOf(pcs, hasPcs ? capacity : 0);
        }
    }

    /**
     * Takes in the accesses whose addresses and writes were stored directly, up to {@code end}. If the batch has kinds,
     * those were stored in place of the writes.
     */
    public void extendTo(int end) {
        if (hasMasters) {
            Arrays.fill(masters, size, end, Masters.NONE);
        }
        if (hasTimes) {
            Arrays.fill(times, size, end, Double.NaN);
        }
        if (hasLengths) {
            Arrays.fill(lengths, size, end, usualLength);
        }
        if (hasKinds) {
            System.arraycopy(writes, size, kinds, size, end - size);
            for (int i = size; i < end; i++) {
                writes[i] &= Purpose.WRITE;
            }
        }
        if (hasPcs) {
            Arrays.fill(pcs, size, end, 0);
        }
        extendFilled(end, union(size, end));
    }

    /** Takes in accesses whose every column was stored directly, given the OR of their addresses. */
    public void extendFilled(int end, long union) {
        addressUnion |= union;
        size = end;
    }

    void cutTo(int end) {
        instructions.cutTo(end);
        addressUnion = union(0, end);
        size = end;
    }

    private long union(int from, int to) {
        long union = 0;
        for (int i = from; i < to; i++) {
            union |= addresses[i];
        }
        return union;
    }
}
