package dev.tagline.trace.text.detect;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.detect.Fit.Basis;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a second plausible reading of a sample. A refusal names the options that would give each. */
final class Doubts {
    /** With fewer records, how a column changes tells nothing. */
    static final int FEWEST_RECORDS = 8;

    /** What the user should know of a reading that stays. */
    final List<String> notes = new ArrayList<>();

    /** Whether the sample has not shown that the addresses are hex, so that later records may yet deny it. */
    boolean radixInDoubt;

    private final Fit fit;
    private final TextFormat format;
    private final RecordLayout layout;
    private final Overrides overrides;
    private final boolean formatGiven;
    private final int operationColumn;
    private final int addressColumn;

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
        OperationDoubts operations = new OperationDoubts(fit, overrides);
        if (fit.basis != Basis.OPTION) {
            checkHeading();
            if (fit.basis == Basis.NOTHING) {
                throw rivalry(fit.survey().widened().likeliestAddress(addressColumn));
            }
            if (!formatGiven) {
                operations.check();
                checkAddressColumn();
                if (format == NamedFormats.XDIN && fit.basis == Basis.CUSTOM) {
                    new SizeDoubts(fit, overrides).check();
                }
            }
        }
        if (format == NamedFormats.BLOCKS && !formatGiven) {
            checkBlocks();
        } else if (isRadixOpen()) {
            ColumnProfile addresses = fit.survey().widened().column(addressColumn);
            int radix = RadixEvidence.radixOf(addresses);
            if (radix != RecordLayout.HEX) {
                throw radixRefusal(radix, addresses.numbers);
            }
            radixInDoubt = !addresses.isHexSpelled();
        }
        if (!formatGiven) {
            notes.addAll(operations.notes());
        }
    }

    /** Whether nothing has yet said that the addresses are hex. */
    private boolean isRadixOpen() {
        if (formatGiven
                || overrides.radix() != null
                || format == NamedFormats.BLOCKS
                || fit.header.radixAt(addressColumn) != 0) {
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

    private void checkHeading() {
        Header header = fit.header;
        if (fit.basis == Basis.CUSTOM
                && header.index < fit.first
                && header.roleAt(operationColumn) == Role.OP
                && header.spans(fit.lines.cells(fit.first))
                && header.denies(Role.ADDRESS, addressColumn)) {
            throw new BadTrace(fit.lines.quote(header.index) + " names no address, and gives column "
                    + layout.numberOf(addressColumn) + " another name; "
                    + layout.withColumns(ColumnOrder.of()
                                    .with(Role.OP, operationColumn)
                                    .with(Role.ADDRESS, addressColumn))
                            .columnsOption()
                    + " takes it for the address all the same");
        }
    }

    private void checkAddressColumn() {
        if (fit.basis != Basis.CUSTOM
                || format == NamedFormats.GAME
                || format == NamedFormats.LACKEY
                || format == NamedFormats.BLOCKS) {
            return;
        }
        ColumnProfile address = fit.survey().column(addressColumn);
        boolean anyRival = false;
        for (ColumnProfile other : fit.survey().numeric()) {
            anyRival |= other != address && mayRival(other, address);
        }
        if (anyRival) {
            for (ColumnProfile other : fit.survey().widened().numeric()) {
                if (other != address && other.present >= address.present && outdoes(other, address)) {
                    throw rivalry(fit.survey().likeliestAddress(addressColumn));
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
        String own = Advice.options(fit.survey(), layout, operationColumn, addressColumn, overrides);
        if (rival == null) {
            return new BadTrace(fit.lines.quote(fit.first) + " does not line up with its header; " + own
                    + " takes column " + layout.numberOf(addressColumn) + " for the address");
        }
        String other = Advice.options(fit.survey(), layout, operationColumn, rival.column, overrides);
        String first = other + " takes column " + layout.numberOf(rival.column);
        String second = own + " takes column " + layout.numberOf(addressColumn);
        ColumnProfile address = fit.survey().column(addressColumn);
        boolean rivalFirst = rival.outscores(address);
        return new BadTrace(fit.lines.quote(fit.first) + " has more than one column that could be the address: "
                + (rivalFirst ? first + ", and " + second : second + ", and " + first));
    }

    private void checkBlocks() {
        ColumnProfile blocks = fit.survey().column(0);
        if (blocks.onlyBits == blocks.numbers
                && RadixEvidence.radixOf(fit.survey().widened().column(0)) == RecordLayout.BINARY) {
            throw new BadTrace(fit.lines.quote(fit.first) + " may be a binary address, as the lines have only 0 and 1;"
                    + " give --radix 2 --columns address, or --input-format blocks if they are decimal block numbers");
        }
        if (blocks.multiplesOf(Integer.BYTES) == blocks.numbers
                && fit.survey().widened().column(0).multiplesOf(Integer.BYTES) == blocks.numbers
                && blocks.distinct() > 2) {
            notes.add("read the numbers as block numbers, though they are word-aligned as addresses are"
                    + " (--radix 10 --columns address reads them as byte addresses)");
        } else if (2 * blocks.padded > blocks.numbers) {
            notes.add("read the numbers as decimal block numbers, though they start with zeros as addresses do"
                    + " (--radix 16 --columns address reads them as hex addresses)");
        }
    }
}
