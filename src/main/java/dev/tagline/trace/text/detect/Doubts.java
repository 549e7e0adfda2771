package dev.tagline.trace.text.detect;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.TextFormat;
import dev.tagline.trace.text.TextFormats;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for a second plausible reading of a sample. A refusal names the options that would give each. */
final class Doubts {
    private static final int ABSENT = ColumnOrder.ABSENT;
    /** With fewer records, how a column changes tells nothing. */
    private static final int FEWEST_RECORDS = 8;

    /** A damaged line or two may have a label that Dinero lacks. So many different ones are no accident. */
    private static final int TELLING_STRAY_LABELS = 3;

    /** What the user should know of a reading that stays. */
    final List<String> notes = new ArrayList<>();

    private final Fit fit;
    private final TextFormat format;
    private final RecordLayout layout;
    private final Overrides overrides;
    private final boolean formatGiven;
    private final int operationColumn;
    private final int addressColumn;
    private @Nullable RecordSurvey survey;

    Doubts(Fit fit, Overrides overrides, boolean formatGiven) {
        this.fit = fit;
        this.overrides = overrides;
        this.formatGiven = formatGiven;
        format = fit.format;
        layout = fit.layout;
        operationColumn = layout.columnOf(Role.OP);
        addressColumn = layout.columnOf(Role.ADDRESS);
    }

    void check() {
        if (fit.basis != Basis.OPTION) {
            checkHeading();
            if (fit.basis == Basis.NOTHING) {
                throw rivalry(survey().widened().likeliestAddress(addressColumn));
            }
            if (!formatGiven) {
                checkOperations();
                checkAddressColumn();
                if (format == TextFormats.XDIN && fit.basis == Basis.CUSTOM) {
                    new SizeDoubts(fit, survey(), overrides).check();
                }
            }
        }
        if (format == TextFormats.BLOCKS && !formatGiven) {
            checkBlocks();
        } else if (isRadixOpen()) {
            int radix = RadixEvidence.radixOf(survey().widened().column(addressColumn));
            if (radix != RecordLayout.HEX) {
                throw radixRefusal(radix, survey().column(addressColumn).numbers);
            }
        }
        noteNumberedOperations();
    }

    /** Whether nothing has yet said that the addresses are hex. */
    boolean isRadixOpen() {
        if (formatGiven
                || overrides.radix() != null
                || format == TextFormats.BLOCKS
                || fit.header.radixAt(addressColumn) != 0) {
            return false;
        }
        if (survey != null && survey.column(addressColumn).onlyHex > survey.column(addressColumn).onlyBits) {
            return false;
        }
        // Most traces settle it in their first records, and need no survey.
        for (int index = fit.first; index < fit.lines.count(SampleLines.FEW); index++) {
            Cells cells = fit.lines.cells(index);
            if (Numbers.isOnlyHex(cells, addressColumn)
                    && !format.passesOver(cells)
                    && !cells.text(addressColumn).startsWith("0b")) {
                return false;
            }
        }
        return true;
    }

    BadTrace radixRefusal(int radix, long addresses) {
        boolean binary = radix == RecordLayout.BINARY;
        return new BadTrace(fit.lines.quote(fit.first) + " may have a " + (binary ? "binary" : "decimal")
                + " address, as the first " + Text.count(addresses, "address")
                + (binary ? " have only 0 and 1" : " have no letter") + "; give --radix " + radix
                + ", or --radix 16 if they are hex");
    }

    private RecordSurvey survey() {
        if (survey == null) {
            survey = new RecordSurvey(fit.lines, fit.first, operationColumn, layout.operations());
        }
        return survey;
    }

    private void checkHeading() {
        Header header = fit.header;
        if (fit.basis == Basis.CUSTOM
                && header.index < fit.first
                && header.roleAt(operationColumn) == Role.OP
                && header.spans(fit.lines.cells(fit.first))
                && header.denies(Role.ADDRESS, addressColumn)) {
            throw new BadTrace(fit.lines.quote(header.index) + " names no address, and gives column "
                    + layout.numberOf(addressColumn) + " another name; "
                    + columnsOption(
                            ColumnOrder.of().with(Role.OP, operationColumn).with(Role.ADDRESS, addressColumn))
                    + " takes it for the address all the same");
        }
    }

