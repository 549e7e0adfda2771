package dev.tagline.trace.text.detect;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a sample whose operation may be in another column than the one taken, or in none. */
final class OperationDoubts {
    private static final int ABSENT = ColumnOrder.ABSENT;
    /** A few lines may have a label that cannot be replayed. So many different ones are no accident. */
    private static final int TELLING_STRAY_LABELS = 3;
    /** Nor are so many lines in a hundred. */
    private static final int TELLING_STRAY_LINES = 15;

    private final Fit fit;
    private final RecordLayout layout;
    private final boolean wordsGiven;
    private final Overrides overrides;
    private final int column;
    /** Whether a header names the address among other columns, and no operation. */
    private final boolean allRead;

    OperationDoubts(Fit fit, Overrides overrides) {
        this.fit = fit;
        this.overrides = overrides;
        layout = fit.layout;
        wordsGiven = overrides.operations() != null;
        column = layout.columnOf(Role.OP);
        allRead = column == ABSENT
                && fit.basis == Basis.HEADER
                && layout.likeness().cells() != 1;
    }

    void check() {
        if (allRead) {
            checkForWords(OperationGuess.in(fit.lines, fit.first, fit.header));
            checkForFlags();
        } else if (fit.format == NamedFormats.DIN && fit.basis == Basis.CUSTOM) {
            checkLabels();
            checkComments();
        }
        if (wordsGiven && column != ABSENT && fit.header.roleAt(column) != Role.OP) {
            checkForSecondColumn();
        }
    }

    /** What the user should know of a reading that stays. */
    List<String> notes() {
        if (allRead) {
            return List.of("no heading names an operation, so every record reads (--columns names one)");
        }
        if (fit.format == NamedFormats.DIN && !wordsGiven && (column > 0 || isUnderHeadings())) {
            return List.of("read the operations as Dinero's: 0 reads, 1 writes and 2 fetches"
                    + " (--ops read=1,write=0, for one, gives them other meanings)");
        }
        return List.of();
    }

    /** The headings need not be known ones. */
    private boolean isUnderHeadings() {
        return fit.basis == Basis.HEADER
                || (fit.first > 0
                        && fit.lines.cells(fit.first - 1).count()
                                == fit.lines.cells(fit.first).count());
    }

    /** A first column with many values counts something, such as the instructions between accesses. */
    private void checkLabels() {
        Set<String> strays = new HashSet<>();
        int strayLines = 0;
        int firstStray = ABSENT;
        for (int index = 0; index < fit.lines.count(SampleLines.FEW); index++) {
            Cells cells = fit.lines.cells(index);
            if (layout.operations().find(cells, 0) >= Operations.COPY_BACK
                    && layout.operations().find(cells, 0) != Operations.SKIP
                    && Numbers.isDigits(cells, 0, RecordLayout.DECIMAL)
                    && Numbers.isHex(cells, 1)) {
                strays.add(cells.text(0));
                firstStray = strayLines++ == 0 ? index : firstStray;
            }
        }
        if (strays.size() >= TELLING_STRAY_LABELS || (strays.size() > 1 && strayLines >= TELLING_STRAY_LINES)) {
            throw new BadTrace(fit.lines.quote(firstStray) + " and others do not start with a label of din's, which has"
                    + " 0 to 3 and refuses Dinero's copy-back and invalidate; "
                    + Advice.options(fit.lines, fit.header, overrides)
                    + " passes over that column, and --ops says what it means if it is the operation");
        }
    }

    /** Words beside a Dinero record are a comment, unless every record has one and they sound like operations. */
    private void checkComments() {
        if (!wordsGiven && fit.lines.cells(fit.first).has(2)) {
            OperationGuess guess = OperationGuess.in(fit.lines, fit.first, fit.header);
            if (guess != null && guess.isSuggestive() && !guess.followsLabels(fit.lines, fit.first, column)) {
                checkForWords(guess);
            }
        }
    }

    private void checkForWords(@Nullable OperationGuess guess) {
        if (guess != null) {
            throw mayBeIn(guess.column, guess.isPlain() ? "" : " " + guess.option());
        }
    }

    /** A column of 0 and 1 may say whether a record writes. */
    private void checkForFlags() {
        for (ColumnProfile other : fit.survey().widened().numeric()) {
            if (other.isFlag() && !fit.header.denies(Role.OP, other.column)) {
                throw mayBeIn(other.column, " --ops read=0,write=1");
            }
        }
    }

    /** Operations that are numbers may be matched by another column, such as a core's. */
    private void checkForSecondColumn() {
        for (ColumnProfile other : fit.survey().numeric()) {
            boolean matches = other.column != layout.columnOf(Role.ADDRESS)
                    && other.distinct() > 1
                    && other.numbers >= Doubts.FEWEST_RECORDS;
            for (int index = fit.first; matches && index < fit.lines.count(SampleLines.FEW); index++) {
                matches = layout.operations().find(fit.lines.cells(index), other.column) != Operations.UNKNOWN;
            }
            if (matches) {
                throw mayBeIn(other.column, "");
            }
        }
    }

    private BadTrace mayBeIn(int other, String words) {
        return new BadTrace(fit.lines.quote(fit.first) + " may have its operation in column " + layout.numberOf(other)
                + ": "
                + layout.withColumns(layout.columns().with(Role.OP, other)).columnsOption() + words
                + " reads it so, and " + layout.columnsOption() + " does not");
    }
}
