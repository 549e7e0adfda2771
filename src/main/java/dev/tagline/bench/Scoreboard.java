package dev.tagline.bench;

import dev.tagline.common.Text;
import dev.tagline.pipeline.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Performs the requests, in trace order, on a flat memory, and holds the cache's responses to that. */
final class Scoreboard {
    private final Words words;
    private final SparseMemory flat;
    private final long[] sequenceOfId;
    private final long[] addressOfId;
    private final long[] expectedOfId;

    private long sequence;
    private @Nullable String firstError;

    Scoreboard(Words words, int ids) {
        this.words = words;
        flat = new SparseMemory(words);
        sequenceOfId = new long[ids];
        addressOfId = new long[ids];
        expectedOfId = new long[ids];
    }

    /** Notes the next request, and returns the data that goes with it: 0 for a read. */
    long expect(int id, long address, int write) {
        long wordAddress = address & -words.bytes();
        sequenceOfId[id] = ++sequence;
        addressOfId[id] = address;
        if (write == 0) {
            expectedOfId[id] = flat.get(wordAddress);
            return 0;
        }
        expectedOfId[id] = words.madeFrom(sequence);
        flat.set(wordAddress, expectedOfId[id]);
        return expectedOfId[id];
    }

    void check(int id, long data, long now) {
        if (data != expectedOfId[id] && firstError == null) {
            firstError = "in cycle " + now + ", access " + Text.count(sequenceOfId[id]) + " (address 0x"
                    + Long.toHexString(addressOfId[id]) + ") returned 0x" + Long.toHexString(data)
                    + ", and a flat memory holds 0x" + Long.toHexString(expectedOfId[id]);
        }
    }

    Optional<String> firstError() {
        return Optional.ofNullable(firstError);
    }
}
