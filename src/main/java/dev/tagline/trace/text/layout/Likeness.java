package dev.tagline.trace.text.layout;

/**
 * What a trace's first records have in common, where a layout was inferred from it. Every later record must have it
 * too, so that a line that the layout does not suit is refused, not read another way.
 *
 * @param cells how many cells a record has; 0 for any number
 * @param prefixed whether its address starts with "0x"
 * @param decimalColumn a column that was passed over for being decimal, or {@link ColumnOrder#ABSENT}
 */
public record Likeness(int cells, boolean prefixed, int decimalColumn) {
    public static final Likeness NONE = new Likeness(0, false, ColumnOrder.ABSENT);
}
