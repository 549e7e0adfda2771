package dev.tagline.trace.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a gzip file, one after another, past the zeros that tar and tapes pad them with. The JDK's reader will
 * not do: it ends in silence at a damaged later member, and at any member's end on a slow pipe.
 */
final class GzipMembers extends BlockStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_PADDING_MIB = 64;

    private final InputStream source;
    private @Nullable InputStream member;

    GzipMembers(InputStream compressed) {
        source = new BufferedInputStream(compressed, BUFFER_BYTES);
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
        while (member != null || skipPadding()) {
            if (member == null) {
                // It leaves the source just after the member, and frees its inflater there.
                member = GzipCompressorInputStream.builder()
                        .setInputStream(source)
                        .get();
            }
            int count = member.read(into, at, most);
            if (count >= 0) {
                return count;
            }
            member = null;
        }
        return -1;
    }

    /** Returns whether anything follows. */
    private boolean skipPadding() throws IOException {
        for (int zeros = 0; zeros <= MOST_PADDING_MIB << 20; zeros++) {
            source.mark(1);
            int next = source.read();
            if (next != 0) {
                source.reset();
                return next > 0;
            }
        }
        throw new IOException("over " + MOST_PADDING_MIB + " MiB of zeros follow a member");
    }

    @Override
    public void close() throws IOException {
        (member == null ? source : member).close();
    }
}
