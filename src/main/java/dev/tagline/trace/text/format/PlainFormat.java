package dev.tagline.trace.text.format;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/**
 * An address and an operation among other columns: Ramulator, DRAMsim3, Pin's pinatrace, a CSV. A header, the first
 * records or --columns settle which columns they are.
 */
public final class PlainFormat extends TextFormat {
    public static final String NAME = "plain";

    static final Operations OPERATIONS = Operations.NONE
            .with(Operations.READ, "R", "READ", "LD", "LOAD")
            .with(Operations.WRITE, "W", "WRITE", "ST", "STORE")
            .with(Operations.FETCH, "IFETCH");

    /** Requests to a disk may be large, and the lines that model its cache are too. */
    private static final int MOST_LINES_TOUCHED = 1 << 10;

    PlainFormat() {
        super(NAME, RecordLayout.of(OPERATIONS, Role.OP, Role.ADDRESS));
    }

    @Override
    public boolean isTypical(Cells cells) {
        // "r 7fff5a10 8" is xdin.
        return OPERATIONS.find(cells, 0) == Operations.UNKNOWN || cells.length(0) > 1 || !cells.has(2);
    }

    @Override
    public int mostBytes(int lineBytes) {
        return (int) Math.min(1 << 30, Math.max(XdinFormat.MOST_BYTES, (long) lineBytes * MOST_LINES_TOUCHED));
    }
}
