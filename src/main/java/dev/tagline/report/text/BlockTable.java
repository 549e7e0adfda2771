package dev.tagline.report.text;

import dev.tagline.analysis.BlockHistory;
import dev.tagline.analysis.BlockHistory.Block;
import dev.tagline.common.Lazy;
import dev.tagline.report.Records;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;

/** Each block's references, IRR and recency. */
public record BlockTable(List<Block> blocks) implements Listing {
    @Override
    public Records records() {
        return new Records(List.of("block", "references", "irr", "recency"), Lazy.map(blocks, BlockTable::cells));
    }

    @Override
    public void printTable(PrintStream out) {
        LongTable.print(
                out,
                List.of("Block", "References", "IRR", "Recency"),
                Lazy.map(blocks, block -> Lazy.map(cells(block), Object::toString)));
    }

    private static List<Object> cells(Block block) {
        Object line = block.line() >= 0 ? block.line() : new BigDecimal(Long.toUnsignedString(block.line()));
        Object irr = block.irr() == BlockHistory.NO_IRR ? "inf" : block.irr();
        return List.of(line, block.references(), irr, block.recency());
    }
}
