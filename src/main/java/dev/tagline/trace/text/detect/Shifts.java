package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/**
 * Guards against a line that has gained or lost a cell. A shifted operation is refused as unknown, and so vouches for
 * the columns next to it. An address further off would be taken from the wrong cell in silence.
 */
final class Shifts {
    private Shifts() {}

    /** The layout, held to the number of cells that most sampled records have if a shift could go unseen. */
    static RecordLayout guard(RecordLayout layout, SampleLines lines, Header header) {
        if (isAnchored(layout, Role.ADDRESS) && isAnchored(layout, Role.SIZE)) {
            return layout;
        }
        int[] counts = new int[ColumnOrder.MOST + 1];
        int records = 0;
        int usual = 0;
        for (int index = header.index + 1; index < lines.count(SampleLines.FEW); index++) {
            Cells cells = lines.cells(index);
            if (Numbers.isHex(cells, layout.columnOf(Role.ADDRESS))) {
                records++;
                counts[cells.width()]++;
                usual = counts[cells.width()] > counts[usual] ? cells.width() : usual;
            }
        }
        // Where many records differ, the last columns are optional.
        boolean regular = 20 * counts[usual] >= 19 * records;
        return regular ? layout.withLikeness(Likeness.ofCells(usual)) : layout;
    }

    /** Whether only checked cells lie between a column and either the line's start or the operation. */
    private static boolean isAnchored(RecordLayout layout, Role role) {
        int column = layout.columnOf(role);
        int operation = layout.columnOf(Role.OP);
        return areChecked(layout, 0, column)
                || (operation != ColumnOrder.ABSENT
                        && areChecked(layout, Math.min(operation, column), Math.max(operation, column)));
    }

    private static boolean areChecked(RecordLayout layout, int from, int to) {
        for (int column = from; column < to; column++) {
            Role role = layout.columns().roleOf(column);
            if (role != Role.OP && role != Role.ADDRESS && role != Role.SIZE) {
                return false;
            }
        }
        return true;
    }
}
