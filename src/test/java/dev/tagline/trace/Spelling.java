package dev.tagline.trace;

import java.util.List;
import java.util.Locale;

/** How each tool writes a read and a write. */
enum Spelling {
    GAME("game", "nr 0x%x 64 4 0x7a 0.500 12.250 3 0", "naw 0x%x 64 4 0x78 0.250 13.125 1 0"),
    DIN("din", "0 %x", "1 %x comment\n2 400"),
    PADDED_DIN("din", "0 %08x", "1 %010x\n2 00000400"),
    XDIN("xdin", "r %x 8", "w 0x%x 20\ni 400 4"),
    LACKEY("lackey", "I  00400000,3\n L %08x,8", " S %08x,32"),
    UCSD("ucsd", "l 0x%x 200", "s 0x%x 0"),
    OPERATION_FIRST("plain", "R 0x%x", "W 0x%x"),
    RAMULATOR("plain", "0x%x R", "0x%x W"),
    DRAMSIM("plain", "0x%X READ 30", "0x%X WRITE 160"),
    PIN("plain", "0x4005d6: R 0x%x", "0x4005da: W 0x%x"),
    CORE_FIRST("plain", "0 0x%x LD", "1 0x%x ST"),
    LONE("plain", "0x%x", "0x%x"),
    BLOCKS("blocks", "%d", "%d\n*");

    final String format;
    private final String read;
    private final String write;

    Spelling(String format, String read, String write) {
        this.format = format;
        this.read = read;
        this.write = write;
    }

    String text(int records) {
        var text = new StringBuilder();
        for (var access : Traces.random(records)) {
            long number = this == BLOCKS ? access.address() >>> 6 : access.address();
            text.append(String.format(Locale.ROOT, access.write() ? write : read, number))
                    .append('\n');
        }
        return text.toString();
    }

    List<Traces.Access> accesses(int records) {
        boolean writes = this != LONE && this != BLOCKS;
        return Traces.random(records).stream()
                .map(access -> new Traces.Access(access.address(), writes && access.write(), Masters.NONE, Double.NaN))
                .toList();
    }
}
