package dev.tagline.rtl.synthesis;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** The steps that ABC maps logic with, and how to read its figures, which it gives only as text. */
final class Abc {
    /** ABC's usual steps gain a little, and take ten times as long on a tag queue. */
    static final String MAP = "strash;dc2;&get -n;&sopb;&st;&nf;&put;topo";

    static final String SIZE = "buffer -p;upsize;dnsize";

    private static final Pattern DEPTH = Pattern.compile("\\blev *= *(\\d+)");
    private static final Pattern PICOSECONDS = Pattern.compile("Delay *= *([\\d.]+) ps");

    private Abc() {}

    /** From {@code print_stats}. */
    static int depth(String log) throws IOException {
        return Integer.parseInt(last(DEPTH, log));
    }

    /** From {@code stime}. */
    static BigDecimal nanos(String log) throws IOException {
        return rounded(new BigDecimal(last(PICOSECONDS, log)).movePointLeft(3));
    }

    /** The first group of the last match. */
    static String last(Pattern pattern, String log) throws IOException {
        return pattern.matcher(log)
                .results()
                .reduce((earlier, later) -> later)
                .map(last -> last.group(1))
                .orElseThrow(() -> new IOException("yosys printed no line like '" + pattern + "'"));
    }

    static BigDecimal rounded(BigDecimal figure) {
        return figure.setScale(3, RoundingMode.HALF_EVEN);
    }
}
