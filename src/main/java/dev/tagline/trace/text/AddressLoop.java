package dev.tagline.trace.text;

import dev.tagline.trace.Batch;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;

/**
 * The fastest path, for runs that need nothing after a line's address. It is {@link PrefixPath#read}
 * as one loop that stores straight into the batch, with so few values alive that they stay in registers.
 */
final class AddressLoop {
    /** One digit and a line end. */
    private static final int SHORTEST_LINE = 2;

    private AddressLoop() {}

    /** Reads lines that start before {@code stop}, and returns the start of the first that it leaves. */
    static int run(Parser parser, int from, int stop) {
        Window text = parser.window;
        Prefixes prefixes = parser.prefixes;
        Batch batch = parser.out.batch();

        long[] addresses = batch.addresses();
        byte[] operations = batch.writes();
        int size = batch.size();
        int usual = prefixes.shortest();
        // With one test, the JIT does not take this for a counted loop, and compile three copies of it.
        int last = (int) Math.min(stop, from + (long) SHORTEST_LINE * (addresses.length - size));
        int at = from;
        while (at < last) {
            long word = text.word(at);
            long prefix = prefixes.candidate(word);
            if (!Prefixes.matches(prefix, word)) {
                break;
            }
            operations[size] = (byte) Prefixes.operation(prefix);
            // As a predicted branch, this lets the next line start before the table has answered.
            int digits = at + (Prefixes.length(prefix) == usual ? usual : Prefixes.length(prefix));
            long address = Scan.eightHexDigits(text, digits);
            int end = digits + Long.BYTES;
            if (address < 0 || text.byteAt(end) >= '0') {
                end = Scan.hexEnd(text, digits);
                if (end == digits) {
                    break;
                }
                address = Scan.hex(text, digits, end);
            }
            addresses[size] = address;
            int next = text.byteAt(end);
            if (next == '\n') {
                at = end + 1;
            } else {
                if (next != ' ' && !Scan.endsCell(next)) {
                    break;
                }
                int lineEnd = Scan.lineEnd(text, end);
                if (lineEnd - at > TextDecoder.MOST_LINE_BYTES) {
                    break;
                }
                at = Scan.nextLine(text, lineEnd);
            }
            size++;
        }
        batch.log.lines += size - batch.size();
        parser.out.addStored(size, prefixes.hasFetches());
        return at;
    }
}
