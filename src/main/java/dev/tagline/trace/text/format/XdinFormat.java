package dev.tagline.trace.text.format;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** Dinero IV's extended format: a letter, an address, a size in hex, and a comment. */
public final class XdinFormat extends TextFormat {
    public static final String NAME = "xdin";
    /** Dinero keeps a size in 16 bits. */
    public static final int MOST_BYTES = 1 << 16;

    private static final Operations LETTERS = Operations.NONE
            .with(Operations.READ, "r")
            .with(Operations.WRITE, "w")
            .with(Operations.FETCH, "i")
            .with(Operations.READ, "m")
            .with(Operations.COPY_BACK, "c")
            .with(Operations.INVALIDATE, "v");

    XdinFormat() {
        super(NAME, RecordLayout.of(LETTERS, Role.OP, Role.ADDRESS, Role.SIZE).withSizeRadix(RecordLayout.HEX));
    }

    @Override
    public boolean isTypical(Cells cells) {
        return !LackeyFormat.joinsAddressAndSize(cells) && !cells.is(0, 'I') && !cells.is(0, 'M');
    }
}
