package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.GameFormat;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.TextFormat;
import dev.tagline.trace.text.TextFormats;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.OperationNames;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each format the layout that the options and the header ask for, and finds the one that reads a sample best. */
final class Fitter {
    private static final int ABSENT = ColumnOrder.ABSENT;

    /** Where options or a header give the columns, formats differ only in their words, and the earlier wins a tie. */
    private static final List<TextFormat> BY_PREFERENCE = List.of(
            TextFormats.PLAIN,
            TextFormats.GAME,
            TextFormats.DIN,
            TextFormats.XDIN,
            TextFormats.LACKEY,
            TextFormats.UCSD);

    private final SampleLines lines;
    private final Header header;
    private final @Nullable TextFormat given;
    private final Overrides overrides;

    Fitter(SampleLines lines, @Nullable TextFormat given, Overrides overrides) {
        this.lines = lines;
        this.given = given;
        this.overrides = overrides;
        header = Header.in(lines);
    }

    /** The best fit that reads any line. */
    @Nullable
    Fit best() {
        if (lines.count(1) == 0) {
            return null;
        }
        Fit best = null;
        for (TextFormat format : given == null ? TextFormats.ALL : List.of(given)) {
            Fit next = fit(format);
            if (next == null || next.readable == 0) {
                continue;
            }
            if (next.typical == lines.count(SampleLines.FEW) && overrides.isEmpty()) {
                // No line is typical of two formats.
                return next;
            }
            if (best == null || rank(next) > rank(best)) {
                best = next;
            } else if (rank(next) == rank(best)) {
                best.ties.add(format.name());
            }
        }
        return best;
    }

    /** The layout that the options give, for a file that they do not suit, so that its first bad line is refused. */
    Fit forced() {
        TextFormat format = given == null ? TextFormats.PLAIN : given;
        Fit fit = fit(format);
        return fit != null ? fit : new Fit(lines, header, format, usual(format), Basis.OPTION);
    }

    private static long rank(Fit fit) {
        int preference = 0;
        if (fit.basis == Basis.OPTION || fit.basis == Basis.HEADER) {
            preference = BY_PREFERENCE.size() - BY_PREFERENCE.indexOf(fit.format);
        }
        if (fit.format == TextFormats.XDIN && fit.basis == Basis.HEADER) {
            // Its 'i' and 'm' may come later.
            preference = BY_PREFERENCE.size() + 1;
        }
        return ((long) fit.typical << Integer.SIZE) + ((long) fit.readable << Short.SIZE) + preference;
    }

    /** A format's usual layout, with this sample's separator and the radix and words that were given. */
    private RecordLayout usual(TextFormat format) {
        RecordLayout layout = format.usualLayout().withLines(lines.separator, lines.marked);
        Integer radix = overrides.radix();
        if (radix != null) {
            layout = layout.withRadix(radix);
            // Whoever writes addresses in another radix does not write sizes in hex.
            layout = radix == RecordLayout.HEX || given != null ? layout : layout.withSizeRadix(RecordLayout.DECIMAL);
        }
        OperationNames names = overrides.operations();
        return names == null ? layout : layout.withOperations(names.over(layout.operations()));
    }

    private @Nullable Fit fit(TextFormat format) {
        RecordLayout usual = usual(format);
        if (given == null && !isEligible(format)) {
            return null;
        }
        ColumnOrder columns = overrides.columns();
        if (columns != null) {
            // A user counts the '#' that starts each record as a column.
            boolean countsMark = lines.marked && columns.roleOf(0) == Role.UNUSED;
            RecordLayout layout = usual.withColumns(countsMark ? columns.withoutFirst() : columns)
                    .withSizeRadix(RecordLayout.DECIMAL)
                    .withLikeness(Likeness.NONE);
            return new Fit(lines, header, format, withStatedRadix(layout), Basis.OPTION);
        }
        if (format == TextFormats.PLAIN) {
            return new PlainColumns(this, lines, header, usual).fit(given != null || overrides.radix() != null);
        }
        if (header.exists() && format != TextFormats.LACKEY && format != TextFormats.BLOCKS) {
            int operation = operationUnderHeader(usual.operations());
            RecordSurvey survey = new RecordSurvey(lines, header.index + 1, operation, usual.operations());
            if (operation != ABSENT && namesAddress(survey)) {
                return fitUnderHeader(format, usual, survey);
            }
        }
        return new Fit(lines, header, format, usual, Basis.CUSTOM);
    }

