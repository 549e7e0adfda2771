package dev.tagline.register;

import dev.tagline.common.Api;
import java.util.Objects;

/**
 * Rows of unsigned fields of a fixed width, read and written one field at a time.
 *
 * <p>The fields of a row are packed bit against bit. Where that would save an eighth or less, or a row has only one
 * field, each takes a whole machine word instead and needs no shifting.
 */
@Api
public final class Ram extends Storage {
    private final int fields;
    private final int pitch;
    private final int wordBytes;
    private final long mask;

    Ram(int rows, int fields, int width, boolean backed) {
        super(new Rows(rows, (int) (((long) fields * pitch(fields, width) + 7) / Byte.SIZE), backed));
        this.fields = fields;
        pitch = pitch(fields, width);
        wordBytes = OffHeap.wordBytes(width);
        mask = Bits.low(width);
    }

    /** The first field of a row: all of it, if rows have one field. */
    public long get(int row) {
        return get(row, 0);
    }

    /** One field of a row. */
    public long get(int row, int field) {
        long bit = firstBit(field);
        if (isWordPerField()) {
            return OffHeap.read(rows.address(row) + (long) field * wordBytes, wordBytes);
        }
        return OffHeap.read(rows.address(row) + (bit >>> 3), Long.BYTES) >>> (bit & 7) & mask;
    }

    /** Writes the first field of a row. */
    public void set(int row, long value) {
        set(row, 0, value);
    }

    /** Stores as many of the value's low bits as a field has. */
    public void set(int row, int field, long value) {
        long bit = firstBit(field);
        if (isWordPerField()) {
            OffHeap.write(rows.address(row) + (long) field * wordBytes, wordBytes, value & mask);
            return;
        }
        long address = rows.address(row) + (bit >>> 3);
        long around = OffHeap.read(address, Long.BYTES);
        OffHeap.write(address, Long.BYTES, Bits.select(mask << (bit & 7), value << (bit & 7), around));
    }

    @Override
    void copyFrom(Storage twin) {
        Ram narrower = (Ram) twin;
        if (narrower.pitch == pitch) {
            super.copyFrom(twin);
            return;
        }
        for (int row = 0; row < rows.count(); row++) {
            for (int field = 0; field < fields; field++) {
                set(row, field, narrower.get(row, field));
            }
        }
    }

    private long firstBit(int field) {
        return (long) Objects.checkIndex(field, fields) * pitch;
    }

    private boolean isWordPerField() {
        return pitch == wordBytes * Byte.SIZE;
    }

    /** A packed field is thus under 56 bits wide, and lies inside the word that starts at its first byte. */
    private static int pitch(int fields, int width) {
        int word = OffHeap.wordBytes(width) * Byte.SIZE;
        return fields == 1 || width >= word - word / 8 ? word : width;
    }
}
