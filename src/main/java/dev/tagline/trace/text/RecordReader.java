package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Masters;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.Skip;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/**
 * The general path: reads any line in any layout, and so defines what a trace means. A master, a time or a PC is read,
 * and checked, only by a run that uses it. It has no state, so threads share it.
 */
public final class RecordReader {
    private static final int ABSENT = ColumnOrder.ABSENT;

    final TextFormat format;
    final RecordLayout layout;
    final int operationColumn;
    final int addressColumn;
    final int sizeColumn;
    final int masterColumn;
    final int timeColumn;
    final int pcColumn;
    final int instructionColumn;
    final int mostBytes;

    private final Operations operations;
    private final int neededColumns;
    private final boolean readsBlocks;

    public RecordReader(TextFormat format, RecordLayout layout, ReadOptions options) {
        this.format = format;
        this.layout = layout;
        operations = layout.operations();
        operationColumn = layout.columnOf(Role.OP);
        addressColumn = layout.columnOf(Role.ADDRESS);
        sizeColumn = layout.columnOf(Role.SIZE);
        masterColumn = options.wantMasters() || options.filtersMasters() ? layout.columnOf(Role.MASTER) : ABSENT;
        timeColumn = options.wantTimes() ? layout.columnOf(Role.TIME) : ABSENT;
        pcColumn = options.wantPcs() ? layout.columnOf(Role.PC) : ABSENT;
        instructionColumn = options.wantInstructions()
                        && layout.columns().roleOf(Math.max(0, format.instructionColumn())) == Role.UNUSED
                ? format.instructionColumn()
                : ABSENT;
        neededColumns = Math.max(operationColumn, Math.max(addressColumn, sizeColumn)) + 1;
        readsBlocks = format.addressing() == Addressing.BLOCKS;
        // A copy that keeps records whole has no room for a larger size.
        int formatsMost = format.mostBytes(options.wantLengths() ? 1 : options.lineBytes());
        mostBytes = layout.likeness().zeroSizes() ? Long.BYTES : formatsMost;
    }

    Addressing addressing() {
        return sizeColumn == ABSENT || readsBlocks ? format.addressing() : Addressing.RANGES;
    }

    /**
     * Reads a line, or throws {@link BadTrace} having added nothing.
     *
     * @return whether it was a record, and not a blank line, a comment or the like
     */
    public boolean read(Cells cells, int from, int end, Collector out) {
        if (end - from > TextDecoder.MOST_LINE_BYTES) {
            throw new BadTrace("the line is over 64 KiB");
        }
        if (!isRecord(cells.of(from, end, layout.separator(), neededColumns))) {
            return false;
        }
        try {
            readRecord(cells, out);
        } catch (BadTrace bad) {
            if (!mayMixSeparators(cells)) {
                throw bad;
            }
            readRecord(cells.partedLoosely(), out);
        }
        return true;
    }

    /** A named format's line is clear however it is parted, unless its address is an empty cell. */
    private boolean mayMixSeparators(Cells cells) {
        return format != NamedFormats.PLAIN
                && layout.leadsWithOperation()
                && !layout.marked()
                && cells.isPartedStrictly()
                && (cells.has(1) || operations.find(cells, 0) == Operations.UNKNOWN);
    }

    private boolean isRecord(Cells cells) {
        if (!cells.isBlank()) {
            if (layout.marked()) {
                throw new BadTrace("the first records start with '#', and this line does not");
            }
            return !format.passesOver(cells);
        }
        if (!cells.isComment()) {
            return false;
        }
        if (layout.marked()) {
            return operations.find(cells.afterHash(), operationColumn) != Operations.UNKNOWN
                    || (Numbers.isHex(cells, addressColumn) && cells.length(addressColumn) > Integer.BYTES);
        }
        // The '#' may belong to a first cell that is not needed.
        return operationColumn != 0
                && addressColumn != 0
                && !cells.isDeliberateComment()
                && Numbers.isHex(cells.withHashAsText(), addressColumn)
                && (operationColumn == ABSENT || operations.find(cells, operationColumn) != Operations.UNKNOWN);
    }