    private boolean isEligible(TextFormat format) {
        if (format == TextFormats.PLAIN) {
            return true;
        }
        ColumnOrder columns = overrides.columns();
        if (format == TextFormats.BLOCKS) {
            return overrides.isEmpty() && !lines.marked && !header.spansOnly(Role.ADDRESS) && !header.namesBoth();
        }
        if (columns != null && !columns.has(Role.OP)) {
            return false;
        }
        OperationNames names = overrides.operations();
        if (names != null && names.isComplete()) {
            // The words are all the user's, so only a format that has them too is more than plain.
            int column = columns == null ? 0 : columns.columnOf(Role.OP);
            return format != TextFormats.DIN
                    && isNearlyAll(linesWith(format.usualLayout().operations(), column));
        }
        return format != TextFormats.DIN || columns != null || mayBeNumbered();
    }

    /** Any table whose first column is a small number looks like din, but not if its operations are elsewhere. */
    private boolean mayBeNumbered() {
        Operations labels = TextFormats.DIN.usualLayout().operations();
        if (operationUnderHeader(labels) == ABSENT) {
            return false;
        }
        Operations words = usual(TextFormats.PLAIN).operations();
        return !isNearlyAll(linesWith(words, busiestColumn(words, 1)));
    }

    private boolean isNearlyAll(int count) {
        int records = 0;
        for (int index = header.index + 1; index < lines.count(SampleLines.FEW); index++) {
            records += Header.hasNumber(lines.cells(index)) ? 1 : 0;
        }
        return count > 0 && 10 * count >= 9 * records;
    }

    /** The column of a named format's operations: under their heading, or first unless a heading says otherwise. */
    private int operationUnderHeader(Operations operations) {
        int last = lines.count(SampleLines.FEW) - 1;
        boolean trusted = header.namesBoth() || header.spans(lines.cells(last));
        for (int column = 0; trusted && column < header.width(); column++) {
            if (header.roleAt(column) == Role.OP && linesWith(operations, column) > 0) {
                return column;
            }
        }
        if (!trusted) {
            return linesWith(operations, 0) > 0 ? 0 : ABSENT;
        }
        boolean numbered = operations.isNumbered();
        int column = numbered ? 0 : busiestColumn(operations, 0);
        boolean denied =
                numbered && (header.denies(Role.OP, 0) || header.find(Role.OP) > 0 || header.find(Role.ADDRESS) > 1);
        return denied || column == ABSENT || linesWith(operations, column) == 0 ? ABSENT : column;
    }

    boolean hasGivenOperations() {
        return overrides.operations() != null;
    }

    private int linesWith(Operations operations, int column) {
        int count = 0;
        for (int index = header.index + 1; index < lines.count(SampleLines.FEW); index++) {
            count += operations.find(lines.cells(index), column) == Operations.UNKNOWN ? 0 : 1;
        }
        return count;
    }

    /** The column, from one on, with the most of these operations; of equals, the one with more kinds of them. */
    int busiestColumn(Operations operations, int from) {
        int[] counts = new int[ColumnOrder.MOST];
        int[] kinds = new int[ColumnOrder.MOST];
        for (int index = header.index + 1; index < lines.count(SampleLines.FEW); index++) {
            Cells cells = lines.cells(index);
            for (int column = from, count = cells.count(); column < count; column++) {
                int operation = operations.find(cells, column);
                counts[column] += operation == Operations.UNKNOWN ? 0 : 1;
                kinds[column] |= operation == Operations.UNKNOWN ? 0 : 1 << operation;
            }
        }
        int best = ABSENT;
        int bestMerit = 0;
        for (int column = from; column < counts.length; column++) {
            int merit = 4 * counts[column]
                    + (header.roleAt(column) == Role.OP ? 2 : 0)
                    + (Integer.bitCount(kinds[column]) > 1 ? 1 : 0);
            if (counts[column] > 0 && merit > bestMerit) {
                best = column;
                bestMerit = merit;
            }
        }
        return best;
    }

