package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.format.TextFormat;
import dev.tagline.trace.text.layout.Overrides;
import dev.tagline.trace.text.layout.Separator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses what parts a file's cells: a tab, a semicolon or a comma alone where that reads the sample, or else any. */
final class Separation {
    private static final List<Separator> STRICT = List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA);
    /** How many of the sample's last lines tell whether a separator is worth a try. */
    private static final int TELLING_LINES = 8;

    private final SampleLines loose;
    /** The sample as each separator that its lines have would part it. */
    private final List<SampleLines> strict = new ArrayList<>();

    private final @Nullable TextFormat given;
    private final Overrides overrides;

    Separation(FirstLines text, boolean marked, @Nullable TextFormat given, Overrides overrides) {
        this.given = given;
        this.overrides = overrides;
        loose = new SampleLines(text, Separator.ANY, marked);
        for (Separator separator : isLackeys() ? List.<Separator>of() : STRICT) {
            if (isCommon(separator)) {
                strict.add(new SampleLines(text, separator, marked));
            }
        }
    }

    /** Lackey has a comma in every record, but spaces part its columns too. */
    private boolean isLackeys() {
        if (isEmpty()) {
            return false;
        }
        Cells last = loose.cells(loose.count(SampleLines.FEW) - 1);
        return NamedFormats.LACKEY.usualLayout().operations().find(last, 0) != Operations.UNKNOWN
                && NamedFormats.LACKEY.isTypical(last);
    }

    private boolean isCommon(Separator separator) {
        int count = loose.count(SampleLines.FEW);
        int with = 0;
        for (int index = Math.max(0, count - TELLING_LINES); index < count; index++) {
            with += loose.text(index).indexOf(separator.character()) >= 0 ? 1 : 0;
        }
        return (with > 0 && 2 * with >= Math.min(count, TELLING_LINES)) || opensQuotedCell(separator);
    }

    /** One long quoted cell may fill all the last lines. */
    private boolean opensQuotedCell(Separator separator) {
        return !isEmpty() && loose.textOfFew().contains(separator.character() + "\"");
    }

    boolean isEmpty() {
        return loose.count(1) == 0;
    }

    /** The sample as it is likeliest to be parted, for a file that no format reads. */
    SampleLines likeliest() {
        return strict.isEmpty() || strict.get(0).count(1) == 0 ? loose : strict.get(0);
    }

    @Nullable
    Fit best() {
        Fit best = null;
        for (SampleLines lines : strict) {
            Fit fit = new Fitter(lines, given, overrides).best();
            if (fit != null && !isPadded(fit)) {
                if (isConvincing(fit)) {
                    return fit;
                }
                best = best == null || fit.readable > best.readable ? fit : best;
            }
        }
        Fit any = new Fitter(loose, given, overrides).best();
        return best == null || (any != null && (any.readable > best.readable || any.typical > best.typical))
                ? any
                : best;
    }

    /** Whether it reads every record, or most of a table whose rows all have as many cells, so that the rest are bad. */
    private static boolean isConvincing(Fit fit) {
        if (fit.readable == fit.body()) {
            // Lines above the first record may be records that another separator reads.
            return fit.first == 0 || fit.basis == Fit.Basis.HEADER;
        }
        int width = fit.lines.cells(fit.first).width();
        boolean regular = 2 * fit.readable > fit.body();
        for (int index = fit.first; regular && index < fit.first + fit.body(); index++) {
            regular = fit.lines.cells(index).width() == width;
        }
        return regular;
    }

    /** Whether a table without a header has empty cells only to indent or align the others, as lackey does. */
    private static boolean isPadded(Fit fit) {
        if (fit.basis == Fit.Basis.HEADER || fit.basis == Fit.Basis.OPTION) {
            return false;
        }
        if (fit.format == NamedFormats.LACKEY) {
            return true;
        }
        boolean indented = true;
        for (int index = fit.first; indented && index < fit.first + fit.body(); index++) {
            indented = !fit.lines.cells(index).has(0);
        }
        return (indented && fit.body() > 1)
                || (fit.format == NamedFormats.GAME
                        && fit.lines.separator == Separator.TAB
                        && fit.lines.cells(fit.first).count() > GameFormat.COLUMNS);
    }
}
