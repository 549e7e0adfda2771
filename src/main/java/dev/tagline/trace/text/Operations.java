package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A format's operation words, in either letter case, looked up without a branch on which one it is. */
public final class Operations {
    // The lowest bit says whether the operation writes.
    public static final int READ = 0;
    public static final int WRITE = 1;
    public static final int FETCH = 2;
    /** A read and then a write. */
    public static final int MODIFY = 3;

    static final int COPY_BACK = 4;
    static final int INVALIDATE = 5;
    static final int UNKNOWN = 6;

    private static final int SLOT_BITS = 6;
    /** Any odd number that gives each of a format's words its own slot. */
    private static final long SCATTER = 0x94D049BB133111EBL;

    private final long[] keys = new long[1 << SLOT_BITS];
    private final byte[] operations = new byte[1 << SLOT_BITS];
    private final List<String> supported = new ArrayList<>();

    Operations() {
        Arrays.fill(operations, (byte) UNKNOWN);
    }

    Operations with(int operation, String... words) {
        for (String word : words) {
            long bytes = 0;
            for (int i = 0; i < word.length(); i++) {
                bytes |= (long) word.charAt(i) << (Byte.SIZE * i);
            }
            long key = key(bytes, word.length());
            if (keys[slot(key)] != 0) {
                throw new IllegalStateException(word + " shares a slot with another operation");
            }
            keys[slot(key)] = key;
            operations[slot(key)] = (byte) operation;
            if (operation <= MODIFY) {
                supported.add(word);
            }
        }
        return this;
    }

    /** The operation that the first {@code length} bytes of a word spell, for a length below 8. */
    int find(long word, int length) {
        long key = key(word, length);
        int slot = slot(key);
        return keys[slot] == key ? operations[slot] : UNKNOWN;
    }

    int find(Cells cells, int column) {
        return cells.has(column) && cells.length(column) < Long.BYTES
                ? find(cells.word(column), cells.length(column))
                : UNKNOWN;
    }

    /** The operation in a column, which must be one that a replay can do. */
    int read(Cells cells, int column) {
        cells.require(column, "operation");
        int operation = find(cells, column);
        return switch (operation) {
            case COPY_BACK -> throw new BadTrace("Dinero's copy-back records are not supported");
            case INVALIDATE -> throw new BadTrace("Dinero's invalidate records are not supported");
            case UNKNOWN ->
                throw new BadTrace("unknown operation " + Text.quoted(cells.text(column)) + " (known: "
                        + String.join(", ", supported) + ")");
            default -> operation;
        };
    }

    /** The bytes in lower case, under a 1 bit that tells "r" from "r" and a zero byte. */
    private static long key(long word, int length) {
        long end = 1L << (Byte.SIZE * length);
        return (Swar.lowerCase(word) & (end - 1)) | end;
    }

    private static int slot(long key) {
        return (int) ((key * SCATTER) >>> (Long.SIZE - SLOT_BITS));
    }
}
