package dev.tagline.trace.text;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.BadTrace;

/** A format with one record a line. It has no state, so threads share it. */
public abstract class TextFormat {
    private final String name;
    final Operations operations;

    TextFormat(String name, Operations operations) {
        this.name = name;
        this.operations = operations;
    }

    public final String name() {
        return name;
    }

    /** Reads a line that is not blank, or throws {@link BadTrace} having added nothing. This defines the format. */
    public abstract void read(Cells cells, Collector out);

    /**
     * The fast path: reads a line exactly as {@link #read} would, or returns false having added nothing.
     *
     * @param end where the line's LF or CR is
     */
    abstract boolean readQuickly(Parser parser, int start, int end);

    /** Lets the fast path learn from a line that {@link #read} has just accepted. */
    void teach(Parser parser, int start) {}

    /** Whether {@link AddressLoop} can read this format's records for a collector. */
    boolean stopsAtAddress(Collector out) {
        return false;
    }

    /** Whether a line that this format can read is also spelled as its tool would. It settles which format it is. */
    boolean isTypical(Cells cells) {
        return true;
    }

    /** Whether a line that this format can read may be its first record, and so end the titles. */
    boolean canStart(Header above, Cells record) {
        return true;
    }

    /** This format, for a file with a given header and first record. */
    TextFormat fittedTo(Header above, Cells record) {
        return this;
    }

    /** Whether the file's header speaks for this format, which settles a tie with another. */
    boolean isNamedByHeader() {
        return false;
    }

    Addressing addressing() {
        return Addressing.ADDRESSES;
    }

    boolean hasMasters() {
        return false;
    }

    /** The most accesses that one byte of text can stand for. */
    double mostAccessesPerByte(int lineBytes) {
        return 1;
    }
}