    private void checkOperations() {
        if (format == TextFormats.DIN && fit.basis == Basis.CUSTOM) {
            checkLabels();
        }
        boolean guessed = operationColumn == ABSENT
                ? fit.header.width() > 1
                : format == TextFormats.DIN && fit.basis == Basis.CUSTOM;
        // Words beside a Dinero record are a comment, unless every record has one and they sound like operations.
        if (guessed
                && overrides.operations() == null
                && survey().firstCells().count() > (operationColumn == ABSENT ? 1 : 2)) {
            OperationGuess guess = OperationGuess.in(fit.lines, fit.first, fit.header);
            if (guess != null && guess.isSuggestive() && !guess.followsLabels(fit.lines, fit.first, operationColumn)) {
                throw twoReadings(
                        "may have its operation in column " + layout.numberOf(guess.column),
                        columnsOption(layout.columns().with(Role.OP, guess.column)) + " " + guess.option());
            }
        }
        if (operationColumn == ABSENT && fit.header.width() > 1) {
            checkForFlags();
            notes.add("no heading names an operation, so every record reads (--columns names one)");
        } else if (overrides.operations() != null && fit.header.roleAt(operationColumn) != Role.OP) {
            checkForSecondOperations();
        }
    }

    /** A first column with many values counts something, such as the instructions between accesses. */
    private void checkLabels() {
        Set<String> strays = new HashSet<>();
        int firstStray = ABSENT;
        for (int index = fit.first; index < fit.lines.count(SampleLines.FEW); index++) {
            Cells cells = fit.lines.cells(index);
            if (layout.operations().find(cells, 0) == Operations.UNKNOWN
                    && Numbers.isDigits(cells, 0, RecordLayout.DECIMAL)
                    && Numbers.isHex(cells, 1)) {
                strays.add(cells.text(0));
                firstStray = firstStray == ABSENT ? index : firstStray;
            }
        }
        if (strays.size() >= TELLING_STRAY_LABELS) {
            throw new BadTrace(fit.lines.quote(firstStray)
                    + " does not start with one of Dinero's labels, nor do others; "
                    + Advice.options(fit.lines, fit.header, overrides) + " passes over that column, and --ops says"
                    + " what it means if it is the operation");
        }
    }

    /** Under a header with no operation, a column of 0 and 1 may be one. */
    private void checkForFlags() {
        for (ColumnProfile other : survey().widened().numeric()) {
            if (other.isBelow(2) && other.distinct() == 2 && !fit.header.denies(Role.OP, other.column)) {
                throw twoReadings(
                        "may have its operation in column " + layout.numberOf(other.column),
                        columnsOption(layout.columns().with(Role.OP, other.column)) + " --ops read=0,write=1");
            }
        }
    }

    /** Numbered operations may be matched by another column, such as a core's. */
    private void checkForSecondOperations() {
        for (ColumnProfile other : survey().numeric()) {
            boolean all = other.column != addressColumn && other.distinct() > 1 && survey().records() >= FEWEST_RECORDS;
            for (int index = fit.first; all && index < fit.lines.count(SampleLines.FEW); index++) {
                all = layout.operations().find(fit.lines.cells(index), other.column) != Operations.UNKNOWN;
            }
            if (all) {
                throw twoReadings(
                        "may have its operation in column " + layout.numberOf(other.column),
                        columnsOption(layout.columns().with(Role.OP, other.column)));
            }
        }
    }

    private void checkAddressColumn() {
        if (fit.basis != Basis.CUSTOM
                || format == TextFormats.GAME
                || format == TextFormats.LACKEY
                || format == TextFormats.BLOCKS) {
            return;
        }
        ColumnProfile address = survey().column(addressColumn);
        boolean anyRival = false;
        for (ColumnProfile other : survey().numeric()) {
            anyRival |= other != address && mayRival(other, address);
        }
        if (anyRival) {
            for (ColumnProfile other : survey().widened().numeric()) {
                if (other != address && other.present >= address.present && outdoes(other, address)) {
                    throw rivalry(survey().likeliestAddress(addressColumn));
                }
            }
        }
    }