    private void readRecord(Cells cells, Collector out) {
        if (format == NamedFormats.GAME && layout.leadsWithOperation() && timeColumn == GameFormat.DELAY + 1) {
            cells.allowDecimalCommasFrom(GameFormat.DELAY);
        }
        boolean swapped = isSwapped(cells);
        int operation = operationColumn == ABSENT
                ? Operations.READ
                : operations.read(cells, swapped ? addressColumn : operationColumn);
        if (operation == Operations.SKIP) {
            out.skip(Skip.OPERATION);
            return;
        }
        checkLikeness(cells);
        long address = readsBlocks
                ? out.addressOf(block(cells))
                : Numbers.whole(cells, swapped ? operationColumn : addressColumn, layout.radix(), "address");
        boolean sizeless = sizeColumn == ABSENT || (format == NamedFormats.PLAIN && cells.isEmptyCell(sizeColumn));
        int size = sizeless ? 0 : size(cells, address);
        int master = cells.hasValue(masterColumn) ? master(cells) : Masters.NONE;
        double time = cells.hasValue(timeColumn) ? Numbers.decimal(cells, timeColumn, "arrival time") : Double.NaN;
        if (pcColumn != ABSENT) {
            out.setPc(cells.hasValue(pcColumn) ? pc(cells) : 0);
        }
        if (Numbers.isDigits(cells, instructionColumn, RecordLayout.DECIMAL)) {
            // The count is optional, so one that is too long is as good as none.
            int start = cells.start(instructionColumn);
            out.countInstructions(
                    Math.max(0, Scan.natural(cells.window(), start, start + cells.length(instructionColumn))));
        }
        add(out, operation, address, size, master, time);
    }

    static void add(Collector out, int operation, long address, int size, int master, double time) {
        if (operation != Operations.MODIFY) {
            out.add(operation, address, size, master, time);
        } else if (master == Masters.NONE && Double.isNaN(time)) {
            out.addSized(operation, address, size);
        } else {
            out.add(Operations.READ, address, size, master, time);
            out.add(Operations.WRITE, address, size, master, time);
        }
    }

    /** No plain operation is a hex number, so the first two columns may change places from line to line. */
    private boolean isSwapped(Cells cells) {
        boolean swapped = format == NamedFormats.PLAIN
                && neededColumns == 2
                && operationColumn != ABSENT
                && operations.find(cells, operationColumn) == Operations.UNKNOWN
                && operations.find(cells, addressColumn) != Operations.UNKNOWN
                && !Numbers.isHex(cells, addressColumn);
        if (swapped && operationColumn == 0 && Numbers.isOnlyHex(cells, 2)) {
            throw new BadTrace("the columns are not those of the first record");
        }
        return swapped;
    }

    private void checkLikeness(Cells cells) {
        Likeness likeness = layout.likeness();
        if (likeness.cells() == 1 && cells.count() > 1) {
            throw new BadTrace(
                    (readsBlocks ? "a block number" : "like the first, an address") + " must be alone on its line");
        }
        if (likeness.cells() > 1 && cells.width() != likeness.cells()) {
            throw new BadTrace("the line has " + Text.count(cells.width(), "cell") + " where the first records have "
                    + likeness.cells() + ", so its columns may have shifted");
        }
        if (likeness.prefixed() && !cells.hasHexPrefix(addressColumn)) {
            throw new BadTrace("the first record is a lone 0x address, and this line is not");
        }
        if (Numbers.isOnlyHex(cells, likeness.decimalColumn())) {
            throw new BadTrace("the line has more than one column that could be the address; "
                    + layout.columnsOption() + " or "
                    + layout.withColumns(layout.columns().with(Role.ADDRESS, likeness.decimalColumn()))
                            .columnsOption()
                    + " says which");
        }
    }

    private long block(Cells cells) {
        if (cells.hasHexPrefix(addressColumn) && layout.radix() != RecordLayout.HEX) {
            throw Numbers.bad(cells, addressColumn, "block number", "is not a whole decimal number");
        }
        return Numbers.whole(cells, addressColumn, layout.radix(), "block number");
    }

    private int size(Cells cells, long address) {
        long size = Numbers.whole(cells, sizeColumn, layout.sizeRadix(), "size");
        if (size < 0 || size > mostBytes) {
            if (layout.likeness().zeroSizes()) {
                throw Numbers.bad(
                        cells,
                        sizeColumn,
                        "size",
                        "may be data, as the first records have 0 there;"
                                + " --columns op,address,- passes over it, and --input-format xdin takes it for a size");
            }
            throw Numbers.bad(cells, sizeColumn, "size", "is over the limit of " + Text.count(mostBytes, "byte"));
        }
        if (Collector.wraps(address, size)) {
            throw new BadTrace("the record runs past the last 64-bit address");
        }
        return (int) size;
    }

    private int master(Cells cells) {
        long id = Numbers.whole(cells, masterColumn, RecordLayout.HEX, "master id");
        if (id < 0 || id > Integer.MAX_VALUE) {
            throw Numbers.bad(cells, masterColumn, "master id", "is over 31 bits");
        }
        return (int) id;
    }

    /** Pin writes a colon after it. */
    private long pc(Cells cells) {
        int length = cells.length(pcColumn);
        boolean colon = length > 1 && cells.byteAt(pcColumn, length - 1) == ':';
        return Numbers.whole(cells, pcColumn, colon ? length - 1 : length, layout.radix(), "PC");
    }
}
