package dev.tagline.trace.text.layout;

/**
 * What a trace's first records have in common, where a layout was inferred from it. Every later record must have it
 * too, so that a line that the layout does not suit is refused, not read another way.
 *
 * @param cells how many cells a record has; 0 for any number
 * @param prefixed whether its address starts with "0x"
 * @param decimalColumn a column that was passed over for being decimal, or {@link ColumnOrder#ABSENT}
 * @param zeroSizes whether its size is 0, so that a large one is likelier to be data
 */
public record Likeness(int cells, boolean prefixed, int decimalColumn, boolean zeroSizes) {
    public static final Likeness NONE = ofCells(0);
    public static final Likeness ZERO_SIZES = new Likeness(0, false, ColumnOrder.ABSENT, true);

    public static Likeness ofCells(int count) {
        return new Likeness(count, false, ColumnOrder.ABSENT, false);
    }

    public static Likeness ofLoneNumber(boolean prefixed) {
        return new Likeness(1, prefixed, ColumnOrder.ABSENT, false);
    }

    public static Likeness ofDecimalIn(int column) {
        return new Likeness(0, false, column, false);
    }
}
