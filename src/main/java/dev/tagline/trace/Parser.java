package dev.tagline.trace;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Span;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Prefixes;
import java.lang.ref.Reference;

/** One thread's buffers for one reader. See {@link TraceReader#claim}. */
public final class Parser {
    public final Span span;
    public final Collector out;
    public final Window window = new Window();
    public final Cells cells = new Cells(window);
    public final Prefixes prefixes = new Prefixes();

    /** The claimed chunk, as positions in the trace. */
    public long from;

    public long to;

    /** Whether the chunk has a line whose cells may be quoted. */
    public boolean hasQuotes;

    private final Decoder decoder;

    Parser(Decoder decoder, Span span, ReadOptions options) {
        this.decoder = decoder;
        this.span = span;
        this.out = new Collector(options, decoder.addressing());
    }

    /** Fills the batch that was just claimed with this parser. A fault waits in the batch until it is accepted. */
    public void parse(Batch batch) {
        if (batch.log.failure == null) {
            out.fill(batch);
            try {
                decoder.parse(this);
            } catch (BadTrace fault) {
                batch.log.failure = new ChunkLog.Fault(0, fault.reason());
            } finally {
                // The window's memory is freed with it.
                Reference.reachabilityFence(window);
            }
        }
    }
}
