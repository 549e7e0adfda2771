package dev.tagline.trace.text.format;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.RecordLayout;

/** A named text format: the layout that its tool writes, and whatever a layout cannot say. */
public abstract class TextFormat {
    private final String name;
    private final RecordLayout usual;

    TextFormat(String name, RecordLayout usual) {
        this.name = name;
        this.usual = usual;
    }

    public final String name() {
        return name;
    }

    public final RecordLayout usualLayout() {
        return usual;
    }

    /** Whether a line that this format can read is also spelled as its tool would. It settles which format it is. */
    public boolean isTypical(Cells cells) {
        return true;
    }

    /** Whether a line that is not blank is something that the tool writes between records. */
    public boolean passesOver(Cells cells) {
        return false;
    }

    /** What a record without a size points at. */
    public Addressing addressing() {
        return Addressing.ADDRESSES;
    }

    /** The largest size that a record may have. */
    public int mostBytes(int lineBytes) {
        return XdinFormat.MOST_BYTES;
    }

    /** The column that counts the instructions since the record before. */
    public int instructionColumn() {
        return ColumnOrder.ABSENT;
    }
}
