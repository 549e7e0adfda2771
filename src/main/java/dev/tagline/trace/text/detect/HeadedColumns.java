package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a format's columns out as a header names them. */
final class HeadedColumns {
    private static final int ABSENT = ColumnOrder.ABSENT;

    private final SampleLines lines;
    private final Header header;
    private final OperationSearch search;
    private final boolean radixGiven;

    HeadedColumns(SampleLines lines, Header header, OperationSearch search, boolean radixGiven) {
        this.lines = lines;
        this.header = header;
        this.search = search;
        this.radixGiven = radixGiven;
    }

    /** Whether the header belongs to these records, and names one of their columns as the address. */
    boolean namesAddress(RecordSurvey survey) {
        int address = header.find(Role.ADDRESS);
        return survey.records() > 0
                && address != ABSENT
                && address != survey.operationColumn
                && survey.column(address).numbers > 0
                && (header.spans(survey.firstCells()) || header.roleAt(survey.operationColumn) == Role.OP);
    }

    /** Whether every heading is sure to be over its own column. */
    boolean linesUp(RecordSurvey survey) {
        return header.spans(survey.firstCells()) || survey.firstCells().isPartedStrictly();
    }

    /** A named format under the header; null if the header shows that the file is not in it. */
    @Nullable
    Fit fit(TextFormat format, RecordLayout usual, RecordSurvey survey, boolean formatGiven) {
        RecordLayout layout = layout(usual, survey);
        if (format == NamedFormats.GAME) {
            return fit(format, layout.withColumns(gameColumns(layout, usual, survey)));
        }
        if (format == NamedFormats.DIN) {
            return fit(format, layout);
        }
        if (!layout.leadsWithOperation()) {
            // One letter is too little to tell a format by, away from its usual place.
            return formatGiven ? fit(format, layout) : null;
        }
        return format == NamedFormats.XDIN ? fitXdin(layout, usual, survey, formatGiven) : fit(format, layout);
    }

    /** A game record is one access, whatever its length. In the usual order, an unnamed master or time keeps its place. */
    private ColumnOrder gameColumns(RecordLayout layout, RecordLayout usual, RecordSurvey survey) {
        if (layout.leadsWithOperation() && !linesUp(survey)) {
            return usual.columns();
        }
        ColumnOrder columns = layout.columns().with(Role.SIZE, ABSENT);
        for (Role role : List.of(Role.MASTER, Role.TIME)) {
            int column = usual.columnOf(role);
            boolean free = columns.roleOf(column) == Role.UNUSED && !header.denies(role, column);
            columns = layout.leadsWithOperation() && free && !columns.has(role) ? columns.with(role, column) : columns;
        }
        return columns;
    }

    private @Nullable Fit fitXdin(RecordLayout layout, RecordLayout usual, RecordSurvey survey, boolean formatGiven) {
        ColumnProfile third = survey.column(usual.columnOf(Role.SIZE));
        boolean sized = layout.columnOf(Role.SIZE) == third.column;
        if (formatGiven || (sized && third.onlyHex > third.prefixed)) {
            return fit(NamedFormats.XDIN, usual);
        }
        // Plain reads R and W too. Dinero's other letters count if the sample has them, or is spelled as Dinero's is.
        boolean dineros = (sized && Character.isLowerCase(survey.firstCells().byteAt(0, 0)))
                || search.linesWith(usual.operations(), 0)
                        > search.linesWith(NamedFormats.PLAIN.usualLayout().operations(), 0);
        return dineros ? fit(NamedFormats.XDIN, layout) : null;
    }

    private Fit fit(TextFormat format, RecordLayout layout) {
        return new Fit(lines, header, format, Shifts.guard(layout, lines, header), Fit.Basis.HEADER);
    }

    /** The layout with the surveyed operation's column, and all others as the header names them. */
    RecordLayout layout(RecordLayout usual, RecordSurvey survey) {
        ColumnOrder columns =
                ColumnOrder.of().with(Role.OP, survey.operationColumn).with(Role.ADDRESS, header.find(Role.ADDRESS));
        return withStatedRadix(withOtherColumns(usual.withColumns(columns), survey));
    }

    /** Adds the size, PC, master and time. The last three count only if the records have numbers there, or nothing. */
    RecordLayout withOtherColumns(RecordLayout layout, RecordSurvey survey) {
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

    RecordLayout withStatedRadix(RecordLayout layout) {
        int stated = header.radixAt(layout.columnOf(Role.ADDRESS));
        return stated == 0 || radixGiven ? layout : layout.withRadix(stated);
    }
}
