package dev.tagline.trace.text.format;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** Dinero III's format: a numeric label, an address, and a comment. */
public final class DinFormat extends TextFormat {
    public static final String NAME = "din";

    public static final Operations LABELS = Operations.NONE
            .with(Operations.READ, "0")
            .with(Operations.WRITE, "1")
            .with(Operations.FETCH, "2")
            .with(Operations.READ, "3")
            .with(Operations.COPY_BACK, "4")
            .with(Operations.INVALIDATE, "5");

    DinFormat() {
        super(NAME, RecordLayout.of(LABELS, Role.OP, Role.ADDRESS));
    }

    @Override
    public boolean isTypical(Cells cells) {
        // "0 0x1000 W" is a plain trace whose first column is a core or a cycle.
        return !cells.hasHexPrefix(1) || PlainFormat.OPERATIONS.find(cells, 2) == Operations.UNKNOWN;
    }
}
