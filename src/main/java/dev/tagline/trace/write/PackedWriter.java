package dev.tagline.trace.write;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Masters;
import dev.tagline.trace.binary.PackedBlock;
import dev.tagline.trace.binary.PackedHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes the packed format front to back, so that it can go down a pipe. The bytes do not depend on the batches. */
final class PackedWriter implements TraceWriter {
    private final OutputStream out;
    /** The low bits that turn an address into a block number; 0 unless block numbers are stored. */
    private final int dropped;

    private final long[][] columns = new long[PackedBlock.COLUMNS][PackedBlock.MOST_RECORDS];
    private final byte[] writes = new byte[PackedBlock.bitmapBytes(PackedBlock.MOST_RECORDS)];
    private final ByteBuffer bytes = ByteBuffer.allocate(PackedHeader.BYTES
                    + PackedBlock.HEADER_BYTES
                    + writes.length
                    + PackedBlock.COLUMNS * PackedBlock.MOST_RECORDS * Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    private int count;
    private int covered;
    private long recordsBefore;

    /** A writer for batches that were read with this addressing and line size. */
    PackedWriter(OutputStream out, Addressing addressing, int lineBytes) {
        this.out = out;
        dropped = addressing == Addressing.BLOCKS ? Integer.numberOfTrailingZeros(lineBytes) : 0;
        PackedHeader.write(bytes, addressing);
    }

    @Override
    public void write(Batch batch) throws IOException {
        for (int i = 0; i < batch.size(); i++) {
            int length = batch.lengthAt(i);
            if (count == PackedBlock.MOST_RECORDS || covered + length > PackedBlock.MOST_COVERED_BYTES) {
                writeBlock();
            }
            columns[PackedBlock.ADDRESS][count] = batch.addresses()[i] >>> dropped;
            columns[PackedBlock.MASTER][count] = (long) batch.masterAt(i) - Masters.NONE;
            columns[PackedBlock.TIME][count] = Double.doubleToLongBits(batch.timeAt(i));
            columns[PackedBlock.LENGTH][count] = length;
            writes[count / Byte.SIZE] |= (byte) (batch.writes()[i] << (count % Byte.SIZE));
            covered += length;
            count++;
        }
    }

    @Override
    public void finish() throws IOException {
        if (count > 0) {
            writeBlock();
        }
        // A block of no records ends the trace.
        writeBlock();
        out.flush();
    }

    private void writeBlock() throws IOException {
        int start = bytes.position();
        ByteBuffer block = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        block.putLong(PackedBlock.RECORDS_BEFORE_AT, recordsBefore).putInt(PackedBlock.COUNT_AT, count);
        block.position(PackedBlock.HEADER_BYTES).put(writes, 0, PackedBlock.bitmapBytes(count));
        for (int column = 0; column < PackedBlock.COLUMNS; column++) {
            putColumn(block, column);
        }
        ByteBuffer body = block.slice(PackedBlock.HEADER_BYTES, block.position() - PackedBlock.HEADER_BYTES);
        block.putInt(PackedBlock.BODY_CHECKSUM_AT, PackedHeader.checksum(body));
        block.putInt(
                PackedBlock.HEADER_CHECKSUM_AT, PackedHeader.checksum(block.slice(0, PackedBlock.HEADER_CHECKSUM_AT)));
        out.write(bytes.array(), 0, start + block.position());
        bytes.clear();
        Arrays.fill(writes, (byte) 0);
        recordsBefore += count;
        count = 0;
        covered = 0;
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
