package dev.tagline.trace.text;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.BadTrace;

/** One decimal block number a line, as in the LIRS traces, where a "*" is a marker. Each block is a line of its own. */
public final class BlocksFormat extends TextFormat {
    public BlocksFormat() {
        super("blocks", Operations.NONE);
    }

    @Override
    Addressing addressing() {
        return Addressing.BLOCKS;
    }

    @Override
    public void read(Cells cells, Collector out) {
        if (cells.count() > 1) {
            throw new BadTrace("a block number must be alone on its line");
        }
        if (!cells.is(0, '*')) {
            out.add(Operations.READ, out.addressOf(cells.natural(0, "block number")));
        }
    }

    @Override
    boolean readQuickly(Parser parser, int start, int end) {
        Collector out = parser.out;
        long block = Scan.natural(parser.window, start, end);
        if (block == Scan.NOT_A_NUMBER || !out.fitsBlock(block)) {
            return false;
        }
        out.add(Operations.READ, out.addressOf(block));
        return true;
    }
}
