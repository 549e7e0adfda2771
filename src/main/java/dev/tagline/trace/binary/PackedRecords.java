package dev.tagline.trace.binary;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.Masters;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.Skip;
import dev.tagline.trace.binary.PackedBlock.Column;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Swar;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Decodes the records of one packed block, whose checksums are right. If each record is one access, the columns in use
 * are copied whole. Otherwise the records go one by one through the collector.
 */
final class PackedRecords {
    /** A short loop that is entered often is compiled sooner. */
    private static final int RUN_RECORDS = 1 << 8;

    private static final int MOST_LENGTH = 1 << 16;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Window block;
    private final PackedBlock layout;
    private final Addressing addressing;
    private final Collector out;
    private final ReadOptions options;
    private final Batch batch;
    private final int count;
    private final boolean keepsData;
    private final boolean keepsFetches;
    private final boolean countsInstructions;
    private final int ticksPerUnit;

    private final Column addresses;
    private final Column masters;
    private final Column times;
    private final Column lengths;
    private final Column kinds;
    private final Column pcs;
    private final Column instructions;

    private long covered;
    private boolean outOfRange;

    PackedRecords(Window block, PackedHeader file, Collector out) {
        this.block = block;
        this.out = out;
        layout = file.layout();
        addressing = file.contents().addressing();
        options = out.options();
        batch = out.batch();
        count = block.intAt(PackedBlock.COUNT_AT);
        keepsData = options.kinds() != Kinds.FETCH;
        keepsFetches = options.kinds() != Kinds.DATA || !file.fetchesAside();
        countsInstructions = options.wantInstructions() && layout.instructions(block) > 0;
        ticksPerUnit = layout.ticksPerUnit(block);
        addresses = layout.column(block, PackedBlock.ADDRESS);
        masters = layout.column(block, PackedBlock.MASTER);
        times = layout.column(block, PackedBlock.TIME);
        lengths = layout.column(block, PackedBlock.LENGTH);
        kinds = layout.column(block, PackedBlock.KIND);
        pcs = layout.column(block, PackedBlock.PC);
        instructions = layout.column(block, PackedBlock.INSTRUCTIONS);
    }

    /** Fills the collector's empty batch. Returns false if a value is out of range. */
    boolean decode() {
        batch.reserve(PackedBlock.bitmapBytes(count) * Byte.SIZE);
        // No record takes its PC from the block before.
        out.setPc(0);
        boolean keepsAll = keepsData && (keepsFetches || kinds.isAll(0)) && !options.filtersMasters();
        if (keepsAll && addressing != Addressing.RANGES && addressing != Addressing.BLOCKS) {
            for (int from = 0; from < count; from += RUN_RECORDS) {
                copy(from, Math.min(count, from + RUN_RECORDS));
            }
        } else {
            for (int from = 0; from < count && !outOfRange; from += Long.SIZE) {
                collect(from, Math.min(count, from + Long.SIZE));
            }
        }
        if (countsInstructions) {
            batch.setInstructions(layout.instructions(block));
        }
        if (outOfRange) {
            batch.clear();
        }
        return !outOfRange;
    }

    private void copy(int from, int to) {
        long union = addresses.copy(from, to, batch.addresses());
        byte[] writes = batch.writes();
        for (int i = from; i < to; i += Byte.SIZE) {
            WORDS.set(writes, i, Swar.spread(block.byteAt(layout.headerBytes() + (i >>> 3))));
        }
        if (options.wantPcs()) {
            pcs.copy(from, to, batch.pcs());
        }
        if (options.wantMasters()) {
            copyMasters(from, to);
        }
        for (int i = from; options.wantTimes() && i < to; i++) {
            batch.times()[i] = time(i);
        }
        if (options.wantKinds()) {
            copyKinds(from, to);
        }
        if (batch.hasLengths()) {
            copyLengths(from, to);
        }
        for (int i = from; countsInstructions && i < to; i++) {
            batch.setInstructions(instructions.get(i));
            batch.extendFilled(i + 1, 0);
        }
        batch.extendFilled(to, union);
    }

