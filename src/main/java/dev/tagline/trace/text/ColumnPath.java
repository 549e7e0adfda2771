package dev.tagline.trace.text;

import dev.tagline.trace.Collector;
import dev.tagline.trace.Masters;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Separator;

/** The quick path of any layout: walks along a line whose cells have no quotes, comments or unusual blanks. */
final class ColumnPath implements QuickPath {
    private static final int ABSENT = ColumnOrder.ABSENT;
    /** What {@link #number} gives for text that it leaves to the general path, which can read this value too. */
    private static final long DECLINED = -1;

    private final RecordReader reader;
    private final Operations operations;
    private final Likeness likeness;
    private final int radix;
    private final int sizeRadix;
    private final boolean marked;
    private final boolean strict;
    private final int separator;
    private final boolean readsBlocks;
    private final boolean loneBlocks;
    private final int lastColumn;

    ColumnPath(RecordReader reader) {
        this.reader = reader;
        RecordLayout layout = reader.layout;
        operations = layout.operations();
        likeness = layout.likeness();
        radix = layout.radix();
        sizeRadix = layout.sizeRadix();
        marked = layout.marked();
        strict = layout.separator() != Separator.ANY;
        separator = layout.separator().character();
        readsBlocks = reader.format == NamedFormats.BLOCKS;
        int last = Math.max(likeness.cells() - 1, likeness.decimalColumn());
        for (int column : new int[] {
            reader.operationColumn,
            reader.addressColumn,
            reader.sizeColumn,
            reader.masterColumn,
            reader.timeColumn,
            reader.pcColumn,
            reader.instructionColumn
        }) {
            last = Math.max(last, column);
        }
        lastColumn = last;
        loneBlocks = readsBlocks && last == 0 && radix == RecordLayout.DECIMAL && !marked;
    }

    @Override
    public boolean read(Parser parser, int start, int end) {
        return loneBlocks ? readBlock(parser, start, end) : readColumns(parser, start, end);
    }

    private static boolean readBlock(Parser parser, int start, int end) {
        Collector out = parser.out;
        long block = Scan.natural(parser.window, start, end);
        if (block == Scan.NOT_A_NUMBER || !out.fitsBlock(block)) {
            return false;
        }
        out.add(Operations.READ, out.addressOf(block));
        return true;
    }

    private boolean readColumns(Parser parser, int start, int end) {
        Window text = parser.window;
        if (marked && text.pairAt(start) != (separator << 8 | '#')) {
            return false;
        }
        int operation = Operations.READ;
        long address = 0;
        long size = 0;
        long pc = 0;
        long instructions = 0;
        int master = Masters.NONE;
        double time = Double.NaN;
        int to = marked ? start + 1 : start - 1;
        for (int column = 0; column <= lastColumn; column++) {
            if (to == end) {
                return false;
            }
            int from = Scan.afterSpaces(text, to + 1);
            to = Scan.plainEnd(text, from);
            boolean good = endsCell(text.byteAt(to)) && (to > from || strict);
            if (column == reader.operationColumn) {
                operation = to > from ? operations.find(text, from, to) : Operations.UNKNOWN;
                good &= operation <= Operations.MODIFY;
            } else if (column == reader.addressColumn) {
                address = number(text, from, to, radix);
                boolean prefixed = Scan.afterHexPrefix(text, from) > from;
                good &= address != DECLINED && (prefixed ? !readsBlocks : !likeness.prefixed());
            } else if (column == reader.sizeColumn) {
                size = number(text, from, to, sizeRadix);
            } else if (column == reader.masterColumn) {
                master = PrefixPath.quickMaster(text, from, to);
                good &= master != Masters.NONE;
            } else if (column == reader.timeColumn) {
                time = Scan.shortDecimal(text, from, to);
                good &= !Double.isNaN(time);
            } else if (column == reader.pcColumn) {
                pc = number(text, from, to > from && text.byteAt(to - 1) == ':' ? to - 1 : to, radix);
                good &= pc != DECLINED;
            } else if (column == reader.instructionColumn) {
                instructions = Scan.natural(text, from, to);
                good &= instructions != Scan.NOT_A_NUMBER;
            } else if (column == likeness.decimalColumn()) {
                good &= Scan.natural(text, from, to) != Scan.NOT_A_NUMBER;
            }
            if (!good) {
                return false;
            }
        }
        Collector out = parser.out;
        if ((likeness.cells() > 0 && to != end) || !fits(out, address, size)) {
            return false;
        }
        if (reader.pcColumn != ABSENT) {
            out.setPc(pc);
        }
        if (reader.instructionColumn != ABSENT) {
            out.countInstructions(instructions);
        }
        RecordReader.add(out, operation, readsBlocks ? out.addressOf(address) : address, (int) size, master, time);
        return true;
    }

    private boolean fits(Collector out, long address, long size) {
        return size >= 0
                && size <= reader.mostBytes
                && !Collector.wraps(address, size)
                && (!readsBlocks || out.fitsBlock(address));
    }

    /** With no one separator, a comma may be a decimal one in a time, so a run that reads times declines it. */
    private boolean endsCell(int c) {
        return strict
                ? c == separator || Scan.isLineEnd(c)
                : Scan.endsCell(c) && (c != ',' || reader.timeColumn == ABSENT);
    }

    private static long number(Window text, int from, int to, int radix) {
        int digits = Scan.afterHexPrefix(text, from);
        if (digits > from || radix == RecordLayout.HEX) {
            return to > digits && Scan.hexEnd(text, digits) == to ? Scan.hex(text, digits, to) : DECLINED;
        }
        return radix == RecordLayout.DECIMAL ? Scan.natural(text, from, to) : DECLINED;
    }
}
