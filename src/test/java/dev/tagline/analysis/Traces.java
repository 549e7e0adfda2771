package dev.tagline.analysis;

import dev.tagline.trace.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Random traces, fed in batches of random sizes. */
public final class Traces {
    public record Access(long address, boolean write, int master) {}

    private Traces() {}

    /** Reuse at all distances, among addresses that differ in low and in very high bits. */
    static List<Access> random(Random random, int length, int lines) {
        long[] pool = random.longs(lines)
                .map(bits -> random.nextBoolean() ? bits : (bits & 3) << 62 | random.nextInt(lines) * 64L)
                .toArray();
        var trace = new ArrayList<Access>();
        for (int i = 0; i < length; i++) {
            long address = pool[random.nextBoolean() ? i % lines : random.nextInt(1 + random.nextInt(lines))];
            trace.add(new Access(address ^ random.nextInt(64), random.nextInt(3) == 0, random.nextInt(5) - 1));
        }
        return trace;
    }

    static void feed(List<Access> trace, Random random, Consumer<Batch> sink) {
        var batch = new Batch();
        int from = 0;
        while (from < trace.size()) {
            int to = Math.min(trace.size(), from + random.nextInt(trace.size() + 1));
            batch.clear();
            trace.subList(from, to).forEach(access -> batch.add(access.address(), access.write(), access.master(), 0));
            sink.accept(batch);
            from = to;
        }
    }
}
