package dev.tagline.trace.text;

import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.RecordLayout;

/**
 * {@link PrefixPath#read} as one loop, for lines that end in a short number just after the address: a size, or else a
 * count of instructions. It needs no search for the line's end.
 */
final class NumberLoop {
    private static final int MOST_DIGITS = 4;

    private final boolean isSize;
    private final int radix;
    private final int most;

    /** A bit for each character that may stand before the number. */
    private final long separators;

    NumberLoop(RecordReader reader) {
        isSize = reader.sizeColumn != ColumnOrder.ABSENT;
        radix = isSize && reader.layout.sizeRadix() == RecordLayout.HEX ? RecordLayout.HEX : RecordLayout.DECIMAL;
        most = isSize ? reader.mostBytes : Integer.MAX_VALUE;
        separators = isSize ? Scan.SEPARATORS : 1L << reader.layout.separator().character();
    }

    /** Reads lines that start before {@code stop}, and returns the start of the first that it leaves. */
    int run(Parser parser, int from, int stop) {
        Window text = parser.window;
        Prefixes prefixes = parser.prefixes;
        Collector out = parser.out;
        int lines = 0;
        int at = from;
        while (at < stop) {
            long word = text.word(at);
            long prefix = prefixes.candidate(word);
            if (!Prefixes.matches(prefix, word)) {
                break;
            }
            int digits = at + Prefixes.length(prefix);
            long address = Scan.eightHexDigits(text, digits);
            int end = digits + Long.BYTES;
            if (address < 0 || text.byteAt(end) >= '0') {
                end = Scan.hexEnd(text, digits);
                if (end == digits) {
                    break;
                }
                address = Scan.hex(text, digits, end);
            }
            if (!Scan.isAmong(text.byteAt(end), separators) || !Scan.isDigit(text.byteAt(end + 1))) {
                break;
            }
            int number = text.byteAt(end + 1) - '0';
            int lineEnd = end + 2;
            for (; Scan.isDigit(text.byteAt(lineEnd)) && lineEnd <= end + MOST_DIGITS; lineEnd++) {
                number = radix * number + text.byteAt(lineEnd) - '0';
            }
            int size = isSize ? number : 0;
            if (!Scan.isLineEnd(text.byteAt(lineEnd)) || number > most || Collector.wraps(address, size)) {
                break;
            }
            if (!isSize) {
                out.countInstructions(number);
            }
            out.addSized(Prefixes.operation(prefix), address, size);
            lines++;
            at = Scan.nextLine(text, lineEnd);
        }
        out.batch().log.lines += lines;
        return at;
    }
}
