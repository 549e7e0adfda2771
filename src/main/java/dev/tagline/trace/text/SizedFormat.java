package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;

/** A format whose records are an operation, an address and a size in bytes. */
abstract class SizedFormat extends OperationFirstFormat {
    /** The fewest bytes in a line whose size has four digits, such as "r 0 ffff". */
    private static final int SHORTEST_LARGE_RECORD = 9;

    private final boolean hexSizes;
    private final int mostBytes;

    SizedFormat(String name, Operations operations, boolean hexSizes, int mostBytes) {
        super(name, operations);
        this.hexSizes = hexSizes;
        this.mostBytes = mostBytes;
    }

    @Override
    final Addressing addressing() {
        return Addressing.RANGES;
    }

    @Override
    final boolean stopsAtAddress(Collector out) {
        return false;
    }

    @Override
    double mostAccessesPerByte(int lineBytes) {
        return ((double) mostBytes / lineBytes + 2) / SHORTEST_LARGE_RECORD;
    }

    @Override
    public void read(Cells cells, Collector out) {
        int operation = operations.read(cells, 0);
        long address = cells.hex(1, "address");
        long size = hexSizes ? cells.hex(2, "size") : cells.natural(2, "size");
        if (size < 0 || size > mostBytes) {
            throw cells.bad(2, "size", "is over the limit of " + Text.count(mostBytes, "byte"));
        }
        if (Collector.wraps(address, size)) {
            throw new BadTrace("the record runs past the last 64-bit address");
        }
        out.addSized(operation, address, (int) size);
    }

    @Override
    final boolean finishQuickly(Window text, int at, int operation, long address, Collector out) {
        if (!Scan.isSeparator(text.byteAt(at))) {
            return false;
        }
        int from = Scan.afterSpaces(text, at + 1);
        int digits = hexSizes ? Scan.afterHexPrefix(text, from) : from;
        int stop = Scan.hexEnd(text, digits);
        if (stop == digits || !Scan.endsCell(text.byteAt(stop))) {
            return false;
        }
        long size = hexSizes ? Scan.hex(text, digits, stop) : Scan.natural(text, digits, stop);
        if (size < 0 || size > mostBytes || Collector.wraps(address, size)) {
            return false;
        }
        out.addSized(operation, address, (int) size);
        return true;
    }
}
