package dev.tagline.bench;

import dev.tagline.cache.Outcome;
import dev.tagline.common.Text;
import dev.tagline.pipeline.Payloads;
import dev.tagline.pipeline.RequestPort;
import dev.tagline.pipeline.Ticket;
import dev.tagline.pipeline.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Performs the requests, in trace order, on a flat memory, and holds the cache's responses to that. */
final class Scoreboard {
    final SparseMemory flat;

    private final Words words;
    private final long[] sequenceOfId;
    private final long[] addressOfId;
    private final int[] spanOfId;

    /** For each id, what the response's data port should carry within the request's span. */
    private final long[] expected;

    private long sequence;
    private @Nullable String firstError;

    Scoreboard(Words words, int ids) {
        this.words = words;
        flat = new SparseMemory(words);
        sequenceOfId = new long[ids];
        addressOfId = new long[ids];
        spanOfId = new int[ids];
        expected = new long[ids * words.perRequest()];
    }

    /** Notes the next request. */
    void expect(RequestPort request) {
        int id = Ticket.id(request.ticket());
        int write = request.ticket() & Outcome.WRITE;
        long address = request.address();
        int span = words.span(address, request.length());
        sequenceOfId[id] = ++sequence;
        addressOfId[id] = address;
        spanOfId[id] = span;
        long line = flat.wordAt(address) & -words.perLine();
        if (!words.inRanges()) {
            perform(id, line, span, words.first(span), write);
            return;
        }
        for (int word = words.first(span); word <= words.last(span); word++) {
            perform(id, line, span, word, write);
        }
    }

    /** What the latest request has in a word of its data port, if it writes. */
    long written(int wordOfPort) {
        return words.madeFrom(sequence * words.perRequest() + wordOfPort);
    }

    void check(int ticket, Payloads payloads, long now) {
        int span = spanOfId[Ticket.id(ticket)];
        if (!words.inRanges()) {
            compare(ticket, payloads, span, words.first(span), now);
            return;
        }
        for (int word = words.first(span); word <= words.last(span); word++) {
            compare(ticket, payloads, span, word, now);
        }
    }

    Optional<String> firstError() {
        return Optional.ofNullable(firstError);
    }

    private void perform(int id, long line, int span, int word, int write) {
        long value;
        if (write == 0) {
            value = flat.get(line + word);
        } else {
            value = written(words.onPort(word));
            flat.set(line + word, value, words.inSpan(span, word));
        }
        expected[id * words.perRequest() + words.onPort(word)] = value;
    }

    private void compare(int ticket, Payloads payloads, int span, int word, long now) {
        int id = Ticket.id(ticket);
        long mask = words.inSpan(span, word);
        long right = expected[id * words.perRequest() + words.onPort(word)] & mask;
        long returned = payloads.data(ticket, word) & mask;
        if (returned != right && firstError == null) {
            firstError = "in cycle " + now + ", access " + Text.count(sequenceOfId[id]) + " (address 0x"
                    + Long.toHexString(addressOfId[id]) + ") returned 0x" + Long.toHexString(returned)
                    + (words.inRanges() ? " in word " + word + " of its line" : "")
                    + ", and a flat memory holds 0x" + Long.toHexString(right);
        }
    }
}
