package dev.tagline.trace.write;

import dev.tagline.trace.Batch;
import java.io.OutputStream;

/** Writes din or xdin. */
final class DineroWriter extends TextWriter {
    private final boolean extended;

    DineroWriter(OutputStream out, boolean extended) {
        super(out);
        this.extended = extended;
    }

    @Override
    void spell(Batch batch, int index) {
        put((extended ? "rw" : "01").charAt(batch.writes()[index]));
        put(' ');
        putHex(batch.addresses()[index]);
        if (extended) {
            // One byte is one access in any cache.
            put(' ');
            putHex(Math.max(1, batch.lengthAt(index)));
        }
    }
}
