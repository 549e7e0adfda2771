package dev.tagline.trace;

/** Dinero IV's extended format: a letter, an address, a size in hex, and a comment. */
final class XdinFormat extends SizedFormat {
    static final String NAME = "xdin";
    /** Dinero keeps a size in 16 bits. */
    static final int MOST_BYTES = 1 << 16;

    XdinFormat() {
        super(
                NAME,
                new Operations()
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
