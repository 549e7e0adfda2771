package dev.tagline.trace.text;

import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;

/**
 * An operation and a hex address among other columns: Ramulator, DRAMsim3, Pin's pinatrace, a CSV. The header or the
 * first record settles which columns they are, so that a line that has lost one is refused, not read another way.
 */
public final class PlainFormat extends TextFormat {
    static final Operations OPERATIONS =
            Operations.NONE.with(Operations.READ, "R", "READ", "LD").with(Operations.WRITE, "W", "WRITE", "ST");

    static final String AMBIGUITY =
            "more than one column that could be the address; add a header that names one 'address'";

    private static final int NO_COLUMN = Header.NO_COLUMN;

    /** How the address's column was found. */
    private enum Evidence {
        /** A heading, in a table that is not xdin. */
        HEADER,
        /** Its "0x", or its place after the operation. */
        SPELLING,
        /** It is first and the operation second, which could also be "cycle, operation, address". */
        GUESS
    }

    private final int operationColumn;
    private final int addressColumn;
    private final Evidence evidence;

    public PlainFormat() {
        this(0, 1, Evidence.SPELLING);
    }

    private PlainFormat(int operationColumn, int addressColumn, Evidence evidence) {
        super("plain", OPERATIONS);
        this.operationColumn = operationColumn;
        this.addressColumn = addressColumn;
        this.evidence = evidence;
    }

    @Override
    TextFormat fittedTo(Header above, Cells record) {
        int operation = operationColumn(record);
        if (operation == NO_COLUMN) {
            return record.count() == 1 ? new PlainFormat(NO_COLUMN, 0, Evidence.SPELLING) : this;
        }
        int named = above.addressColumn(record, operation);
        if (named != NO_COLUMN && named != operation) {
            // "r 40 10" under "op address size" is xdin, with its size in hex; a spreadsheet's "R,40,16" is not.
            boolean spreadsheet = record.followsComma(1) && !record.is(0, 'r') && !record.is(0, 'w');
            boolean maybeXdin = operation == 0 && named == 1 && above.namesSize(2) && !spreadsheet;
            return new PlainFormat(operation, named, maybeXdin ? Evidence.SPELLING : Evidence.HEADER);
        }
        int address = addressColumn(record, operation);
        boolean guessed = address == 0 && !record.hasHexPrefix(0) && record.has(2);
        return new PlainFormat(operation, address, guessed ? Evidence.GUESS : Evidence.SPELLING);
    }

    @Override
    boolean isNamedByHeader() {
        return evidence == Evidence.HEADER;
    }

    /** Whether a line would be a plain record if a header said which column is its address. */
    static boolean isAmbiguous(Cells record) {
        int operation = operationColumn(record);
        return operation != NO_COLUMN
                && (record.hasHexPrefix(0)
                        ? addressColumn(record, operation) == NO_COLUMN
                        : operation == 1 && thirdIsNoCycle(record));
    }

    /** Whether the third cell is a hex number and not a decimal one. */
    private static boolean thirdIsNoCycle(Cells record) {
        return record.hasHexPrefix(2) || record.isHexWithLetters(2);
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
    public void read(Cells cells, Collector out) {
        if (addressColumn == NO_COLUMN || (evidence == Evidence.GUESS && thirdIsNoCycle(cells))) {
            throw new BadTrace("the line has " + AMBIGUITY);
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
        if (swapped && addressColumn(cells, addressColumn) != operationColumn) {
            throw new BadTrace("the columns are not those of the first record");
        }
        int operation = operations.read(cells, swapped ? addressColumn : operationColumn);
        out.add(operation, cells.hex(swapped ? operationColumn : addressColumn, "address"));
    }

    @Override
    boolean readQuickly(Parser parser, int start, int end) {
        Window text = parser.window;
        if (addressColumn == NO_COLUMN || evidence == Evidence.GUESS) {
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
                operation = operations.find(text, from, to);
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
        return isNamedByHeader() || operationColumn != 0 || cells.length(0) > 1 || !cells.has(2);
    }
}
