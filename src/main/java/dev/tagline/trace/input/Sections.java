package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A compressed file as runs of bytes that can be decompressed independently. */
@FunctionalInterface
interface Sections {
    /** Opens the next section's decompressor, which the caller closes; null after the last. One thread at a time. */
    @Nullable
    InputStream next() throws IOException;

    /** A file that cannot be divided. */
    static Sections only(InputStream whole) {
        return new Sections() {
            private boolean given;

            @Override
            public @Nullable InputStream next() {
                InputStream section = given ? null : whole;
                given = true;
                return section;
            }
        };
    }
}
