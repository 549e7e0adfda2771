package dev.tagline.trace.text.detect;

import dev.tagline.common.Text;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** The lines above the first record that are passed over. One that looks like a damaged record is not among them. */
final class Titles {
    private static final int LONG_ADDRESS_DIGITS = 5;

    final int count;

    private final Fit fit;
    private final SampleLines lines;
    private final RecordLayout layout;

    Titles(Fit fit) {
        this.fit = fit;
        lines = fit.lines;
        layout = fit.layout;
        int index = 0;
        while (index < fit.first && (index == fit.header.index || isTitle(index))) {
            index++;
        }
        count = index;
    }

    /** What was passed over; there must be something. */
    String note() {
        long first = lines.line(0).number();
        long last = lines.line(count - 1).lastNumber();
        return "skipped " + (first == last ? "line " + first : "lines " + first + " to " + last)
                + " as a title or header: " + Text.quoted(lines.text(0))
                + (count == 1 ? "" : " to " + Text.quoted(lines.text(count - 1)));
    }

    private boolean isTitle(int index) {
        int address = layout.columnOf(Role.ADDRESS);
        int operation = layout.columnOf(Role.OP);
        Cells record = lines.cells(fit.first);
        int columns = record.count();
        int firstLength = record.has(0) ? record.length(0) : 0;
        int addressLength = record.has(address) ? record.length(address) : 0;
        Cells cells = lines.cells(index);
        boolean hasOperation = layout.operations().find(cells, operation) != Operations.UNKNOWN;
        if (lines.line(index).isTooLong()
                || cells.hasHexPrefix(0)
                || cells.hasHexPrefix(1)
                || cells.hasHexPrefix(address)) {
            return false;
        }
        if (fit.header.namesBoth() && index > fit.header.index) {
            // Under a header there may be a rule or a row of units, but no number or operation.
            return !hasOperation && !hasDigit(lines.text(index));
        }
        if (hasOperation) {
            return cells.count() != columns
                    && cells.count() > Math.max(operation, address) + 1
                    && !hasDigit(cells.text(address));
        }
        if (cells.count() != columns) {
            return true;
        }
        boolean addressInPlace = Numbers.isHex(cells, address)
                && hasDigit(cells.text(address))
                && ((cells.length(address) == addressLength && addressLength >= LONG_ADDRESS_DIGITS)
                        || (address == 1 && cells.length(1) > 1 && cells.text(0).length() <= firstLength + 1));
        return !addressInPlace && !startsAsNumber(cells.text(0));
    }

    /** A date or a time of day does not. */
    private static boolean startsAsNumber(String cell) {
        String rest = cell.startsWith("-") || cell.startsWith("+") ? cell.substring(1) : cell;
        return hasDigit(rest.substring(0, Math.min(1, rest.length())))
                && rest.indexOf('-') < 0
                && rest.indexOf('/') < 0
                && rest.indexOf(':') < 0;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }
}
