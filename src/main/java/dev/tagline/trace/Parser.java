package dev.tagline.trace;

import java.lang.ref.Reference;

/** One thread's buffers for one reader. See {@link TraceReader#claim}. */
public final class Parser {
    final Span span;
    final Collector out;
    final Window window = new Window();
    final Cells cells = new Cells(window);
    final Prefixes prefixes = new Prefixes();

    /** The claimed chunk, as positions in the trace. */
    long from;

    long to;

    private final Decoder decoder;

    Parser(Decoder decoder, Span span, ReadOptions options) {
        this.decoder = decoder;
        this.span = span;
        this.out = new Collector(options);
    }

    /** Fills the batch that was just claimed with this parser. A fault waits in the batch until it is accepted. */
    public void parse(Batch batch) {
        if (batch.tally.failure == null) {
            out.fill(batch);
            try {
                decoder.parse(this);
            } catch (BadTrace fault) {
                batch.tally.failure = new Tally.Fault(0, fault.reason());
            } finally {
                // The window's memory is freed with it.
                Reference.reachabilityFence(window);
            }
        }
    }
}
