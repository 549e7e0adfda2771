package dev.tagline.trace.text.format;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** What {@code valgrind --tool=lackey --trace-mem=yes} logs: a letter, then "address,size", among Valgrind's own lines. */
public final class LackeyFormat extends TextFormat {
    /** Lackey itself stops at 512. */
    private static final int MOST_BYTES = 1 << 12;

    private static final Operations LETTERS = Operations.NONE
            .with(Operations.FETCH, "I")
            .with(Operations.READ, "L")
            .with(Operations.WRITE, "S")
            .with(Operations.MODIFY, "M");

    LackeyFormat() {
        super("lackey", RecordLayout.of(LETTERS, Role.OP, Role.ADDRESS, Role.SIZE));
    }

    /** Lackey's mark among the formats with the same letters: a comma before the size, and none before the address. */
    static boolean joinsAddressAndSize(Cells cells) {
        return cells.followsComma(2) && !cells.followsComma(1);
    }

    @Override
    public boolean isTypical(Cells cells) {
        // A title's underline starts as Valgrind's messages do, but has no process id.
        return isMessage(cells)
                ? Character.isDigit(cells.byteAt(0, 2))
                : passesOver(cells) || joinsAddressAndSize(cells);
    }

    @Override
    public boolean passesOver(Cells cells) {
        return isMessage(cells) || isSuperblock(cells) || isUnwindingRule(cells);
    }

    @Override
    public int mostBytes(int lineBytes) {
        return MOST_BYTES;
    }

    /** Valgrind puts "==", "--" or "**" around the process id at the start of its messages. */
    private static boolean isMessage(Cells cells) {
        int first = cells.byteAt(0, 0);
        return first == cells.byteAt(0, 1) && (first == '=' || first == '-' || first == '*');
    }

    /** "SB 0401ab70", from --trace-superblocks=yes. */
    private static boolean isSuperblock(Cells cells) {
        return cells.length(0) == 2
                && Character.toUpperCase(cells.byteAt(0, 0)) == 'S'
                && Character.toUpperCase(cells.byteAt(0, 1)) == 'B'
                && Numbers.isHex(cells, 1)
                && cells.count() == 2;
    }

    /** "0x30a: [0]={ 56(r3) { u ... }", which ends a message about debugging information under -v -v. */
    private static boolean isUnwindingRule(Cells cells) {
        return cells.hasHexPrefix(0)
                && cells.text(0).endsWith(":")
                && cells.text(1).startsWith("[0]=");
    }
}
