package dev.tagline.trace.text.detect;

import dev.tagline.trace.Batch;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Span;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text trace's format and layout, and where its records start, as told from its first lines and the options. */
public final class Detection {
    /** Fewer lines without a '#', among many records with one, are a title or a total and not the trace. */
    private static final int FEWEST_UNMARKED = 4;

    private final Fit fit;
    private final TextFormat format;
    private final RecordLayout layout;
    private final Titles titles;
    private final Doubts doubts;
    /** Goes on weighing the radix after the sample, until an address has a letter. */
    private @Nullable RadixEvidence radixEvidence;

    private Detection(Fit fit, boolean formatGiven, Overrides overrides) {
        this.fit = fit;
        if (!fit.ties.isEmpty()) {
            throw new BadTrace(fit.lines.quote(fit.first) + " could be " + fit.format.name() + " or "
                    + String.join(" or ", fit.ties) + "; name the format with --input-format");
        }
        doubts = new Doubts(fit, overrides, formatGiven);
        if (fit.readable > 0) {
            doubts.check();
            radixEvidence = doubts.radixInDoubt ? new RadixEvidence() : null;
        }
        layout = formatGiven ? fit.layout : SizeDoubts.guarded(fit);
        titles = new Titles(fit);
        format = formatGiven || keepsItsName(fit) ? fit.format : NamedFormats.PLAIN;
    }

    /** Reads the start of a trace. With a format given, no other is tried. */
    public static Detection of(Span span, @Nullable TextFormat given, Overrides overrides) {
        FirstLines text = new FirstLines(span);
        Fit fit = text.startsWithManyComments() ? fitMarked(text, given, overrides) : null;
        if (fit == null) {
            text.stepOverComments();
            fit = fitUnmarked(text, given, overrides);
        }
        return new Detection(fit, given != null, overrides);
    }

    private static Fit fitUnmarked(FirstLines text, @Nullable TextFormat given, Overrides overrides) {
        Separation separation = new Separation(text, false, given, overrides);
        if (separation.isEmpty()) {
            throw new BadTrace("the trace has no accesses: it is empty, or has only blank lines and comments");
        }
        Fit fit = separation.best();
        if (text.position() == 0 && (fit == null || fit.lines.count(FEWEST_UNMARKED) < FEWEST_UNMARKED)) {
            Fit marked = fitMarked(text, given, overrides);
            fit = fit == null || (marked != null && 2 * marked.readable > SampleLines.FEW) ? marked : fit;
        }
        if (fit != null && (given != null || !fit.lines.isBinary(fit.first))) {
            return fit;
        }
        Fit forced = new Fitter(separation.likeliest(), given, overrides).forced();
        boolean headed = forced.basis == Fit.Basis.HEADER && forced.header.namesBoth();
        if (given == null && overrides.columns() == null && (!headed || fit != null)) {
            throw Advice.unknownFormat(separation.likeliest(), overrides);
        }
        return forced;
    }

    /** Some courses start every record with a '#'. Such lines are records only where no other line is. */
    private static @Nullable Fit fitMarked(FirstLines text, @Nullable TextFormat given, Overrides overrides) {
        Fit fit = new Separation(text, true, given, overrides).best();
        return fit != null && 2 * fit.readable > fit.body() && 2 * fit.first <= fit.readable ? fit : null;
    }

    /** A table that has only borrowed a format's words is plain. */
    private static boolean keepsItsName(Fit fit) {
        RecordLayout usual = fit.format.usualLayout();
        return fit.format == NamedFormats.GAME
                || fit.format == NamedFormats.LACKEY
                || (fit.layout.columns().toString().equals(usual.columns().toString())
                        && fit.layout.sizeRadix() == usual.sizeRadix());
    }

    public TextFormat format() {
        return format;
    }

    public RecordLayout recordLayout() {
        return layout;
    }

    /** The column and radix that were taken for the address; empty if they are those that the format fixes. */
    public String description() {
        RecordLayout usual = format.usualLayout();
        int column = layout.numberOf(layout.columnOf(Role.ADDRESS));
        boolean fixed = format != NamedFormats.PLAIN
                && column == usual.numberOf(usual.columnOf(Role.ADDRESS))
                && layout.radix() == usual.radix();
        String what = format == NamedFormats.BLOCKS ? " block numbers" : " addresses";
        return fixed ? "" : layout.radixName() + what + " in column " + column;
    }

    /** The position after the titles. */
    public long start() {
        return titles.count == 0 ? fit.lines.source.position() : fit.lines.positionAfter(titles.count - 1);
    }

    public long linesAbove() {
        return titles.count == 0
                ? fit.lines.source.linesAbove()
                : fit.lines.line(titles.count - 1).lastNumber();
    }

    public int bytesPerLine() {
        return fit.lines.bytesPerLine();
    }

    /** Whether most of the sampled lines cannot be read. */
    public boolean isMostlyBad() {
        return fit.isMostlyBad();
    }

    /** Whether any of the sampled records is an instruction fetch. */
    public boolean hasFetches() {
        return fit.fetches;
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (titles.count > 0) {
            notes.add(titles.note());
        }
        notes.addAll(doubts.notes);
        return notes;
    }

    /** Refuses a trace whose addresses come to look decimal or binary only after the sample. Takes batches in order. */
    public void checkRadix(Batch batch) {
        for (int i = 0; i < batch.size() && radixEvidence != null; i++) {
            radixEvidence.add(batch.addresses()[i]);
            if (radixEvidence.radix() != RecordLayout.HEX) {
                throw doubts.radixRefusal(radixEvidence.radix(), radixEvidence.count());
            }
            radixEvidence = radixEvidence.isSettledAsHex() ? null : radixEvidence;
        }
    }
}
