package dev.tagline.register;

import dev.tagline.register.host.NativeRows;
import dev.tagline.register.host.OffHeap;
import dev.tagline.register.host.Placement;

/**
 * What every kind of register has: a part of each row of a store.
 *
 * <p>The JIT stops inlining into one loop after about 700 calls, and a large policy comes near that. So the way from a
 * register to its memory takes as few calls as it can.
 */
abstract class Storage {
    final int rows;

    private final NativeRows store;
    private final long stride;
    private final int offset;
    private final int rowBytes;

    Storage(Placement place) {
        store = place.store();
        rows = store.rows;
        stride = store.stride;
        offset = place.offset();
        rowBytes = place.bytes();
    }

    final long address(int row) {
        if (row < 0 || row >= rows) {
            throw new IndexOutOfBoundsException("row " + row + " of " + rows);
        }
        return store.first + row * stride + offset;
    }

    final void repeatFirstRow() {
        for (int row = 1; stride > 0 && row < rows; row++) {
            OffHeap.copy(address(0), address(row), rowBytes);
        }
    }

    /** Takes the contents of the register that has this one's place in another register file. */
    void copyFrom(Storage twin) {
        for (int row = 0; row < rows; row++) {
            OffHeap.copy(twin.address(row), address(row), rowBytes);
        }
    }
}
