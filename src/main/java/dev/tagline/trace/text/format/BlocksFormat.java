package dev.tagline.trace.text.format;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** One decimal block number a line, as in the LIRS traces, where a "*" is a marker. Each block is a line of its own. */
public final class BlocksFormat extends TextFormat {
    BlocksFormat() {
        super(
                "blocks",
                RecordLayout.of(Operations.NONE, Role.ADDRESS)
                        .withRadix(RecordLayout.DECIMAL)
                        .withLikeness(Likeness.ofLoneNumber(false)));
    }

    @Override
    public boolean isTypical(Cells cells) {
        return !cells.hasHexPrefix(0);
    }

    @Override
    public boolean passesOver(Cells cells) {
        return cells.is(0, '*') && cells.count() == 1;
    }

    @Override
    public Addressing addressing() {
        return Addressing.BLOCKS;
    }
}
