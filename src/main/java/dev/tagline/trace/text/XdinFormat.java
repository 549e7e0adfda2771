package dev.tagline.trace.text;

/** Dinero IV's extended format: a letter, an address, a size in hex, and a comment. */
public final class XdinFormat extends SizedFormat {
    public static final String NAME = "xdin";
    /** Dinero keeps a size in 16 bits. */
    public static final int MOST_BYTES = 1 << 16;

    public XdinFormat() {
        super(
                NAME,
                Operations.NONE
                        .with(Operations.READ, "r")
                        .with(Operations.WRITE, "w")
                        .with(Operations.FETCH, "i")
                        .with(Operations.READ, "m")
                        .with(Operations.COPY_BACK, "c")
                        .with(Operations.INVALIDATE, "v"),
                true,
                MOST_BYTES);
    }

    @Override
    boolean isTypical(Cells cells) {
        return !LackeyFormat.joinsAddressAndSize(cells) && !cells.is(0, 'I') && !cells.is(0, 'M');
    }
}