    private void copyMasters(int from, int to) {
        long union = masters.copy(from, to, batch.masters(), Masters.NONE);
        // The OR of the values is at least the largest, so only a high one calls for a look at each.
        for (int i = from; Long.compareUnsigned(union, Integer.MAX_VALUE) > 0 && i < to; i++) {
            batch.masters()[i] = master(i);
        }
    }

    private void copyKinds(int from, int to) {
        System.arraycopy(batch.writes(), from, batch.kinds(), from, to - from);
        for (int i = from; !kinds.isAll(0) && i < to; i++) {
            batch.kinds()[i] = (byte) kind(i);
        }
    }

    private void copyLengths(int from, int to) {
        if (!options.wantSizes() || lengths.width() == 0) {
            Arrays.fill(batch.lengths(), from, to, options.wantSizes() ? length(from) : 0);
            return;
        }
        for (int i = from; i < to; i++) {
            batch.lengths()[i] = length(i);
        }
    }

    /** Collects up to 64 records. */
    private void collect(int from, int to) {
        long all = -1L >>> (Long.SIZE - (to - from));
        long fetches = kinds.isAll(0) || (keepsData && keepsFetches) ? 0 : fetchesAmong(from, to);
        long wanted = (keepsData ? all & ~fetches : 0) | (keepsFetches ? fetches : 0);
        Skip reason = keepsData ? Skip.FETCH : Skip.DATA;
        // Under a limit it matters where each skipped record was.
        long visited = options.hasLimit() ? all : wanted;
        out.skip(reason, Long.bitCount(all & ~visited));
        for (long rest = visited; rest != 0 && !outOfRange; rest &= rest - 1) {
            int offset = Long.numberOfTrailingZeros(rest);
            if (((wanted >>> offset) & 1) == 0) {
                out.skip(reason);
            } else {
                add(from + offset);
            }
        }
    }

    /** A bit for each fetch. Fetches and data alternate at random, so this has no branch. */
    private long fetchesAmong(int from, int to) {
        long fetchesAndWriteBacks = 0;
        for (int i = from; i < to; i++) {
            fetchesAndWriteBacks |= ((kinds.get(i) / Purpose.FETCH) & 1) << (i - from);
        }
        return fetchesAndWriteBacks & ~block.word(layout.headerBytes() + from / Byte.SIZE);
    }

    private void add(int i) {
        long address = addressing == Addressing.BLOCKS ? out.addressOf(addresses.get(i)) : addresses.get(i);
        int length = length(i);
        if (addressing == Addressing.RANGES) {
            covered += length;
            outOfRange |= covered > PackedBlock.MOST_COVERED_BYTES || Collector.wraps(address, length);
        }
        if (countsInstructions) {
            batch.setInstructions(instructions.get(i));
        }
        out.addPacked(
                kind(i),
                address,
                outOfRange ? 0 : length,
                out.needsMasters() ? master(i) : Masters.NONE,
                out.needsTimes() ? time(i) : Double.NaN,
                out.needsPcs() ? pcs.get(i) : 0);
    }

    private int kind(int i) {
        long kind = kinds.get(i) + ((block.byteAt(layout.headerBytes() + (i >>> 3)) >>> (i & 7)) & 1);
        return (int) inRange(kind, Purpose.PREFETCH);
    }

    private int master(int i) {
        return (int) (inRange(masters.get(i), 1L + Integer.MAX_VALUE) + Masters.NONE);
    }

    private int length(int i) {
        return addressing == Addressing.BURSTS ? Addressing.BURST_BYTES : (int) inRange(lengths.get(i), MOST_LENGTH);
    }

    private double time(int i) {
        long stored = times.get(i);
        double time = ticksPerUnit == 0 ? Double.longBitsToDouble(stored) : (double) stored / ticksPerUnit;
        outOfRange |= Double.isInfinite(time);
        return time;
    }

    private long inRange(long value, long most) {
        if (value < 0 || value > most) {
            outOfRange = true;
        }
        return value;
    }
}