    /** A column of small numbers is no rival to an address that is sound. */
    private static boolean mayRival(ColumnProfile rival, ColumnProfile address) {
        return !rival.isSmall() || (rival.isHexSpelled() && (address.isSmall() || address.isInCodeSegment()));
    }

    private static boolean outdoes(ColumnProfile rival, ColumnProfile address) {
        if (!mayRival(rival, address) || !rival.outscores(address)) {
            return false;
        }
        if (address.numbers < FEWEST_RECORDS) {
            boolean unsound =
                    address.isHexSpelled() ? address.isInCodeSegment() && rival.isAligned() : address.isSmall();
            return unsound && rival.isWide() && rival.isHexSpelled();
        }
        // A decimal column that only grows is a time, unless the address looks even more like one.
        boolean addressIsTime = !address.isHexSpelled() && address.onlyGrows() && !address.isAligned();
        boolean couldBe = rival.isHexSpelled()
                || (rival.isWide() && (!rival.onlyGrows() || (addressIsTime && rival.isAligned())));
        return couldBe && rival.distinct() > 2 && (address.isInCodeSegment() || !rival.hardlyChangesBeside(address));
    }

    private BadTrace rivalry(@Nullable ColumnProfile rival) {
        String own = Advice.options(survey(), layout, operationColumn, addressColumn, overrides);
        if (rival == null) {
            return new BadTrace(fit.lines.quote(fit.first) + " does not line up with its header; " + own
                    + " takes column " + layout.numberOf(addressColumn) + " for the address");
        }
        String other = Advice.options(survey(), layout, operationColumn, rival.column, overrides);
        String first = other + " takes column " + layout.numberOf(rival.column);
        String second = own + " takes column " + layout.numberOf(addressColumn);
        ColumnProfile address = survey().column(addressColumn);
        boolean rivalFirst = rival.outscores(address);
        return new BadTrace(fit.lines.quote(fit.first) + " has more than one column that could be the address: "
                + (rivalFirst ? first + ", and " + second : second + ", and " + first));
    }

    private void checkBlocks() {
        ColumnProfile blocks = survey().column(0);
        if (blocks.onlyBits == blocks.numbers
                && RadixEvidence.radixOf(survey().widened().column(0)) == RecordLayout.BINARY) {
            throw new BadTrace(fit.lines.quote(fit.first) + " may be a binary address, as the lines have only 0 and 1;"
                    + " give --radix 2 --columns address, or --input-format blocks if they are decimal block numbers");
        }
        if (blocks.multiplesOf(Integer.BYTES) == blocks.numbers
                && survey().widened().column(0).multiplesOf(Integer.BYTES) == blocks.numbers
                && blocks.distinct() > 2) {
            notes.add("read the numbers as block numbers, though they are word-aligned as addresses are"
                    + " (--radix 10 --columns address reads them as byte addresses)");
        } else if (2 * blocks.padded > blocks.numbers) {
            notes.add("read the numbers as decimal block numbers, though they start with zeros as addresses do"
                    + " (--radix 16 --columns address reads them as hex addresses)");
        }
    }

    private void noteNumberedOperations() {
        boolean headed = fit.first > 0
                && (fit.basis == Basis.HEADER
                        || fit.lines.cells(fit.first - 1).count()
                                == fit.lines.cells(fit.first).count());
        if (format == TextFormats.DIN
                && !formatGiven
                && overrides.operations() == null
                && (headed || operationColumn > 0)) {
            notes.add("read the operations as Dinero's: 0 reads, 1 writes and 2 fetches"
                    + " (--ops read=1,write=0, for one, gives them other meanings)");
        }
    }

    private BadTrace twoReadings(String doubt, String otherOptions) {
        return new BadTrace(fit.lines.quote(fit.first) + " " + doubt + ": " + otherOptions + " reads it so, and "
                + layout.columnsOption() + " does not");
    }

    private String columnsOption(ColumnOrder columns) {
        return layout.withColumns(columns).columnsOption();
    }
}
