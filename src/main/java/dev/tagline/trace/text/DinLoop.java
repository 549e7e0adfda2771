package dev.tagline.trace.text;

import dev.tagline.trace.Batch;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;

/**
 * {@link AddressLoop} for din as programs write it: the label 0, 1 or 2, a space, an address of 8 or 10 digits, and an
 * LF. Such a label is its own operation, so it needs no table.
 */
final class DinLoop {
    private static final int READ_AND_SPACE = ' ' << 8 | '0';
    private static final int SHORTEST_LINE = 11;

    private DinLoop() {}

    /** Reads lines that start before {@code stop}, and returns the start of the first that it leaves. */
    static int run(Parser parser, int from, int stop) {
        Batch batch = parser.out.batch();
        long last = Math.min(stop, from + (long) SHORTEST_LINE * (batch.addresses().length - batch.size()));
        // The first fetch is left to the general path, which notes that the trace has some.
        boolean hasFetches = parser.prefixes.hasFetches();
        long reached = store(parser.window, from, last, batch, hasFetches ? Operations.FETCH : Operations.WRITE);
        int size = (int) (reached >>> Integer.SIZE);
        batch.log.lines += size - batch.size();
        parser.out.addStored(size, hasFetches);
        return (int) reached;
    }

    /** Returns the batch's new size above the position reached. It is apart, so that its values stay in registers. */
    private static long store(Window text, long from, long last, Batch batch, int highestLabel) {
        long[] addresses = batch.addresses();
        byte[] operations = batch.writes();
        int size = batch.size();
        long at = from;
        while (at < last) {
            int operation = text.pairAt(at) - READ_AND_SPACE;
            long address = Scan.eightHexDigits(text, at + 2);
            if (operation < 0 || operation > highestLabel || address < 0) {
                break;
            }
            if (text.byteAt(at + 10) != '\n') {
                address = address << Byte.SIZE | Scan.twoHexDigits(text, at + 10);
                if (address < 0 || text.byteAt(at + 12) != '\n') {
                    break;
                }
                at += 2;
            }
            addresses[size] = address;
            operations[size++] = (byte) operation;
            at += SHORTEST_LINE;
        }
        return (long) size << Integer.SIZE | at;
    }
}
