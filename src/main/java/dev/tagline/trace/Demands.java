package dev.tagline.trace;

import dev.tagline.common.Text;
import dev.tagline.trace.binary.PackedHeader;
import java.util.Optional;

/**
 * The columns that a run cannot do without. A missing one would read as zeros, and give a wrong result that looks right.
 *
 * @param mastersFor who needs masters, or empty
 * @param pcsFor who needs PCs, or empty
 */
public record Demands(String mastersFor, String pcsFor) {
    public static final Demands NONE = new Demands("", "");

    /** Why an open trace will not do, if it will not. */
    public Optional<String> unmetBy(TraceReader trace) {
        Contents contents = trace.contents();
        if (!mastersFor.isEmpty() && !contents.masters()) {
            return Optional.of(Text.escaped(mastersFor) + " needs masters, and " + lackOf(trace));
        }
        if (!pcsFor.isEmpty() && !contents.pcs()) {
            return Optional.of(Text.escaped(pcsFor) + " needs PCs, and " + lackOf(trace));
        }
        return Optional.empty();
    }

    private static String lackOf(TraceReader trace) {
        boolean variesByFile = !trace.layout().isEmpty() || trace.formatName().equals(PackedHeader.FORMAT_NAME);
        return variesByFile
                ? "this " + trace.formatName() + " trace has none"
                : trace.formatName() + " traces have none";
    }
}
