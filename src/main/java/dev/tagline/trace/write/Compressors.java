package dev.tagline.trace.write;

import dev.tagline.trace.input.Compression;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Opens the writer of each compression. */
public final class Compressors {
    private static final int BUFFER_BYTES = 1 << 16;

    private Compressors() {}

    /** A stream that compresses into another, and closes it when it is closed. */
    public static OutputStream open(Compression compression, OutputStream out) throws IOException {
        return switch (compression) {
            case NONE -> out;
            case GZIP -> new GZIPOutputStream(out, BUFFER_BYTES);
            case BZIP2 -> new BZip2CompressorOutputStream(out);
            case XZ -> new XzOutput(out);
            case ZSTD -> {
                Compression.loadZstd();
                yield new ZstdOutput(out);
            }
        };
    }
}
