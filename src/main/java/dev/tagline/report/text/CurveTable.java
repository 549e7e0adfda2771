package dev.tagline.report.text;

import dev.tagline.analysis.ReuseCurve;
import dev.tagline.analysis.ReuseProfile;
import dev.tagline.common.Lazy;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.report.Records;
import java.io.PrintStream;
import java.util.List;

/** The hits of a fully associative LRU cache at each of some sizes, in lines. */
public record CurveTable(ReuseProfile profile, List<Integer> sizes) implements Listing {
    @Override
    public Records records() {
        ReuseCurve curve = profile.curve();
        return new Records(
                List.of("lines", "hits", "hit_rate", "size"),
                Lazy.map(sizes, lines -> List.of(lines, curve.hits(lines), curve.hitRate(lines), bytes(lines))));
    }

    @Override
    public void printTable(PrintStream out) {
        ReuseCurve curve = profile.curve();
        LongTable.print(
                out,
                List.of("Lines", "Size", "LRU hits", "Hit rate"),
                Lazy.map(
                        sizes,
                        lines -> List.of(
                                Text.count(lines),
                                Quantities.bytes(bytes(lines)),
                                Text.count(curve.hits(lines)),
                                Text.percent(curve.hitRate(lines)))));
    }

    private long bytes(int lines) {
        return (long) lines * profile.lineBytes();
    }
}
