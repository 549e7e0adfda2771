package dev.tagline.trace.write;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Contents;
import dev.tagline.trace.Masters;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.binary.PackedBlock;
import dev.tagline.trace.binary.PackedHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes the packed format front to back, so that it can go down a pipe. The bytes do not depend on the batches. */
final class PackedWriter implements TraceWriter {
    private static final PackedBlock LAYOUT = PackedBlock.LATEST;
    /** Game traces give times to three decimals, which take less room as whole numbers than as doubles. */
    private static final int FINEST_TICKS = 1000;
    /** A double holds every whole number up to this. */
    private static final long MOST_EXACT_TICKS = 1L << 53;

    private final OutputStream out;
    private final Contents contents;
    private final boolean fetchesAside;
    /** The low bits that turn an address into a block number; 0 unless block numbers are stored. */
    private final int dropped;

    private final long[][] columns = new long[LAYOUT.columns()][PackedBlock.MOST_RECORDS];
    private final byte[] writes = new byte[PackedBlock.bitmapBytes(PackedBlock.MOST_RECORDS)];
    private final ByteBuffer bytes = ByteBuffer.allocate(PackedHeader.BYTES
                    + LAYOUT.headerBytes()
                    + writes.length
                    + LAYOUT.columns() * PackedBlock.MOST_RECORDS * Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    private boolean started;
    private int count;
    private int covered;
    private long recordsBefore;
    private long instructionsBefore;
    private long instructionsAtRecord;
    private long instructionsInAll;

    /** A writer for batches that were read with this line size. {@link PackedHeader} explains the rest. */
    PackedWriter(OutputStream out, Contents contents, int lineBytes, boolean fetchesAside) {
        this.out = out;
        this.contents = contents;
        this.fetchesAside = fetchesAside;
        dropped = contents.addressing() == Addressing.BLOCKS ? Integer.numberOfTrailingZeros(lineBytes) : 0;
    }

    @Override
    public void write(Batch batch) throws IOException {
        start(batch.hasMasters(), batch.hasPcs());
        boolean impliedBursts = contents.addressing() == Addressing.BURSTS && !batch.hasLengths();
        for (int i = 0; i < batch.size(); i++) {
            int length = impliedBursts ? Addressing.BURST_BYTES : batch.lengthAt(i);
            if (count == PackedBlock.MOST_RECORDS || covered + length > PackedBlock.MOST_COVERED_BYTES) {
                writeBlock();
            }
            instructionsAtRecord = Math.max(instructionsAtRecord, batch.instructionsAt(i + 1));
            columns[PackedBlock.ADDRESS][count] = batch.addresses()[i] >>> dropped;
            columns[PackedBlock.MASTER][count] = (long) batch.masterAt(i) - Masters.NONE;
            columns[PackedBlock.TIME][count] = Double.doubleToLongBits(batch.timeAt(i));
            columns[PackedBlock.LENGTH][count] = length;
            columns[PackedBlock.KIND][count] = batch.kindAt(i) & ~Purpose.WRITE;
            columns[PackedBlock.PC][count] = batch.pcAt(i);
            columns[PackedBlock.INSTRUCTIONS][count] = instructionsAtRecord - instructionsBefore;
            writes[count / Byte.SIZE] |= (byte) (batch.writes()[i] << (count % Byte.SIZE));
            covered += length;
            count++;
        }
        instructionsInAll = Math.max(instructionsInAll, batch.instructionsAtEnd());
    }

    @Override
    public void finish() throws IOException {
        start(false, false);
        if (count > 0) {
            writeBlock();
        }
        // A block of no records ends the trace, and counts the instructions after the last record.
        instructionsAtRecord = Math.max(instructionsAtRecord, instructionsInAll);
        writeBlock();
        out.flush();
    }

    /** The header waits for the first batch, so that it promises no column that the batches lack. */
    private void start(boolean masters, boolean pcs) {
        if (!started) {
            started = true;
            Contents kept = new Contents(contents.addressing(), contents.masters() && masters, contents.pcs() && pcs);
            PackedHeader.write(bytes, kept, fetchesAside);
        }
    }

    private void writeBlock() throws IOException {
        int start = bytes.position();
        ByteBuffer block = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        block.putLong(PackedBlock.RECORDS_BEFORE_AT, recordsBefore)
                .putInt(PackedBlock.COUNT_AT, count)
                .putLong(PackedBlock.INSTRUCTIONS_AT, instructionsAtRecord - instructionsBefore)
                .putShort(PackedBlock.TICKS_PER_UNIT_AT, (short) turnTimesToTicks());
        block.position(LAYOUT.headerBytes()).put(writes, 0, PackedBlock.bitmapBytes(count));
        for (int column = 0; column < LAYOUT.columns(); column++) {
            putColumn(block, column);
        }
        ByteBuffer body = block.slice(LAYOUT.headerBytes(), block.position() - LAYOUT.headerBytes());
        block.putInt(LAYOUT.bodyChecksumAt(), PackedHeader.checksum(body));
        block.putInt(LAYOUT.headerChecksumAt(), PackedHeader.checksum(block.slice(0, LAYOUT.headerChecksumAt())));
        out.write(bytes.array(), 0, start + block.position());
        bytes.clear();
        Arrays.fill(writes, (byte) 0);
        recordsBefore += count;
        instructionsBefore = instructionsAtRecord;
        count = 0;
        covered = 0;
    }

    /** Returns the fewest ticks to a unit with which every time reads back to the bit; or 0, and leaves the times. */
    private int turnTimesToTicks() {
        long[] times = columns[PackedBlock.TIME];
        int step = FINEST_TICKS;
        for (int i = 0; i < count; i++) {
            long ticks = finestTicks(times[i]);
            if (ticks < 0
                    || ticks > MOST_EXACT_TICKS
                    || Double.doubleToLongBits((double) ticks / FINEST_TICKS) != times[i]) {
                return 0;
            }
            step = greatestCommonDivisor(step, (int) (ticks % FINEST_TICKS));
        }
        for (int i = 0; i < count; i++) {
            times[i] = finestTicks(times[i]) / step;
        }
        return count == 0 ? 0 : FINEST_TICKS / step;
    }

    private static long finestTicks(long timeBits) {
        return Math.round(Double.longBitsToDouble(timeBits) * FINEST_TICKS);
    }

    private static int greatestCommonDivisor(int first, int second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }

    private void putColumn(ByteBuffer block, int column) {
        long[] values = columns[column];
        long base = count == 0 ? 0 : values[0];
        for (int i = 0; i < count; i++) {
            base = Long.compareUnsigned(values[i], base) < 0 ? values[i] : base;
        }
        long used = 0;
        for (int i = 0; i < count; i++) {
            used |= values[i] - base;
        }
        int shift = used == 0 ? 0 : Long.numberOfTrailingZeros(used);
        int width = (Long.SIZE - Long.numberOfLeadingZeros(used >>> shift) + Byte.SIZE - 1) / Byte.SIZE;
        block.putLong(PackedBlock.baseAt(column), base)
                .put(PackedBlock.shiftAt(column), (byte) shift)
                .put(PackedBlock.widthAt(column), (byte) width);
        int start = block.position();
        // Each value overwrites the high bytes of the one before, which are zero.
        for (int i = 0; i < count; i++) {
            block.putLong(start + i * width, (values[i] - base) >>> shift);
        }
        block.position(start + count * width);
    }
}
