package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A profile of every column of the sampled records. */
final class RecordSurvey {
    static final int ABSENT = ColumnOrder.ABSENT;

    final int operationColumn;

    private final SampleLines lines;
    private final Operations operations;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private int next;
    private int records;
    private int firstRecord = ABSENT;

    /** Surveys the few lines from one on that have a known operation in a column; with {@link #ABSENT}, all of them. */
    RecordSurvey(SampleLines lines, int from, int operationColumn, Operations operations) {
        this.lines = lines;
        this.operationColumn = operationColumn;
        this.operations = operations;
        next = from;
        surveyTo(SampleLines.FEW);
    }

    /** Takes in the rest of the sample. It is asked for only when there is a doubt, as it shows in a short run's time. */
    RecordSurvey widened() {
        surveyTo(SampleLines.MANY);
        return this;
    }

    private void surveyTo(int most) {
        for (int end = lines.count(most); next < end; next++) {
            Cells cells = lines.cells(next);
            if (operationColumn == ABSENT || operations.find(cells, operationColumn) != Operations.UNKNOWN) {
                firstRecord = records++ == 0 ? next : firstRecord;
                for (int column = 0, count = cells.count(); column < count; column++) {
                    if (column != operationColumn) {
                        column(column).add(cells);
                    }
                }
            }
        }
    }

    int records() {
        return records;
    }

    /** The cells of the first record; there must be one. */
    Cells firstCells() {
        return lines.cells(firstRecord);
    }

    ColumnProfile column(int column) {
        while (columns.size() <= column) {
            columns.add(new ColumnProfile(columns.size()));
        }
        return columns.get(column);
    }

    boolean isNumeric(int column) {
        return column != ABSENT && 2 * column(column).numbers > records;
    }

    /** The columns that have a number in most records. */
    List<ColumnProfile> numeric() {
        List<ColumnProfile> numeric = new ArrayList<>();
        for (ColumnProfile profile : columns) {
            if (isNumeric(profile.column)) {
                numeric.add(profile);
            }
        }
        return numeric;
    }

    /** The column that looks most like an address, but for one that may be left out. */
    @Nullable
    ColumnProfile likeliestAddress(int except) {
        ColumnProfile best = null;
        for (ColumnProfile next : numeric()) {
            if (next.column != except && (best == null || next.outscores(best))) {
                best = next;
            }
        }
        return best;
    }

    /** The columns to suggest if the address is in this one, with a guess at what the others are. */
    ColumnOrder suggestion(int operation, int addressColumn) {
        ColumnProfile address = column(addressColumn);
        ColumnOrder order = ColumnOrder.of().with(Role.OP, operation).with(Role.ADDRESS, addressColumn);
        int last = Math.max(operation, addressColumn);
        for (ColumnProfile other : numeric()) {
            Role role = Role.UNUSED;
            if (other.column == last + 1) {
                boolean blocks = other.multiplesOf(512) == other.numbers && other.isBelow(1 << 24);
                role = (other.isLikeSizes() && !other.isBelow(4) && other.prefixed == 0) || (blocks && !other.isSmall())
                        ? Role.SIZE
                        : role;
            } else if (other.column < last && other.onlyGrows() && !other.isHexSpelled()) {
                role = Role.TIME;
            } else if (other.column < last
                    && other.isWide()
                    && (other.isLikeCode() || other.hardlyChangesBeside(address))) {
                role = Role.PC;
            }
            if (role != Role.UNUSED && !order.has(role) && order.roleOf(other.column) == Role.UNUSED) {
                order = order.with(role, other.column);
            }
        }
        return order;
    }
}
