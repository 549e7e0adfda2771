package dev.tagline.trace.text.detect;

import dev.tagline.trace.Collector;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.RecordReader;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How well one format, in one layout, reads the sample. */
final class Fit {
    /** What chose the address's column, from the weakest reason to the strongest. */
    enum Basis {
        /** Nothing did, as several columns could be it. */
        NOTHING,
        /** The format's order, or how the column is spelled. */
        CUSTOM,
        HEADER,
        OPTION
    }

    private static final ReadOptions ANY_RECORD = ReadOptions.defaults(1).withoutSplitting();
    /** The largest size depends on the line size, which must not change what a file is taken for. */
    private static final ReadOptions ANY_SIZE = ReadOptions.defaults(1 << 20);

    final SampleLines lines;
    final Header header;
    final TextFormat format;
    final RecordLayout layout;
    final Basis basis;
    /** The names of the formats that read the sample as well as this one. */
    final List<String> ties = new ArrayList<>();

    /** The index of the first record. */
    int first;

    int readable;
    int typical;
    /** Whether any of the records is an instruction fetch. */
    boolean fetches;

    private final RecordReader reader;
    private final Collector scratch = new Collector(ANY_RECORD);
    private @Nullable RecordSurvey survey;

    Fit(SampleLines lines, Header header, TextFormat format, RecordLayout layout, Basis basis) {
        this.lines = lines;
        this.header = header;
        this.format = format;
        this.layout = layout;
        this.basis = basis;
        reader = new RecordReader(format, layout, ANY_SIZE);
        int count = lines.count(SampleLines.FEW);
        while (first < Math.min(count, SampleLines.MOST_TITLES + 1) && !canStart(first)) {
            first++;
        }
        if (first == Math.min(count, SampleLines.MOST_TITLES + 1)) {
            first = Math.min(header.index + 1, count - 1);
            return;
        }
        boolean spellingCounts = basis != Basis.OPTION && (basis != Basis.HEADER || format == NamedFormats.UCSD);
        for (int index = first; index < count; index++) {
            if (reads(index)) {
                readable++;
                Cells cells = lines.spareCells();
                typical += !spellingCounts || format.isTypical(cells) ? 1 : 0;
                fetches |= layout.operations().find(cells, layout.columnOf(Role.OP)) == Operations.FETCH;
            }
        }
    }

    /** The survey of the records, made only if a doubt needs it. */
    RecordSurvey survey() {
        if (survey == null) {
            survey = new RecordSurvey(lines, first, layout.columnOf(Role.OP), layout.operations());
        }
        return survey;
    }

    /** The sampled lines from the first record on. */
    int body() {
        return lines.count(SampleLines.FEW) - first;
    }

    boolean isMostlyBad() {
        return 2 * readable < body();
    }

    private boolean canStart(int index) {
        Cells cells = lines.cells(index);
        if (format.passesOver(cells)) {
            return format.isTypical(cells);
        }
        int operation = layout.columnOf(Role.OP);
        // Most lines of another format fail here, with no refusal to put into words.
        boolean hopeless = operation >= 0
                && layout.operations().find(cells, operation) == Operations.UNKNOWN
                && layout.operations().find(cells, layout.columnOf(Role.ADDRESS)) == Operations.UNKNOWN;
        return !hopeless && reads(index);
    }

    /** Whether a line is one of the format's, even one that is refused by name or that needs another radix. */
    private boolean reads(int index) {
        SampleLines.Line line = lines.line(index);
        try {
            return reader.read(lines.spareCells(), line.start(), line.end(), scratch) || !lines.marked;
        } catch (BadTrace bad) {
            Cells cells = lines.cells(index);
            int address = layout.columnOf(Role.ADDRESS);
            int operation = layout.columns().has(Role.OP)
                    ? layout.operations().find(cells, layout.columnOf(Role.OP))
                    : Operations.READ;
            if (line.isTooLong() || operation == Operations.UNKNOWN || !Numbers.isHex(cells, address)) {
                return false;
            }
            return operation == Operations.COPY_BACK
                    || operation == Operations.INVALIDATE
                    || (layout.radix() == RecordLayout.HEX && isTooLongForHex(cells, address));
        }
    }

    private static boolean isTooLongForHex(Cells cells, int column) {
        ColumnProfile cell = new ColumnProfile(column);
        cell.add(cells);
        return cell.tooLong > 0;
    }
}
