package dev.tagline.register.host;

/** One register's part of every row of a store. */
public record Placement(NativeRows store, int offset, int bytes) {
    long address(int row) {
        if (row < 0 || row >= store.rows) {
            throw new IndexOutOfBoundsException("row " + row + " of " + store.rows);
        }
        return store.first + row * store.stride + offset;
    }

    public void copyFrom(Placement twin) {
        for (int row = 0; row < store.rows; row++) {
            OffHeap.copy(twin.address(row), address(row), bytes);
        }
    }
}
