package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Formats;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.BadTrace;
import java.util.ArrayList;
import java.util.List;

/** Tells a text trace's format from its first lines, and where its records start. */
public final class Detection {
    private static final int MOST_TITLE_LINES = 30;

    /** How well a format reads the sample. {@code first} is the index of its first record. */
    private record Fit(TextFormat format, int first, int typical, int readable) {
        int rank() {
            return (typical << Short.SIZE) + 2 * readable + (format.isNamedByHeader() ? 1 : 0);
        }
    }

    private final FirstLines sample;
    private final List<FirstLines.Line> lines;
    private final Collector scratch = new Collector(ReadOptions.defaults(1).withoutSplitting());
    private final Fit fit;
    private final int titles;

    public Detection(FirstLines sample, List<TextFormat> candidates) {
        this.sample = sample;
        lines = sample.lines();
        if (lines.isEmpty()) {
            throw new BadTrace("the trace has no accesses: it is empty, or has only blank lines and comments");
        }
        fit = candidates.size() == 1 ? fit(candidates.get(0)) : choose(candidates);
        titles = countTitles();
        if (titles > 0
                && format() instanceof OperationFirstFormat
                && headerAt(titles - 1).deniesSecondIsAddress(sample.cells(lines.get(fit.first())))) {
            throw new BadTrace(quote(lines.get(titles - 1)) + " does not name the address as the second column, where "
                    + format().name() + " has it");
        }
    }

    public TextFormat format() {
        return fit.format();
    }

    /** The position of the first line that is not a title. */
    long start() {
        return sample.positionOf(lines.get(titles));
    }

    long linesAbove() {
        return lines.get(titles).number() - 1;
    }

    int bytesPerLine() {
        return sample.bytesPerLine();
    }

    List<String> notes() {
        if (titles == 0) {
            return List.of();
        }
        FirstLines.Line first = lines.get(0);
        FirstLines.Line last = lines.get(titles - 1);
        String which = titles == 1 ? "line " + first.number() : "lines " + first.number() + " to " + last.number();
        return List.of("skipped " + which + " as a title or header: " + Text.quoted(sample.text(first))
                + (titles == 1 ? "" : " to " + Text.quoted(sample.text(last))));
    }

    private Fit choose(List<TextFormat> candidates) {
        List<TextFormat> tied = new ArrayList<>();
        Fit best = new Fit(candidates.get(0), 0, 0, 0);
        for (TextFormat candidate : candidates) {
            Fit next = fit(candidate);
            if (next.typical() == lines.size()) {
                // No line is typical of two formats.
                return next;
            }
            if (next.rank() > best.rank()) {
                best = next;
                tied.clear();
            }
            if (next.rank() == best.rank()) {
                tied.add(candidate);
            }
        }
        if (best.readable() == 0 || isBinary(best.first())) {
            throw unknown();
        }
        if (tied.size() > 1) {
            throw new BadTrace(quote(lines.get(best.first())) + " could be "
                    + String.join(" or ", TextFormats.namesOf(tied)) + "; name the format with --input-format");
        }
        return best;
    }

    private BadTrace unknown() {
        FirstLines.Line last = lines.get(lines.size() - 1);
        if (PlainFormat.isAmbiguous(sample.cells(last))) {
            return new BadTrace(quote(last) + " has " + PlainFormat.AMBIGUITY);
        }
        boolean headed = lines.size() > 1 && headerAt(0).namesColumns();
        FirstLines.Line first = lines.get(headed ? 1 : 0);
        String found = isBinary(1)
                ? "this is binary data, or UTF-16 without a byte-order mark"
                : quote(first) + (isTooLong(first) ? " is over 64 KiB" : " is not a record");
        return new BadTrace(
                "cannot tell the format: " + found + "; --input-format takes " + String.join(", ", Formats.names()));
    }

    private String quote(FirstLines.Line line) {
        return "line " + line.number() + ", " + Text.quoted(sample.text(line)) + ",";
    }

    private Fit fit(TextFormat candidate) {
        Header header = Header.NONE;
        for (int first = 0; first < Math.min(lines.size(), MOST_TITLE_LINES + 1); first++) {
            FirstLines.Line line = lines.get(first);
            TextFormat format = candidate.fittedTo(header, sample.cells(line));
            if (reads(format, line) && format.canStart(header, sample.cells(line))) {
                return score(format, first);
            }
            Header next = headerAt(first);
            header = next.namesColumns() || !header.namesColumns() ? next : header;
        }
        return new Fit(candidate, 0, 0, 0);
    }

    private Fit score(TextFormat format, int first) {
        int readable = 0;
        int typical = 0;
        for (FirstLines.Line line : lines.subList(first, lines.size())) {
            if (reads(format, line)) {
                readable++;
                typical += format.isTypical(sample.cells(line)) ? 1 : 0;
            }
        }
        return new Fit(format, first, typical, readable);
    }

    /** Whether a line is one of the format's records, even one that it refuses by name. */
    private boolean reads(TextFormat format, FirstLines.Line line) {
        try {
            Cells cells = sample.cells(line);
            int operation = format.operations.find(cells, 0);
            if (operation == Operations.COPY_BACK || operation == Operations.INVALIDATE) {
                cells.hex(1, "address");
            } else {
                format.read(cells, scratch);
            }
            return !isTooLong(line);
        } catch (BadTrace notThisFormat) {
            return false;
        }
    }

    private Header headerAt(int index) {
        return Header.of(sample.cells(lines.get(index)));
    }

    private int countTitles() {
        boolean headed = false;
        for (int index = 0; index < fit.first(); index++) {
            FirstLines.Line line = lines.get(index);
            if (!isTitle(line) || (headed && hasValue(line))) {
                return index;
            }
            headed |= headerAt(index).namesColumns();
        }
        return fit.first();
    }

    /** Under a header there may be a rule or a row of units, but a number or an operation marks a damaged record. */
    private boolean hasValue(FirstLines.Line line) {
        return sample.text(line).matches("(?s).*[0-9].*")
                || format().operations.find(sample.cells(line), 0) != Operations.UNKNOWN;
    }

    /** A line above the first record is a title unless it looks like a damaged record, which must not pass for one. */
    private boolean isTitle(FirstLines.Line line) {
        Cells record = sample.cells(lines.get(fit.first()));
        int columns = record.count();
        int firstLength = record.length(0);
        Cells cells = sample.cells(line);
        if (isTooLong(line) || cells.hasHexPrefix(0) || cells.hasHexPrefix(1)) {
            return false;
        }
        if (format().operations.find(cells, 0) != Operations.UNKNOWN) {
            return cells.count() > columns && !cells.text(1).matches(".*[0-9].*");
        }
        boolean numberFirst = cells.text(0).matches("[-+]?[0-9][^-/:]*");
        boolean addressSecond =
                cells.length(0) <= firstLength + 1 && cells.text(1).matches("(?=.*[0-9])\\p{XDigit}{2,}");
        return cells.count() != columns || !(numberFirst || addressSecond);
    }

    private static boolean isTooLong(FirstLines.Line line) {
        return line.end() - line.start() > TextDecoder.MOST_LINE_BYTES;
    }

    /** Whether any of the first few lines has a control character that no title would. */
    private boolean isBinary(int count) {
        for (FirstLines.Line line : lines.subList(0, count)) {
            for (char c : sample.text(line).toCharArray()) {
                if (c < '\t') {
                    return true;
                }
            }
        }
        return false;
    }
}
