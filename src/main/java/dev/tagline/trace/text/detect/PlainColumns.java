package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a plain trace, which may be in any order. */
final class PlainColumns {
    private static final int ABSENT = ColumnOrder.ABSENT;
    /** A lone column is hex, and not block numbers with a few damaged, if one line in so many can only be hex. */
    private static final int LINES_TO_A_LETTER = 20;

    private final SampleLines lines;
    private final Header header;
    private final OperationSearch search;
    private final HeadedColumns headings;
    private final RecordLayout usual;

    PlainColumns(SampleLines lines, Header header, OperationSearch search, HeadedColumns headings, RecordLayout usual) {
        this.search = search;
        this.headings = headings;
        this.lines = lines;
        this.header = header;
        this.usual = usual;
    }

    /**
     * The best fit, if any column could be the address.
     *
     * @param areAddresses whether the options say that lone numbers are addresses, not block numbers
     * @param hasOperations whether they name operations, so that some column must hold them
     */
    @Nullable
    Fit fit(boolean areAddresses, boolean hasOperations) {
        int operation = search.busiest(usual.operations());
        Fit with = operation == ABSENT ? null : withOperation(operation);
        if (lines.marked || hasOperations || (with != null && 2 * with.readable > with.body())) {
            return with;
        }
        Fit without = withoutOperation(areAddresses);
        return with == null || (without != null && without.readable > with.readable) ? without : with;
    }

    private @Nullable Fit withOperation(int operation) {
        RecordSurvey survey = new RecordSurvey(lines, header.index + 1, operation, usual.operations());
        if (headings.namesAddress(survey)) {
            // A heading of several words, between spaces, puts those after it over the wrong columns.
            boolean sure = headings.linesUp(survey)
                    || (header.find(Role.ADDRESS) <= operation + 1 && header.find(Role.SIZE) <= operation + 2);
            return fit(headings.layout(usual, survey), sure ? Basis.HEADER : Basis.NOTHING);
        }
        if (header.namesBoth()
                && header.roleAt(operation) == Role.OP
                && !survey.firstCells().has(header.find(Role.ADDRESS))) {
            return null;
        }
        boolean headed = header.roleAt(operation) == Role.OP && header.spans(survey.firstCells());
        List<ColumnProfile> candidates = candidates(survey, headed);
        int address = byCustom(survey, candidates);
        Basis basis = address == ABSENT ? Basis.NOTHING : Basis.CUSTOM;
        if (address == ABSENT) {
            ColumnProfile likeliest = survey.widened().likeliestAddress(ABSENT);
            if (likeliest == null || (headed && header.denies(Role.ADDRESS, likeliest.column))) {
                return null;
            }
            address = likeliest.column;
        }
        ColumnOrder columns = ColumnOrder.of().with(Role.OP, operation).with(Role.ADDRESS, address);
        if (followsColon(survey) && survey.firstCells().hasHexPrefix(operation - 1)) {
            columns = columns.with(Role.PC, operation - 1);
        }
        RecordLayout layout =
                headed ? headings.withOtherColumns(usual.withColumns(columns), survey) : usual.withColumns(columns);
        if (basis == Basis.CUSTOM
                && address == 0
                && operation == 1
                && !survey.column(0).isHexSpelled()) {
            // The first column could be a cycle, and the third the address.
            layout = layout.withLikeness(Likeness.ofDecimalIn(2));
        }
        return fit(layout, basis);
    }

    /** The columns of numbers, less those with another heading and those that some records lack. */
    private List<ColumnProfile> candidates(RecordSurvey survey, boolean headed) {
        int hexSpelled = 0;
        for (ColumnProfile profile : survey.numeric()) {
            hexSpelled += profile.isHexSpelled() ? 1 : 0;
        }
        if (survey.operationColumn > 0 && hexSpelled != 1) {
            survey.widened();
        }
        List<ColumnProfile> candidates = new ArrayList<>();
        int mostPresent = 0;
        for (ColumnProfile profile : survey.numeric()) {
            if (profile.present >= mostPresent && !(headed && header.denies(Role.ADDRESS, profile.column))) {
                candidates.add(profile);
                mostPresent = profile.isHexSpelled() ? profile.present : mostPresent;
            }
        }
        return candidates;
    }

