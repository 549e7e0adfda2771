package dev.tagline.rtl.cosim;

import dev.tagline.waveform.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Picks the cycles in which resets cut episodes off. A missing reset shows only if its register is about to be set, so
 * this waits for a wire of the Java pipeline that has seldom been high at a cut, such as that of a dirty eviction.
 */
final class Aim {
    /** A wire is wanted until it has been high at one in this many cuts. */
    private static final int SHARE = 6;

    private final Map<String, Integer> cutsByWire = new HashMap<>();
    private int cuts;

    /** Whether to cut in this cycle. */
    boolean cuts(List<Signal> signals) {
        List<String> high = signals.stream()
                .filter(signal -> signal.width() == 1 && signal.chunk().applyAsLong(0) != 0)
                .map(Signal::name)
                .toList();
        if (high.stream().allMatch(wire -> cutsByWire.getOrDefault(wire, 0) * SHARE > cuts)) {
            return false;
        }
        high.forEach(wire -> cutsByWire.merge(wire, 1, Integer::sum));
        cuts++;
        return true;
    }
}
