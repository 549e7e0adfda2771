package dev.tagline.trace.text;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Masters;
import dev.tagline.trace.input.Window;

/**
 * A phone's system bus: operation, address, length, burst, master, delay, arrival time, channel, QoS. Only the columns
 * that a run uses are read.
 */
public final class GameFormat extends OperationFirstFormat {
    public static final String NAME = "game";
    /** Holds the place of a master that is not known. */
    public static final char ABSENT = '-';

    private static final int MASTER = 4;
    private static final int DELAY = 5;
    private static final int TIME = 6;
    private static final int QUICK_MASTER_DIGITS = 7;

    public GameFormat() {
        super(NAME, Operations.NONE.with(Operations.READ, "nr", "wr").with(Operations.WRITE, "nw", "naw"));
    }

    @Override
    Addressing addressing() {
        return Addressing.BURSTS;
    }

    @Override
    boolean hasMasters() {
        return true;
    }

    @Override
    public void read(Cells cells, Collector out) {
        cells.allowDecimalCommasFrom(DELAY);
        int operation = operations.read(cells, 0);
        long address = cells.hex(1, "address");
        int master = out.needsMasters() ? master(cells) : Masters.NONE;
        double time = out.needsTimes() && cells.has(TIME) ? cells.decimal(TIME, "arrival time") : Double.NaN;
        out.add(operation, address, 0, master, time);
    }

    private static int master(Cells cells) {
        if (!cells.has(MASTER) || cells.is(MASTER, ABSENT)) {
            return Masters.NONE;
        }
        long id = cells.hex(MASTER, "master id");
        if (id < 0 || id > Integer.MAX_VALUE) {
            throw cells.bad(MASTER, "master id", "is over 31 bits");
        }
        return (int) id;
    }

    @Override
    boolean stopsAtAddress(Collector out) {
        return !out.needsMasters() && !out.needsTimes();
    }

    @Override
    boolean finishQuickly(Window text, int at, int operation, long address, Collector out) {
        if (!stopsAtAddress(out)) {
            return finishWithColumns(text, at, operation, address, out);
        }
        out.add(operation, address);
        return true;
    }

    /** Takes only lines whose cells, up to the last one wanted, all have the same one byte between them. */
    private static boolean finishWithColumns(Window text, int addressEnd, int operation, long address, Collector out) {
        int separator = text.byteAt(addressEnd);
        int last = out.needsTimes() ? TIME : MASTER;
        int master = Masters.NONE;
        int from = addressEnd;
        int to = addressEnd;
        for (int column = 2; column <= last; column++) {
            if (text.byteAt(to) != separator || Scan.isLineEnd(separator)) {
                return false;
            }
            from = to + 1;
            to = Scan.plainEnd(text, from);
            if (column == MASTER) {
                master = quickMaster(text, from, to);
            }
            if (to == from) {
                return false;
            }
        }
        double time = out.needsTimes() ? Scan.shortDecimal(text, from, to) : 0;
        int next = text.byteAt(to);
        if (master == Masters.NONE || Double.isNaN(time) || !(next == separator || Scan.isLineEnd(next))) {
            return false;
        }
        out.add(operation, address, 0, master, time);
        return true;
    }

    private static int quickMaster(Window text, int from, int to) {
        int digits = Scan.afterHexPrefix(text, from);
        boolean simple = to > digits && to - digits <= QUICK_MASTER_DIGITS && Scan.hexEnd(text, digits) == to;
        return simple ? (int) Scan.hex(text, digits, to) : Masters.NONE;
    }
}
