package dev.tagline.bench;

import dev.tagline.pipeline.MemoryPort;
import dev.tagline.pipeline.Pipeline;
import dev.tagline.pipeline.Pointer;
import dev.tagline.pipeline.Timing;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;
import dev.tagline.pipeline.WritebackBuffer;
import java.util.Arrays;

/** The memory behind the cache. It takes a transfer every interval, and answers reads in order, after its latency. */
final class Memory implements MemoryPort {
    final SparseMemory contents;

    private final Timing timing;
    private final BackPressure backPressure;
    private final Words words;
    private final int entryMask;

    /** The reads under way: when each is due, or never for a free entry, and the line as it was when it was asked for. */
    private final long[] due;

    private final long[] lines;

    private int newest;
    private int oldest;
    private long freeFrom;

    Memory(Conditions conditions, Words words) {
        timing = conditions.timing();
        backPressure = conditions.backPressure();
        this.words = words;
        contents = new SparseMemory(words);
        due = new long[Pointer.rows(timing.mshrs())];
        lines = new long[due.length * words.perLine()];
        entryMask = due.length - 1;
        Arrays.fill(due, Testbench.NEVER);
    }

    int wires(long now) {
        return (now >= freeFrom ? backPressure.ready(Wires.MEMORY_REQUEST_READY, now) : 0)
                | (now >= due[oldest] ? Wires.MEMORY_RESPONSE_VALID : 0);
    }

    /** The first cycle in which a transfer that is on offer may be taken. */
    long freeFrom() {
        return freeFrom;
    }

    long nextResponse() {
        return due[oldest];
    }

    /** Takes the transfer that the pipeline offers. */
    void accept(Pipeline pipeline, int wires, long now) {
        freeFrom = now + timing.memoryInterval();
        if (Wires.has(wires, Wires.MEMORY_WRITE)) {
            write(pipeline.writes);
            return;
        }
        for (int word = 0; word < words.perLine(); word++) {
            lines[newest * words.perLine() + word] = contents.get(wordAddress(pipeline.mshrs.addressToSend(), word));
        }
        due[newest] = backPressure.delayed(Wires.MEMORY_RESPONSE_VALID, now + timing.memoryLatency());
        newest = (newest + 1) & entryMask;
    }

    @Override
    public long responseWord(int word) {
        return lines[oldest * words.perLine() + word];
    }

    void finishResponse() {
        due[oldest] = Testbench.NEVER;
        oldest = (oldest + 1) & entryMask;
    }

    private void write(WritebackBuffer buffer) {
        for (int word = 0; word < words.perLine(); word++) {
            if (buffer.writes(word)) {
                contents.set(wordAddress(buffer.addressToSend(), word), buffer.dataToSend(word));
            }
        }
    }

    private long wordAddress(long lineAddress, int word) {
        return lineAddress + (long) word * words.bytes();
    }
}
