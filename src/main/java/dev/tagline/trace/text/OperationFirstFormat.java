package dev.tagline.trace.text;

import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;

/** A format whose lines start with an operation and a hex address. */
abstract class OperationFirstFormat extends TextFormat {
    OperationFirstFormat(String name, Operations operations) {
        super(name, operations);
    }

    @Override
    public void read(Cells cells, Collector out) {
        out.add(operations.read(cells, 0), cells.hex(1, "address"));
    }

    @Override
    final void teach(Parser parser, int start) {
        Cells cells = parser.cells;
        int operation = operations.find(cells, 0);
        if (operation != Operations.UNKNOWN && !cells.hasQuotes()) {
            int digits = Scan.afterHexPrefix(parser.window, cells.start(1));
            parser.prefixes.learn(parser.window.word(start), digits - start, operation);
        }
    }

    @Override
    final boolean readQuickly(Parser parser, int start, int end) {
        Window text = parser.window;
        long prefix = parser.prefixes.candidate(text.word(start));
        if (!Prefixes.matches(prefix, text.word(start))) {
            return false;
        }
        int digits = start + Prefixes.length(prefix);
        int stop = Scan.hexEnd(text, digits);
        return stop > digits
                && Scan.endsCell(text.byteAt(stop))
                && finishQuickly(text, stop, Prefixes.operation(prefix), Scan.hex(text, digits, stop), parser.out);
    }

    /** The rest of the fast path, from the separator or line end after the address. */
    boolean finishQuickly(Window text, int at, int operation, long address, Collector out) {
        out.add(operation, address);
        return true;
    }

    @Override
    boolean stopsAtAddress(Collector out) {
        return true;
    }
}
