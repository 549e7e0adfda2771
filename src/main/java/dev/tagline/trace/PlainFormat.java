package dev.tagline.trace;

import java.util.List;

/**
 * An operation and a hex address among other columns: Ramulator, DRAMsim3, Pin's pinatrace, a CSV. The header or the
 * first record settles which columns they are, so that a line that has lost one is refused, not read another way.
 */
final class PlainFormat extends TextFormat {
    static final Operations OPERATIONS =
            new Operations().with(Operations.READ, "R", "READ", "LD").with(Operations.WRITE, "W", "WRITE", "ST");

    private static final int NO_COLUMN = -1;
    private static final List<String> ADDRESS_HEADINGS = List.of("address", "addr", "vaddr", "paddr", "ea");

    private final int operationColumn;
    private final int addressColumn;

    PlainFormat() {
        this(0, 1);
    }

    private PlainFormat(int operationColumn, int addressColumn) {
        super("plain", OPERATIONS);
        this.operationColumn = operationColumn;
        this.addressColumn = addressColumn;
    }

    @Override
    TextFormat fittedTo(List<String> header, Cells record) {
        int operation = operationColumn(record);
        if (operation == NO_COLUMN) {
            return record.count() == 1 ? new PlainFormat(NO_COLUMN, 0) : this;
        }
        for (int column = 0; header.size() == record.count() && column < header.size(); column++) {
            if (column != operation && ADDRESS_HEADINGS.contains(header.get(column))) {
                return new PlainFormat(operation, column);
            }
        }
        return new PlainFormat(operation, addressColumn(record, operation));
    }

    /** Whether a line would be a plain record if a header said which column is its address. */
    static boolean isAmbiguous(Cells record) {
        int operation = operationColumn(record);
        return operation != NO_COLUMN && record.hasHexPrefix(0) && addressColumn(record, operation) == NO_COLUMN;
    }

    private static int operationColumn(Cells record) {
        for (int column = 0, count = record.count(); column < count; column++) {
            if (OPERATIONS.find(record, column) != Operations.UNKNOWN) {
                return column;
            }
        }
        return NO_COLUMN;
    }

    /** With no heading to go by: the cell beside a leading operation, else the only one with "0x". */
    private static int addressColumn(Cells record, int operation) {
        if (operation == 0 || record.text(operation - 1).endsWith(":")) {
            return operation + 1;
        }
        int address = NO_COLUMN;
        for (int column = 0; column < record.count(); column++) {
            if (record.hasHexPrefix(column)) {
                if (address != NO_COLUMN) {
                    return NO_COLUMN;
                }
                address = column;
            }
        }
        return address == NO_COLUMN && operation == 1 ? 0 : address;
    }

    @Override
    void read(Cells cells, Collector out) {
        if (addressColumn == NO_COLUMN) {
            throw new BadTrace("more than one column could be the address; add a header that names one 'address'");
        }
        if (operationColumn == NO_COLUMN) {
            if (!cells.hasHexPrefix(0) || cells.count() > 1) {
                throw new BadTrace("the first record is a lone 0x address, and this line is not");
            }
            out.add(Operations.READ, cells.hex(0, "address"));
            return;
        }
        // No operation is a hex number, so the first two columns may change places from line to line.
        boolean swapped =
                operationColumn + addressColumn == 1 && operations.find(cells, addressColumn) != Operations.UNKNOWN;
        int operation = operations.read(cells, swapped ? addressColumn : operationColumn);
        out.add(operation, cells.hex(swapped ? operationColumn : addressColumn, "address"));
    }

    @Override
    boolean readQuickly(Parser parser, int start, int end) {
        Window text = parser.window;
        if (addressColumn == NO_COLUMN) {
            return false;
        }
        int operation = Operations.READ;
        long address = 0;
        int to = start - 1;
        for (int column = 0; column <= Math.max(operationColumn, addressColumn); column++) {
            if (to == end) {
                return false;
            }
            int from = Scan.afterSpaces(text, to + 1);
            to = Scan.plainEnd(text, from);
            if (to == from || !Scan.endsCell(text.byteAt(to))) {
                return false;
            }
            if (column == operationColumn) {
                operation = to - from < Long.BYTES ? operations.find(text.word(from), to - from) : Operations.UNKNOWN;
            } else if (column == addressColumn) {
                int digits = Scan.afterHexPrefix(text, from);
                boolean strayLone = operationColumn == NO_COLUMN && (digits == from || to != end);
                if (strayLone || to == digits || Scan.hexEnd(text, digits) != to) {
                    return false;
                }
                address = Scan.hex(text, digits, to);
            }
        }
        if (operation != Operations.UNKNOWN) {
            parser.out.add(operation, address);
        }
        return operation != Operations.UNKNOWN;
    }

    @Override
    boolean isTypical(Cells cells) {
        // "r 7fff5a10 8" is xdin.
        return operationColumn != 0 || cells.length(0) > 1 || !cells.has(2);
    }
}
