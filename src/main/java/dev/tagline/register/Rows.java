package dev.tagline.register;

import java.util.Objects;
import net.openhft.chronicle.bytes.BytesStore;

/** Equal rows of zeroed bytes in one native store. Every register lives in one of these. */
final class Rows {
    private static final int HOST_LINE_BYTES = 64;

    private final BytesStore<?, Void> store;
    private final long first;
    private final int count;
    private final int rowBytes;
    private final long stride;

    /** Rows that are not {@code backed} all share one place: enough to declare and bill a cache of any size. */
    Rows(int count, int rowBytes, boolean backed) {
        this.count = count;
        this.rowBytes = rowBytes;
        this.stride = backed ? rowBytes : 0;
        // The spare line in front aligns the rows; the one behind lets a packed field be read as a whole word.
        store = OffHeap.allocate(stride * count + rowBytes + 2L * HOST_LINE_BYTES);
        first = (store.addressForWrite(0) + HOST_LINE_BYTES - 1) & -HOST_LINE_BYTES;
    }

    long address(int row) {
        return first + Objects.checkIndex(row, count) * stride;
    }

    int count() {
        return count;
    }

    /** The host memory that the rows take when they are backed. */
    long bytes() {
        return (long) rowBytes * count;
    }

    void repeatFirstRow() {
        long all = stride * count;
        for (long done = rowBytes; done < all; done *= 2) {
            OffHeap.copy(first, first + done, Math.min(done, all - done));
        }
    }

    void copyFrom(Rows same) {
        OffHeap.copy(same.first, first, bytes());
    }

    void release() {
        store.releaseLast();
    }
}
