package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Role;

/** Finds which column of the first records holds a set of operation words. */
final class OperationSearch {
    private static final int ABSENT = ColumnOrder.ABSENT;

    private final SampleLines lines;
    private final Header header;

    OperationSearch(SampleLines lines, Header header) {
        this.lines = lines;
        this.header = header;
    }

    /** A named format's operations are first, unless a header moves them. {@link #ABSENT} if they are not there. */
    int ofNamedFormat(Operations operations) {
        int column = 0;
        if (header.namesBoth() || header.spans(lines.cells(lines.count(SampleLines.FEW) - 1))) {
            column = operations.isNumbered() ? ofNumbers() : busiest(operations);
        }
        return linesWith(operations, column) > 0 ? column : ABSENT;
    }

    /** Numbers are operations only under such a heading, or where Dinero has them under one that is not known. */
    private int ofNumbers() {
        int named = header.find(Role.OP);
        boolean mayBeFirst = !header.denies(Role.OP, 0) && header.find(Role.ADDRESS) <= 1;
        return named == ABSENT && mayBeFirst ? 0 : named;
    }

    /** The column with the most of these operations. Of equals, a heading decides, and then having several kinds. */
    int busiest(Operations operations) {
        int[] counts = new int[ColumnOrder.MOST];
        int[] kinds = new int[ColumnOrder.MOST];
        for (int index = header.index + 1; index < lines.count(SampleLines.FEW); index++) {
            Cells cells = lines.cells(index);
            for (int column = 0, count = cells.count(); column < count; column++) {
                int operation = operations.find(cells, column);
                if (operation != Operations.UNKNOWN) {
                    counts[column]++;
                    kinds[column] |= 1 << operation;
                }
            }
        }
        int best = ABSENT;
        int bestMerit = 0;
        for (int column = 0; column < counts.length; column++) {
            if (counts[column] > 0) {
                int merit = 4 * counts[column]
                        + (header.roleAt(column) == Role.OP ? 2 : 0)
                        + (Integer.bitCount(kinds[column]) > 1 ? 1 : 0);
                best = merit > bestMerit ? column : best;
                bestMerit = Math.max(merit, bestMerit);
            }
        }
        return best;
    }

    boolean isInNearlyAll(Operations operations, int column) {
        int count = linesWith(operations, column);
        int records = 0;
        for (int index = header.index + 1; count > 0 && index < lines.count(SampleLines.FEW); index++) {
            records += Header.hasNumber(lines.cells(index)) ? 1 : 0;
        }
        return count > 0 && 10 * count >= 9 * records;
    }

    int linesWith(Operations operations, int column) {
        int count = 0;
        for (int index = header.index + 1; column != ABSENT && index < lines.count(SampleLines.FEW); index++) {
            count += operations.find(lines.cells(index), column) == Operations.UNKNOWN ? 0 : 1;
        }
        return count;
    }
}
