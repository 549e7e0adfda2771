package dev.tagline.bench;

import dev.tagline.pipeline.MemoryPort;
import dev.tagline.pipeline.Mshrs;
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

    /** A block on its way from the write-back buffer. */
    private final long[] block;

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
        block = new long[contents.blockWords];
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

    /** Moves the data of the transfer that is about to be taken. */
    void moveData(Pipeline pipeline, int wires) {
        if (Wires.has(wires, Wires.MEMORY_WRITE)) {
            write(pipeline.writes);
        } else {
            read(pipeline.mshrs);
        }
    }

    /** Takes the transfer that these wires offer. */
    void accept(int wires, long now) {
        freeFrom = now + timing.memoryInterval();
        if (Wires.has(wires, Wires.MEMORY_WRITE)) {
            return;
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

    /** A sector that was not asked for comes back inverted, so that a cache which stores it is caught. */
    private void read(Mshrs mshrs) {
        long first = contents.wordAt(mshrs.addressToSend());
        int at = newest * words.perLine();
        for (int word = 0; word < words.perLine(); word += contents.blockWords) {
            contents.getBlock(first + word, lines, at + word);
        }
        for (int word = 0; words.inRanges() && word < words.perLine(); word++) {
            lines[at + word] ^= words.inSectors(~mshrs.sectorsToSend(), word);
        }
    }

    private void write(WritebackBuffer buffer) {
        int entry = buffer.oldest();
        long first = contents.wordAt(buffer.address(entry));
        if (!buffer.isWhole(entry)) {
            writePart(buffer, entry, first);
            return;
        }
        for (int start = 0; start < words.perLine(); start += contents.blockWords) {
            for (int word = 0; word < contents.blockWords; word++) {
                block[word] = buffer.data(entry, start + word);
            }
            contents.setBlock(first + start, block);
        }
    }

    private void writePart(WritebackBuffer buffer, int entry, long first) {
        for (int word = 0; word < words.perLine(); word++) {
            long mask = buffer.mask(entry, word);
            if (mask != 0) {
                contents.set(first + word, buffer.data(entry, word), mask);
            }
        }
    }
}
