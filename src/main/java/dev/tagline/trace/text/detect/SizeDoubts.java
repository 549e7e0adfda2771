package dev.tagline.trace.text.detect;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.XdinFormat;
import dev.tagline.trace.text.layout.Likeness;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** Refuses a sample whose third column, which only its place makes a size in hex, may be something else. */
final class SizeDoubts {
    /** A program uses few sizes. */
    private static final int MANY_SIZES = 16;

    private static final int TELLING_RISES = 5;
    private static final int TELLING_OVERSIZES = 3;
    /** Larger requests are a disk's, and come in whole sectors. */
    private static final int SECTOR_BYTES = 512;

    private final Fit fit;
    private final RecordSurvey survey;
    private final Overrides overrides;
    private final ColumnProfile sizes;
    private final boolean hex;

    SizeDoubts(Fit fit, Overrides overrides) {
        this.fit = fit;
        survey = fit.survey();
        this.overrides = overrides;
        sizes = survey.column(fit.layout.columnOf(Role.SIZE));
        hex = fit.layout.sizeRadix() == RecordLayout.HEX;
    }

    /** A third column that has been 0 in many records is no evidence of a size, and may yet turn out to be data. */
    static RecordLayout guarded(Fit fit) {
        if (fit.format != NamedFormats.XDIN || fit.basis != Fit.Basis.CUSTOM) {
            return fit.layout;
        }
        ColumnProfile sizes = fit.survey().column(fit.layout.columnOf(Role.SIZE));
        return sizes.numbers >= SampleLines.FEW && sizes.isBelow(1)
                ? fit.layout.withLikeness(Likeness.ZERO_SIZES)
                : fit.layout;
    }

    void check() {
        if (sizes.isLikeSizes() && sizes.isBelow(RecordLayout.DECIMAL) && !isForeign()) {
            return;
        }
        survey.widened();
        String columns = fit.layout
                .withColumns(fit.layout.columns().with(Role.SIZE, RecordSurvey.ABSENT))
                .columnsOption();
        String radix = Advice.radixOption(survey.column(fit.layout.columnOf(Role.ADDRESS)), overrides);
        String asSizes = columns + ",size" + radix;
        if (hex && areRoundOnlyInDecimal()) {
            throw new BadTrace(fit.lines.quote(fit.first) + " may have a decimal size, where xdin's are hex; " + asSizes
                    + " reads sizes as decimal, and --input-format xdin as hex");
        }
        if (areNoSizes()) {
            throw new BadTrace(fit.lines.quote(fit.first) + " may have data, a time or an address in its third column; "
                    + columns + ",-" + radix + " passes over it, " + asSizes
                    + " takes it for a size, and --input-format xdin for a size in hex");
        }
    }

    /** As 16 and 64 are. */
    private boolean areRoundOnlyInDecimal() {
        boolean anyPowerOfTwo = false;
        for (int i = 0; i < sizes.numbers; i++) {
            long size = sizes.value(i);
            if (size >= RecordLayout.DECIMAL && size % Long.BYTES != 0) {
                return false;
            }
            anyPowerOfTwo |= size >= RecordLayout.DECIMAL && Long.bitCount(size) == 1;
        }
        return anyPowerOfTwo && !sizes.isHexSpelled();
    }

    private boolean areNoSizes() {
        int oversizes = 0;
        int zeros = 0;
        int unusual = 0;
        long largest = 0;
        for (int i = 0; i < sizes.numbers; i++) {
            long size = hex ? sizes.hexValue(i) : sizes.value(i);
            oversizes += size < 0 || (hex && size > XdinFormat.MOST_BYTES) ? 1 : 0;
            zeros += size == 0 ? 1 : 0;
            if (Long.bitCount(size) > 1 && size % SECTOR_BYTES != 0) {
                unusual++;
                largest = Math.max(largest, size);
            }
        }
        if (oversizes >= TELLING_OVERSIZES || (unusual > 0 && sizes.onlyGrows() && sizes.distinct() >= TELLING_RISES)) {
            return true;
        }
        boolean foreign = isForeign() || 10 * zeros > sizes.numbers;
        boolean varied = unusual > MANY_SIZES && sizes.distinct() > MANY_SIZES;
        boolean large = unusual >= TELLING_OVERSIZES && largest > SECTOR_BYTES;
        return (varied && large) || (foreign && (varied || large));
    }

    /** Dinero's own traces have small letters, spaces, and sizes that are not padded with zeros. */
    private boolean isForeign() {
        Cells first = survey.firstCells();
        return first.followsComma(1) || Character.isUpperCase(first.byteAt(0, 0)) || 2 * sizes.padded > sizes.numbers;
    }
}
