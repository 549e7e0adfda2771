package dev.tagline.trace.text;

import dev.tagline.trace.Collector;

/** What {@code valgrind --tool=lackey --trace-mem=yes} logs: a letter, then "address,size", among Valgrind's own lines. */
public final class LackeyFormat extends SizedFormat {
    /** Lackey itself stops at 512. */
    private static final int MOST_BYTES = 1 << 12;

    public LackeyFormat() {
        super(
                "lackey",
                Operations.NONE
                        .with(Operations.FETCH, "I")
                        .with(Operations.READ, "L")
                        .with(Operations.WRITE, "S")
                        .with(Operations.MODIFY, "M"),
                false,
                MOST_BYTES);
    }

    /** Lackey's mark among the formats with the same letters: a comma before the size, and none before the address. */
    static boolean joinsAddressAndSize(Cells cells) {
        return cells.followsComma(2) && !cells.followsComma(1);
    }

    @Override
    public void read(Cells cells, Collector out) {
        if (!isValgrinds(cells)) {
            super.read(cells, out);
        }
    }

    @Override
    boolean isTypical(Cells cells) {
        return isValgrinds(cells) ? Character.isDigit((int) (cells.word(0) >>> 16) & 0xFF) : joinsAddressAndSize(cells);
    }

    @Override
    boolean canStart(Header above, Cells record) {
        // A title's underline starts as Valgrind's lines do, but has no process id.
        return !isValgrinds(record) || isTypical(record);
    }

    @Override
    double mostAccessesPerByte(int lineBytes) {
        // M reads its lines and then writes them.
        return 2 * super.mostAccessesPerByte(lineBytes);
    }

    /** Valgrind puts "==", "--" or "**" around the process id at the start of its messages. */
    private static boolean isValgrinds(Cells cells) {
        int first = (int) cells.word(0) & 0xFF;
        int second = (int) (cells.word(0) >>> 8) & 0xFF;
        return first == second && (first == '=' || first == '-' || first == '*');
    }
}
