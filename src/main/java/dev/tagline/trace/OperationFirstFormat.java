package dev.tagline.trace;

/** A format whose lines start with an operation and a hex address. */
abstract class OperationFirstFormat extends TextFormat {
    OperationFirstFormat(String name, Operations operations) {
        super(name, operations);
    }

    @Override
    void read(Cells cells, Collector out) {
        out.add(operations.read(cells, 0), cells.hex(1, "address"));
    }

    @Override
    boolean readQuickly(Window text, int start, int end, Collector out) {
        int at = Scan.afterSpaces(text, start);
        long word = text.word(at);
        int length = Swar.first(Swar.possibleCellEnds(word));
        int operation = operations.find(word, length % Long.BYTES);
        if (operation > Operations.MODIFY || !Scan.isSeparator(text.byteAt(at + length))) {
            return false;
        }
        int digits = Scan.afterHexPrefix(text, Scan.afterSpaces(text, at + length + 1));
        int stop = Scan.hexEnd(text, digits);
        return stop > digits
                && Scan.endsCell(text.byteAt(stop))
                && finishQuickly(text, stop, operation, Scan.hex(text, digits, stop), out);
    }

    /** The rest of the fast path, from the separator or line end after the address. */
    boolean finishQuickly(Window text, int at, int operation, long address, Collector out) {
        out.add(operation, address);
        return true;
    }
}
