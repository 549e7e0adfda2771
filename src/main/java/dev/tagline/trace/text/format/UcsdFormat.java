package dev.tagline.trace.text.format;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** The traces of UC San Diego's CSE 240A: load or store, an address, and a count of instructions. */
public final class UcsdFormat extends TextFormat {
    private static final Operations LETTERS =
            Operations.NONE.with(Operations.READ, "l").with(Operations.WRITE, "s");

    UcsdFormat() {
        super("ucsd", RecordLayout.of(LETTERS, Role.OP, Role.ADDRESS));
    }

    @Override
    public boolean isTypical(Cells cells) {
        return cells.hasHexPrefix(1) && !LackeyFormat.joinsAddressAndSize(cells);
    }

    @Override
    public int instructionColumn() {
        return 2;
    }
}
