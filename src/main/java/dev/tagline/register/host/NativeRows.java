package dev.tagline.register.host;

import net.openhft.chronicle.bytes.BytesStore;

/** Equal rows of zeroed bytes in one native store of Chronicle's. */
public final class NativeRows {
    static final int HOST_LINE_BYTES = 64;

    public final int rows;
    public final long stride;

    private final BytesStore<?, Void> bytes;

    /**
     * Not final on purpose. From a variable the JIT works out a row's address once and reaches each register by an
     * offset; from a constant it would keep a 64-bit address for every register, and run out of its own.
     */
    public long first;

    /** Rows that are not {@code backed} all share one place: enough to declare and bill a cache of any size. */
    NativeRows(int rows, int rowBytes, boolean backed) {
        this.rows = rows;
        stride = backed ? rowBytes : 0;
        // The spare line in front aligns the rows; the one behind lets a packed field be read as a whole word.
        bytes = OffHeap.allocate(stride * rows + rowBytes + 2L * HOST_LINE_BYTES);
        first = (bytes.addressForWrite(0) + HOST_LINE_BYTES - 1) & -HOST_LINE_BYTES;
    }

    void release() {
        bytes.releaseLast();
    }
}
