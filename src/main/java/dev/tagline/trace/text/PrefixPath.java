package dev.tagline.trace.text;

import dev.tagline.trace.Collector;
import dev.tagline.trace.Masters;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.format.DinFormat;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Separator;
import org.jspecify.annotations.Nullable;

/** The quick path of the named formats: lines that start with an operation, known by its prefix, and a hex address. */
final class PrefixPath implements QuickPath {
    private static final int ABSENT = ColumnOrder.ABSENT;
    private static final int QUICK_MASTER_DIGITS = 7;

    private final Operations operations;
    private final Separator separator;
    private final boolean sized;
    private final boolean hexSizes;
    private final int mostBytes;
    private final int masterColumn;
    private final int timeColumn;
    private final int lastColumn;
    private final boolean modifies;
    private final boolean isDin;
    private final boolean countsInstructions;
    private final @Nullable NumberLoop numberLoop;

    PrefixPath(RecordReader reader) {
        operations = reader.layout.operations();
        separator = reader.layout.separator();
        sized = reader.sizeColumn != ABSENT;
        hexSizes = reader.layout.sizeRadix() == RecordLayout.HEX;
        mostBytes = reader.mostBytes;
        masterColumn = reader.masterColumn;
        timeColumn = reader.timeColumn;
        lastColumn = Math.max(masterColumn, timeColumn);
        countsInstructions = reader.instructionColumn != ABSENT;
        modifies = reader.format == NamedFormats.LACKEY;
        isDin = operations.equals(DinFormat.LABELS) && separator == Separator.ANY;
        numberLoop = sized || countsInstructions ? new NumberLoop(reader) : null;
    }

    static boolean suits(RecordReader reader) {
        RecordLayout layout = reader.layout;
        boolean busColumns = reader.masterColumn != ABSENT || reader.timeColumn != ABSENT;
        return layout.leadsWithOperation()
                && layout.radix() == RecordLayout.HEX
                && !layout.marked()
                && layout.likeness().cells() == 0
                // It ends a cell at any separator, which only the named formats allow.
                && (layout.separator() == Separator.ANY || reader.format != NamedFormats.PLAIN)
                && reader.format != NamedFormats.BLOCKS
                && reader.pcColumn == ABSENT
                && (reader.instructionColumn == ABSENT || (reader.instructionColumn == 2 && !busColumns))
                && (reader.sizeColumn == ABSENT || (reader.sizeColumn == 2 && !busColumns));
    }

    @Override
    public void learn(Parser parser, int start) {
        Cells cells = parser.cells;
        int operation = operations.find(cells, 0);
        if (operation <= Operations.MODIFY && !cells.hasQuotes() && isOneCellOn(parser.window, start, cells)) {
            int digits = Scan.afterHexPrefix(parser.window, cells.start(1));
            parser.prefixes.learn(parser.window.word(start), digits - start, operation);
        }
    }

    /** Whether the address is sure to be the second cell of every line that starts as this one does. */
    private boolean isOneCellOn(Window text, int start, Cells cells) {
        int separators = 0;
        for (int at = start; at < cells.start(1); at++) {
            separators += text.byteAt(at) == separator.character() ? 1 : 0;
        }
        return separator == Separator.ANY || separators == 1;
    }

    @Override
    public int readMany(Parser parser, int from, int stop) {
        if (numberLoop != null) {
            return numberLoop.run(parser, from, stop);
        }
        if (lastColumn != ABSENT || modifies) {
            return from;
        }
        int reached = isDin ? DinLoop.run(parser, from, stop) : from;
        return reached > from ? reached : AddressLoop.run(parser, from, stop);
    }

    @Override
    public boolean read(Parser parser, int start, int end) {
        Window text = parser.window;
        long prefix = parser.prefixes.candidate(text.word(start));
        if (!Prefixes.matches(prefix, text.word(start))) {
            return false;
        }
        int digits = start + Prefixes.length(prefix);
        int stop = Scan.hexEnd(text, digits);
        if (stop == digits || !Scan.endsCell(text.byteAt(stop))) {
            return false;
        }
        int operation = Prefixes.operation(prefix);
        long address = Scan.hex(text, digits, stop);
        if (sized) {
            return finishWithSize(text, stop, operation, address, parser.out);
        }
        if (lastColumn != ABSENT) {
            return finishWithColumns(text, stop, operation, address, parser.out);
        }
        if (countsInstructions) {
            boolean parted = text.byteAt(stop) == separator.character();
            long count = parted ? Scan.natural(text, stop + 1, end) : Scan.NOT_A_NUMBER;
            if (count == Scan.NOT_A_NUMBER) {
                return false;
            }
            parser.out.countInstructions(count);
        }
        parser.out.addSized(operation, address, 0);
        return true;
    }

    private boolean finishWithSize(Window text, int at, int operation, long address, Collector out) {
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

    /** Takes only lines whose cells, up to the last one wanted, all have the layout's one byte between them. */
    private boolean finishWithColumns(Window text, int addressEnd, int operation, long address, Collector out) {
        int between = text.byteAt(addressEnd);
        if (Scan.isLineEnd(between) || (separator != Separator.ANY && between != separator.character())) {
            return false;
        }
        int master = Masters.NONE;
        double time = Double.NaN;
        int to = addressEnd;
        for (int column = 2; column <= lastColumn; column++) {
            if (text.byteAt(to) != between) {
                return false;
            }
            int from = to + 1;
            to = Scan.plainEnd(text, from);
            if (column == masterColumn) {
                master = quickMaster(text, from, to);
            } else if (column == timeColumn) {
                time = Scan.shortDecimal(text, from, to);
            }
            if (to == from) {
                return false;
            }
        }
        int next = text.byteAt(to);
        if ((masterColumn != ABSENT && master == Masters.NONE)
                || (timeColumn != ABSENT && Double.isNaN(time))
                || !(next == between || Scan.isLineEnd(next))) {
            return false;
        }
        RecordReader.add(out, operation, address, 0, master, time);
        return true;
    }

    /** A short id, or {@link Masters#NONE} for any other text. */
    static int quickMaster(Window text, int from, int to) {
        int digits = Scan.afterHexPrefix(text, from);
        boolean simple = to > digits && to - digits <= QUICK_MASTER_DIGITS && Scan.hexEnd(text, digits) == to;
        return simple ? (int) Scan.hex(text, digits, to) : Masters.NONE;
    }
}
