package dev.tagline.trace.binary;

import dev.tagline.trace.input.Window;
import java.util.Arrays;

/**
 * The layout of a block of a packed trace, in one version: a header, a bitmap of writes, and columns. A column stores each
 * value as its distance from the least, without the low zero bits that all share, in as few whole bytes as the largest
 * needs.
 */
public record PackedBlock(int columns, int headerBytes) {
    public static final int MOST_RECORDS = 1 << 16;
    /** Bounds the accesses that a block can be split into. */
    public static final int MOST_COVERED_BYTES = 1 << 22;

    // The columns, in order. Version 1 has the first four.
    public static final int ADDRESS = 0;
    public static final int MASTER = 1;
    public static final int TIME = 2;
    public static final int LENGTH = 3;
    /** A record's purpose without the bit that says whether it writes. */
    public static final int KIND = 4;

    public static final int PC = 5;
    public static final int INSTRUCTIONS = 6;

    public static final int RECORDS_BEFORE_AT = 0;
    public static final int COUNT_AT = 8;
    // Version 1 has neither of these fields.
    public static final int INSTRUCTIONS_AT = 82;
    public static final int TICKS_PER_UNIT_AT = 90;

    static final PackedBlock FIRST = new PackedBlock(LENGTH + 1, 60);
    public static final PackedBlock LATEST = new PackedBlock(INSTRUCTIONS + 1, 100);

    private static final int COLUMNS_AT = 12;
    private static final int COLUMN_BYTES = 10;

    public int bodyChecksumAt() {
        return headerChecksumAt() - Integer.BYTES;
    }

    public int headerChecksumAt() {
        return headerBytes - Integer.BYTES;
    }

    public static int baseAt(int column) {
        return COLUMNS_AT + COLUMN_BYTES * column;
    }

    public static int shiftAt(int column) {
        return baseAt(column) + Long.BYTES;
    }

    public static int widthAt(int column) {
        return shiftAt(column) + 1;
    }

    public static int bitmapBytes(int count) {
        return (count + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Where a column's values start in a block; for {@link #columns}, the size of the block. */
    int valuesAt(Window block, int column) {
        int count = block.intAt(COUNT_AT);
        int at = headerBytes + bitmapBytes(count);
        for (int before = 0; before < column; before++) {
            at += count * block.byteAt(widthAt(before));
        }
        return at;
    }

    long instructions(Window block) {
        return columns > INSTRUCTIONS ? block.word(INSTRUCTIONS_AT) : 0;
    }

    /** What a time was multiplied by to make it whole; 0 if times are stored as doubles. */
    int ticksPerUnit(Window block) {
        return columns > INSTRUCTIONS ? block.pairAt(TICKS_PER_UNIT_AT) : 0;
    }

    /** A column that this version lacks is all zeros. */
    Column column(Window block, int column) {
        if (column >= columns) {
            return new Column(block, 0, 0, 0, 0, 0);
        }
        int width = block.byteAt(widthAt(column));
        long mask = width == Long.BYTES ? -1 : (1L << (Byte.SIZE * width)) - 1;
        return new Column(
                block, valuesAt(block, column), width, mask, block.byteAt(shiftAt(column)), block.word(baseAt(column)));
    }

    /** One column of a block that is in a window. */
    record Column(Window block, int start, int width, long mask, int shift, long base) {
        boolean isAll(long value) {
            return width == 0 && base == value;
        }

        long get(int index) {
            return base + ((block.word(start + index * width) & mask) << shift);
        }

        /** Copies a range of values, each plus an offset, and returns the OR of what they were. */
        long copy(int from, int to, int[] into, int offset) {
            if (width == 0) {
                Arrays.fill(into, from, to, (int) base + offset);
                return base;
            }
            long union = 0;
            for (int i = from; i < to; i++) {
                long value = get(i);
                into[i] = (int) value + offset;
                union |= value;
            }
            return union;
        }

        /** Copies a range of values to the same places in an array, and returns their OR. */
        long copy(int from, int to, long[] into) {
            // The JIT reloads every field after a native read, so the loop uses locals.
            Window bytes = block;
            long kept = mask;
            long least = base;
            long scale = 1L << shift;
            int step = width;
            int at = start + from * step;
            long union = 0;
            for (int i = from; i < to; i++, at += step) {
                long value = least + (bytes.word(at) & kept) * scale;
                into[i] = value;
                union |= value;
            }
            return union;
        }
    }
}
