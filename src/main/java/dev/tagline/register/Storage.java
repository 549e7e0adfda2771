package dev.tagline.register;

/** What every kind of register has: rows of host memory. */
abstract class Storage {
    final Rows rows;

    Storage(Rows rows) {
        this.rows = rows;
    }

    /** Takes the contents of the register that has this one's place in another register file. */
    void copyFrom(Storage twin) {
        rows.copyFrom(twin.rows);
    }
}
