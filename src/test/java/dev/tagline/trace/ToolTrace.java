package dev.tagline.trace;

import dev.tagline.trace.Traces.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A program's accesses, with the other columns that tools write beside them. */
final class ToolTrace {
    private final List<Access> accesses = new ArrayList<>();

    ToolTrace(int records) {
        var dice = new Random(1);
        for (int i = 0; i < records; i++) {
            long address = 0x7ffc1000 + 8 * dice.nextInt(4000);
            accesses.add(new Access(address, i > 0 && dice.nextInt(3) == 0, Masters.NONE, Double.NaN));
        }
    }

    List<Access> accesses() {
        return accesses;
    }

    /** The trace with each record's braces filled in. "/" is a line end and "~" a tab. */
    String text(String header, String record, String read, String write) {
        var dice = new Random(2);
        var text = new StringBuilder(header);
        long time = 100_000;
        long pc = 0x401a2c;
        for (var access : accesses) {
            time += dice.nextInt(1, 20);
            pc = dice.nextInt(20) == 0 ? 0x401a2c : pc + dice.nextInt(2, 12);
            text.append(record.replace("{op}", access.write() ? write : read)
                            .replace("{hex}", Long.toHexString(access.address()))
                            .replace("{decimal}", Long.toString(access.address()))
                            .replace("{binary}", Long.toBinaryString(access.address()))
                            .replace("{time}", Long.toString(time))
                            .replace("{pc}", Long.toHexString(pc))
                            .replace("{core}", Integer.toString(dice.nextInt(4)))
                            .replace("{gap}", Integer.toString(dice.nextInt(14)))
                            .replace("{byte}", Integer.toHexString(dice.nextInt(256)))
                            .replace("{data}", Integer.toHexString(dice.nextInt()))
                            .replace("{line}", "c0de".repeat(32)))
                    .append('/');
        }
        return text.toString().replace('/', '\n').replace('~', '\t');
    }
}