    /** The address's column by the habits of the tools that write no header, or {@link #ABSENT}. */
    private static int byCustom(RecordSurvey survey, List<ColumnProfile> candidates) {
        int operation = survey.operationColumn;
        ColumnProfile next = survey.column(operation + 1);
        if ((operation == 0 || followsColon(survey))
                && (candidates.contains(next) || survey.numeric().isEmpty())) {
            return next.column;
        }
        List<ColumnProfile> prefixed = new ArrayList<>();
        List<ColumnProfile> hexSpelled = new ArrayList<>();
        List<ColumnProfile> large = new ArrayList<>();
        for (ColumnProfile profile : candidates) {
            if (profile.prefixed > 0) {
                prefixed.add(profile);
            }
            if (profile.isHexSpelled()) {
                hexSpelled.add(profile);
            }
            if (!profile.isSmall()) {
                large.add(profile);
            }
        }
        if (!prefixed.isEmpty()) {
            return only(prefixed);
        }
        if (operation == 1 && candidates.contains(survey.column(0))) {
            return survey.column(2).isHexSpelled() ? ABSENT : 0;
        }
        return only(!hexSpelled.isEmpty() ? hexSpelled : !large.isEmpty() ? large : candidates);
    }

    private static int only(List<ColumnProfile> profiles) {
        return profiles.size() == 1 ? profiles.get(0).column : ABSENT;
    }

    /** Pin writes "0x4005d6: W 0x7ffd10". */
    private static boolean followsColon(RecordSurvey survey) {
        return survey.firstCells().text(survey.operationColumn - 1).endsWith(":");
    }

    /** Records that all read: under a header that names no operation, or a lone column. */
    private @Nullable Fit withoutOperation(boolean areAddresses) {
        RecordSurvey survey = new RecordSurvey(lines, header.index + 1, ABSENT, usual.operations());
        if (headings.namesAddress(survey) && header.width() > 1) {
            return header.find(Role.OP) == ABSENT ? fit(headings.layout(usual, survey), Basis.HEADER) : null;
        }
        ColumnProfile lone = survey.column(0);
        Cells last = lines.cells(lines.count(SampleLines.FEW) - 1);
        if (lone.numbers == 0 || (last.count() > 1 && 2 * survey.column(1).present > survey.records())) {
            return null;
        }
        boolean named = header.spansOnly(Role.ADDRESS);
        if (!areAddresses && !named && lone.prefixed == 0) {
            if (lone.isWide() || lone.isAligned()) {
                survey.widened();
            }
            boolean lettered =
                    lone.onlyHex >= Math.min(2, lone.numbers) && LINES_TO_A_LETTER * lone.onlyHex >= lone.numbers;
            boolean longBinary = lone.onlyBits == lone.numbers && 2 * lone.tooLong > lone.numbers;
            // A stray word such as "bad" is a hex number too.
            if ((!lettered && !longBinary) || 2 * lone.numbers <= survey.records()) {
                return null;
            }
        }
        RecordLayout layout = named ? headings.layout(usual, survey) : usual.withColumns(ColumnOrder.of(Role.ADDRESS));
        boolean prefixed = !areAddresses && 2 * lone.prefixed >= lone.numbers;
        return new Fit(
                lines, header, NamedFormats.PLAIN, layout.withLikeness(Likeness.ofLoneNumber(prefixed)), Basis.HEADER);
    }

    private Fit fit(RecordLayout layout, Basis basis) {
        return new Fit(lines, header, NamedFormats.PLAIN, Shifts.guard(layout, lines, header), basis);
    }
}
