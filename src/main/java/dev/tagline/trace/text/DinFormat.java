package dev.tagline.trace.text;

/** Dinero III's format: a numeric label, an address, and a comment. */
public final class DinFormat extends OperationFirstFormat {
    public static final String NAME = "din";

    public DinFormat() {
        super(
                NAME,
                Operations.NONE
                        .with(Operations.READ, "0")
                        .with(Operations.WRITE, "1")
                        .with(Operations.FETCH, "2")
                        .with(Operations.READ, "3")
                        .with(Operations.COPY_BACK, "4")
                        .with(Operations.INVALIDATE, "5"));
    }

    @Override
    boolean canStart(Header above, Cells record) {
        // Any table whose first column is a small number looks like din.
        int named = above.namesColumns() ? above.addressColumn(record, 0) : Header.NO_COLUMN;
        return named == 1 || named == Header.NO_COLUMN;
    }

    @Override
    boolean isTypical(Cells cells) {
        // "0 0x1000 W" is a plain trace whose first column is a core or a cycle.
        return !cells.hasHexPrefix(1) || PlainFormat.OPERATIONS.find(cells, 2) == Operations.UNKNOWN;
    }
}
