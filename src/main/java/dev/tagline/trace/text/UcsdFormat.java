package dev.tagline.trace.text;

/** The traces of UC San Diego's CSE 240A: load or store, an address, and a count of instructions that is not used. */
public final class UcsdFormat extends OperationFirstFormat {
    public UcsdFormat() {
        super("ucsd", Operations.NONE.with(Operations.READ, "l").with(Operations.WRITE, "s"));
    }

    @Override
    boolean isTypical(Cells cells) {
        return cells.hasHexPrefix(1) && !LackeyFormat.joinsAddressAndSize(cells);
    }
}
