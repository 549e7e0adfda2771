package dev.tagline.trace.write;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import java.io.IOException;
import java.io.OutputStream;

/** Writes zstd, a frame to a section. */
final class ZstdOutput extends SectionedOutput {
    private final OutputStream out;
    private final ZstdCompressCtx compressor = new ZstdCompressCtx().setChecksum(true);
    private final byte[] frame = new byte[(int) Zstd.compressBound(SECTION_BYTES)];

    ZstdOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    void writeSection(byte[] bytes, int count) throws IOException {
        out.write(frame, 0, compressor.compressByteArray(frame, 0, frame.length, bytes, 0, count));
    }

    @Override
    void finish(byte[] bytes, int count) throws IOException {
        try (out;
                compressor) {
            writeSection(bytes, count);
        }
    }
}
