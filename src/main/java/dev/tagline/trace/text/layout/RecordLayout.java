package dev.tagline.trace.text.layout;

import dev.tagline.trace.text.Operations;

/**
 * All that must be known to read a line of text as a record. Each format has a usual one, which a header, the first
 * records and a user's options may change.
 *
 * @param marked whether every record starts with a '#', which is no column of {@code columns}
 * @param radix of addresses and PCs without "0x"
 * @param sizeRadix of sizes without "0x"
 */
public record RecordLayout(
        Separator separator,
        boolean marked,
        ColumnOrder columns,
        int radix,
        int sizeRadix,
        Operations operations,
        Likeness likeness) {
    public static final int BINARY = 2;
    public static final int DECIMAL = 10;
    public static final int HEX = 16;

    /** Hex addresses and decimal sizes, between any separators. */
    public static RecordLayout of(Operations operations, Role... roles) {
        return new RecordLayout(Separator.ANY, false, ColumnOrder.of(roles), HEX, DECIMAL, operations, Likeness.NONE);
    }

    public RecordLayout withLines(Separator between, boolean startWithMark) {
        return new RecordLayout(between, startWithMark, columns, radix, sizeRadix, operations, likeness);
    }

    public RecordLayout withColumns(ColumnOrder order) {
        return new RecordLayout(separator, marked, order, radix, sizeRadix, operations, likeness);
    }

    public RecordLayout withRadix(int ofAddresses) {
        return new RecordLayout(separator, marked, columns, ofAddresses, sizeRadix, operations, likeness);
    }

    public RecordLayout withSizeRadix(int ofSizes) {
        return new RecordLayout(separator, marked, columns, radix, ofSizes, operations, likeness);
    }

    public RecordLayout withOperations(Operations words) {
        return new RecordLayout(separator, marked, columns, radix, sizeRadix, words, likeness);
    }

    public RecordLayout withLikeness(Likeness shared) {
        return new RecordLayout(separator, marked, columns, radix, sizeRadix, operations, shared);
    }

    public int columnOf(Role role) {
        return columns.columnOf(role);
    }

    /** Whether a record starts with its operation and then its address, as in most formats. */
    public boolean leadsWithOperation() {
        return columnOf(Role.OP) == 0 && columnOf(Role.ADDRESS) == 1;
    }

    /** A column's number as a user counts: from 1, and with the mark. */
    public int numberOf(int column) {
        return column + (marked ? 2 : 1);
    }

    /** The option that gives these columns. */
    public String columnsOption() {
        return "--columns " + (marked ? "-," : "") + columns;
    }

    public String radixName() {
        return radix == HEX ? "hex" : radix == DECIMAL ? "decimal" : "binary";
    }
}
