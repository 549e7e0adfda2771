package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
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
            NamedFormats.PLAIN,
            NamedFormats.GAME,
            NamedFormats.DIN,
            NamedFormats.XDIN,
            NamedFormats.LACKEY,
            NamedFormats.UCSD);

    private final SampleLines lines;
    private final Header header;
    private final OperationSearch search;
    private final HeadedColumns headed;
    private final @Nullable TextFormat given;
    private final Overrides overrides;

    Fitter(SampleLines lines, @Nullable TextFormat given, Overrides overrides) {
        this.lines = lines;
        this.given = given;
        this.overrides = overrides;
        header = Header.in(lines);
        search = new OperationSearch(lines, header);
        headed = new HeadedColumns(lines, header, search, overrides.radix() != null);
    }

    /** The best fit that reads any line. */
    @Nullable
    Fit best() {
        if (lines.count(1) == 0) {
            return null;
        }
        Fit best = null;
        for (TextFormat format : given == null ? NamedFormats.ALL : List.of(given)) {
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
        TextFormat format = given == null ? NamedFormats.PLAIN : given;
        Fit fit = fit(format);
        return fit != null ? fit : new Fit(lines, header, format, usual(format), Basis.OPTION);
    }

    private static long rank(Fit fit) {
        int preference = 0;
        if (fit.basis == Basis.OPTION || fit.basis == Basis.HEADER) {
            preference = BY_PREFERENCE.size() - BY_PREFERENCE.indexOf(fit.format);
        }
        if (fit.format == NamedFormats.XDIN && fit.basis == Basis.HEADER) {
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
            return new Fit(lines, header, format, headed.withStatedRadix(layout), Basis.OPTION);
        }
        if (format == NamedFormats.PLAIN) {
            return new PlainColumns(lines, header, search, headed, usual)
                    .fit(given != null || overrides.radix() != null, overrides.operations() != null);
        }
        if (header.exists() && format != NamedFormats.LACKEY && format != NamedFormats.BLOCKS) {
            int operation = search.ofNamedFormat(usual.operations());
            RecordSurvey survey = new RecordSurvey(lines, header.index + 1, operation, usual.operations());
            if (operation != ABSENT && headed.namesAddress(survey)) {
                return headed.fit(format, usual, survey, given != null);
            }
        }
        return new Fit(lines, header, format, usual, Basis.CUSTOM);
    }

    private boolean isEligible(TextFormat format) {
        if (format == NamedFormats.PLAIN) {
            return true;
        }
        ColumnOrder columns = overrides.columns();
        if (format == NamedFormats.BLOCKS) {
            return overrides.isEmpty() && !lines.marked && !header.spansOnly(Role.ADDRESS) && !header.namesBoth();
        }
        if (columns != null && !columns.has(Role.OP)) {
            return false;
        }
        OperationNames names = overrides.operations();
        if (names != null && names.isComplete()) {
            // The words are all the user's, so only a format that has them too is more than plain.
            int column = columns == null ? 0 : columns.columnOf(Role.OP);
            return format != NamedFormats.DIN
                    && search.isInNearlyAll(format.usualLayout().operations(), column);
        }
        return format != NamedFormats.DIN || columns != null || mayBeNumbered();
    }

    /** Any table with a column of small numbers looks like din, but not if words name its operations. */
    private boolean mayBeNumbered() {
        Operations words = usual(NamedFormats.PLAIN).operations();
        return search.ofNamedFormat(NamedFormats.DIN.usualLayout().operations()) != ABSENT
                && !search.isInNearlyAll(words, search.busiest(words));
    }
}
