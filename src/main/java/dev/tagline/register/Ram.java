package dev.tagline.register;

import dev.tagline.common.Api;
import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.OffHeap;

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
    private final boolean wordPerField;
    private final long mask;

    Ram(int rows, int fields, int width, Floorplan floorplan) {
        super(floorplan.place(rows, (int) (((long) fields * pitch(fields, width) + 7) / Byte.SIZE)));
        this.fields = fields;
        pitch = pitch(fields, width);
        wordBytes = OffHeap.wordBytes(width);
        wordPerField = pitch == wordBytes * Byte.SIZE;
        mask = Bits.low(width);
    }

    /** The first field of a row: all of it, if rows have one field. */
    public long get(int row) {
        return fields == 1 ? OffHeap.read(address(row), wordBytes) : get(row, 0);
    }

    /** One field of a row. */
    public long get(int row, int field) {
        check(field);
        if (wordPerField) {
            return OffHeap.read(address(row) + (long) field * wordBytes, wordBytes);
        }
        long bit = (long) field * pitch;
        return (OffHeap.read(address(row) + (bit >>> 3), Long.BYTES) >>> (bit & 7)) & mask;
    }

    /** Writes the first field of a row. */
    public void set(int row, long value) {
        if (fields == 1) {
            OffHeap.write(address(row), wordBytes, value & mask);
        } else {
            set(row, 0, value);
        }
    }

    /** Stores as many of the value's low bits as a field has. */
    public void set(int row, int field, long value) {
        check(field);
        if (wordPerField) {
            OffHeap.write(address(row) + (long) field * wordBytes, wordBytes, value & mask);
            return;
        }
        long bit = (long) field * pitch;
        OffHeap.update(address(row) + (bit >>> 3), Long.BYTES, ~(mask << (bit & 7)), (value & mask) << (bit & 7));
    }

    @Override
    void copyFrom(Storage twin) {
        Ram narrower = (Ram) twin;
        if (narrower.pitch == pitch) {
            super.copyFrom(twin);
            return;
        }
        for (int row = 0; row < rows; row++) {
            for (int field = 0; field < fields; field++) {
                set(row, field, narrower.get(row, field));
            }
        }
    }

    private void check(int field) {
        if (field < 0 || field >= fields) {
            throw new IndexOutOfBoundsException("field " + field + " of " + fields);
        }
    }

    /** A packed field is thus under 56 bits wide, and lies inside the word that starts at its first byte. */
    private static int pitch(int fields, int width) {
        int word = OffHeap.wordBytes(width) * Byte.SIZE;
        return fields == 1 || width >= word - word / 8 ? word : width;
    }
}