    /** Whether the header lines up with the records, and names one of their columns as the address. */
    boolean namesAddress(RecordSurvey survey) {
        int address = header.find(Role.ADDRESS);
        return survey.records() > 0
                && address != ABSENT
                && address != survey.operationColumn
                && survey.column(address).numbers > 0
                && (header.spans(survey.firstCells()) || header.roleAt(survey.operationColumn) == Role.OP);
    }

    private @Nullable Fit fitUnderHeader(TextFormat format, RecordLayout usual, RecordSurvey survey) {
        RecordLayout layout = underHeader(usual, survey);
        ColumnOrder columns = layout.columns();
        if (format == TextFormats.GAME) {
            // A game record is one access, whatever its length.
            columns = columns.with(Role.SIZE, ABSENT);
            for (Role role : List.of(Role.MASTER, Role.TIME)) {
                int column = usual.columnOf(role);
                boolean free = columns.roleOf(column) == Role.UNUSED && !header.denies(role, column);
                boolean inUsualOrder =
                        layout.leadsWithOperation() && survey.firstCells().width() <= GameFormat.COLUMNS;
                columns = inUsualOrder && free && !columns.has(role) ? columns.with(role, column) : columns;
            }
            return new Fit(
                    lines, header, format, Shifts.guard(layout.withColumns(columns), lines, header), Basis.HEADER);
        }
        if (format == TextFormats.XDIN) {
            boolean sized = layout.leadsWithOperation() && columns.columnOf(Role.SIZE) == 2;
            boolean staysHex = given != null || (sized && survey.column(2).onlyHex > survey.column(2).prefixed);
            if (layout.leadsWithOperation() && staysHex) {
                return new Fit(lines, header, format, usual, Basis.HEADER);
            }
            // Capitals are a spreadsheet's, whose other words are not Dinero's.
            if (given == null
                    && (!sized || Character.isUpperCase(survey.firstCells().byteAt(0, 0)))) {
                return sized || layout.leadsWithOperation() ? withFetchesOnly(layout) : null;
            }
        }
        boolean needsOwnOrder = format == TextFormats.UCSD && given == null;
        return needsOwnOrder && !layout.leadsWithOperation()
                ? null
                : new Fit(lines, header, format, Shifts.guard(layout, lines, header), Basis.HEADER);
    }

    /** Xdin's letters under a header that plain reads too, which count only if the sample has one that plain lacks. */
    private @Nullable Fit withFetchesOnly(RecordLayout layout) {
        boolean more = linesWith(layout.operations(), 0)
                > linesWith(usual(TextFormats.PLAIN).operations(), 0);
        return more ? new Fit(lines, header, TextFormats.XDIN, layout, Basis.HEADER) : null;
    }

    /** The columns that the header names. Those that a run may not need count only if the records have numbers there. */
    RecordLayout underHeader(RecordLayout usual, RecordSurvey survey) {
        ColumnOrder columns =
                ColumnOrder.of().with(Role.OP, survey.operationColumn).with(Role.ADDRESS, header.find(Role.ADDRESS));
        return withStatedRadix(withHeadedExtras(usual.withColumns(columns), survey));
    }

    RecordLayout withHeadedExtras(RecordLayout layout, RecordSurvey survey) {
        ColumnOrder columns = layout.columns();
        for (Role role : List.of(Role.SIZE, Role.PC, Role.MASTER, Role.TIME)) {
            int column = header.find(role);
            if (column != ABSENT && columns.roleOf(column) == Role.UNUSED) {
                ColumnProfile profile = survey.column(column);
                boolean holds = role == Role.SIZE
                        || profile.present == 0
                        || profile.numbers > 0
                        || (role == Role.TIME && profile.fractions > 0);
                columns = holds ? columns.with(role, column) : columns;
            }
        }
        boolean hexSizes = header.radixAt(columns.columnOf(Role.SIZE)) == RecordLayout.HEX;
        return layout.withColumns(columns).withSizeRadix(hexSizes ? RecordLayout.HEX : RecordLayout.DECIMAL);
    }

    private RecordLayout withStatedRadix(RecordLayout layout) {
        int stated = header.radixAt(layout.columnOf(Role.ADDRESS));
        return stated == 0 || overrides.radix() != null ? layout : layout.withRadix(stated);
    }
}
