package dev.tagline.trace.text.detect;

import dev.tagline.trace.Formats;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** Suggests the options that may read a file. A suggestion is a guess, so it is only ever shown, never acted on. */
final class Advice {
    private static final int ABSENT = ColumnOrder.ABSENT;

    private Advice() {}

    /** The refusal of a sample that no format reads. */
    static BadTrace unknownFormat(SampleLines lines, Overrides overrides) {
        Header header = Header.in(lines);
        int count = lines.count(SampleLines.FEW);
        int first = Math.min(header.index + 1, count - 1);
        boolean binary = lines.isBinary(1);
        String found = binary
                ? "this is binary data, or UTF-16 without a byte-order mark"
                : lines.quote(first) + (lines.line(first).isTooLong() ? " is over 64 KiB" : " is not a record");
        String options = binary ? "" : options(lines, header, overrides);
        String help = options.isEmpty() ? "--columns describes any other layout, and " : options + " may read it; ";
        return new BadTrace("cannot tell the format: " + found + "; " + (binary ? "" : help) + "--input-format takes "
                + String.join(", ", Formats.names()));
    }

    /** The likeliest options for a sample; empty if no column could be the address. */
    static String options(SampleLines lines, Header header, Overrides overrides) {
        int from = header.index + 1;
        while (from < lines.count(SampleLines.FEW) && !Header.hasNumber(lines.cells(from))) {
            from++;
        }
        RecordSurvey survey = new RecordSurvey(lines, from, ABSENT, Operations.NONE).widened();
        ColumnProfile likeliest = survey.likeliestAddress(ABSENT);
        if (likeliest == null || (header.namesBoth() && !survey.isNumeric(header.find(Role.ADDRESS)))) {
            return "";
        }
        int address = survey.isNumeric(header.find(Role.ADDRESS)) ? header.find(Role.ADDRESS) : likeliest.column;
        OperationGuess guess = OperationGuess.in(lines, from, header);
        int operation = guess == null || guess.column == address ? ABSENT : guess.column;
        String words = guess == null || operation == ABSENT || guess.isPlain() ? "" : " " + guess.option();
        for (ColumnProfile other : survey.numeric()) {
            if (operation == ABSENT && other.column != address && other.isFlag()) {
                operation = other.column;
                words = " --ops read=0,write=1";
            }
        }
        if (header.namesBoth() && header.roleAt(operation) == Role.OP && !words.isEmpty()) {
            // The header has said all that --columns would.
            return words.strip() + radixOption(survey.column(address), overrides);
        }
        RecordLayout layout = NamedFormats.PLAIN.usualLayout().withLines(lines.separator, lines.marked);
        return options(survey, layout, operation, address, overrides) + words;
    }

    /** The options that take a column for the address. */
    static String options(RecordSurvey survey, RecordLayout layout, int operation, int address, Overrides overrides) {
        return layout.withColumns(survey.suggestion(operation, address)).columnsOption()
                + radixOption(survey.column(address), overrides);
    }

    /** The --radix that a column needs, after a space; empty if it needs none. */
    static String radixOption(ColumnProfile address, Overrides overrides) {
        int radix = RadixEvidence.radixOf(address);
        return radix == RecordLayout.HEX || overrides.radix() != null ? "" : " --radix " + radix;
    }
}
