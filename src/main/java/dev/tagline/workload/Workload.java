package dev.tagline.workload;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.Batch;
import dev.tagline.trace.write.TraceWriter;
import dev.tagline.workload.Phase.Strand;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A synthetic trace, made as it is read: phases one after another, each one pattern or several interleaved. */
public final class Workload {
    /** The GPU, so that a record of the game format has all its columns. */
    private static final int MASTER = 0x7a;

    private static final int BATCH_SIZE = 1 << 12;

    /** Each access is offered to every pattern of its phase. */
    private static final int MOST_INTERLEAVED = 1_000;

    private final Deque<Phase> phases = new ArrayDeque<>();
    private final long stride;
    private long made;

    /**
     * Checks the whole description before anything is made.
     *
     * @param phaseTexts each one or more of {@code name[:key=value]...}, joined by "+"
     * @param options values for the keys that a pattern leaves out
     * @param stride bytes from one block to the next
     */
    public Workload(List<String> phaseTexts, Map<String, List<String>> options, long stride, long seed) {
        this.stride = stride;
        Layout layout = new Layout(seed);
        Set<String> keysInUse = new HashSet<>();
        for (String phaseText : phaseTexts) {
            List<PatternKeys> mix = new ArrayList<>();
            for (String patternText : phaseText.split("\\+", -1)) {
                PatternKeys settings = PatternKeys.parse(patternText, options);
                keysInUse.addAll(settings.kind().keys());
                mix.add(settings);
            }
            if (mix.size() > MOST_INTERLEAVED) {
                throw new BadInputException("a phase interleaves at most " + Text.count(MOST_INTERLEAVED, "pattern")
                        + ", not " + Text.count(mix.size()));
            }
            phases.add(layout.phase(mix));
            if (layout.firstUnusedBlock() - 1 > Long.divideUnsigned(-1L, Math.max(4, stride))) {
                throw new BadInputException(Text.count(layout.firstUnusedBlock(), "block") + " at a stride of "
                        + Text.count(stride, "byte") + " do not fit in the address space");
            }
        }
        for (String option : options.keySet()) {
            if (!keysInUse.contains(option)) {
                throw new BadInputException("--" + option + " applies to none of these patterns");
            }
        }
    }

    /** Writes the whole trace, which can be done once. */
    public void writeTo(TraceWriter writer) throws IOException {
        Batch batch = new Batch();
        while (next(batch)) {
            writer.write(batch);
        }
        writer.finish();
    }

    /** Refills a batch with the next accesses, which arrive one time unit apart; false when there are no more. */
    boolean next(Batch batch) {
        batch.clear();
        while (!phases.isEmpty() && batch.size() < BATCH_SIZE) {
            Phase phase = phases.element();
            if (phase.isOver()) {
                phases.remove();
            } else {
                Strand strand = phase.takeTurn();
                batch.add(strand.nextBlock() * stride, strand.nextIsWrite(), MASTER, (double) made++);
            }
        }
        return batch.size() > 0;
    }
}
