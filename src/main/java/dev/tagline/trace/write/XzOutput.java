package dev.tagline.trace.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.FinishableOutputStream;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2Options;

/**
 * Writes xz, a block to a section. The xz program gives blocks to threads only if their headers state their sizes, which
 * the library's writer leaves out. So the library compresses, and the container is written here.
 */
final class XzOutput extends SectionedOutput {
    private static final byte[] HEADER_MAGIC = {(byte) 0xFD, '7', 'z', 'X', 'Z', 0};
    private static final byte[] FOOTER_MAGIC = {'Y', 'Z'};
    /** Each block ends with the CRC-32 of its content. */
    private static final byte[] STREAM_FLAGS = {0, 1};

    private static final int HAS_BOTH_SIZES = 0xC0;
    private static final int QUICK_PRESET = 1;
    private static final int DICTIONARY_BYTES = 1 << 20;
    /** LZMA2's id, and its one byte of properties: the code for that dictionary. */
    private static final byte[] FILTER = {0x21, 1, 16};

    private final OutputStream out;
    private final LZMA2Options options = new LZMA2Options(QUICK_PRESET);
    private final Bytes body = new Bytes();
    private final Bytes blockSizes = new Bytes();
    private long blocks;

    XzOutput(OutputStream out) throws IOException {
        this.out = out;
        options.setDictSize(DICTIONARY_BYTES);
        Bytes flags = new Bytes();
        flags.writeBytes(STREAM_FLAGS);
        flags.putWord(flags.checksum());
        out.write(HEADER_MAGIC);
        flags.writeTo(out);
    }

    @Override
    void writeSection(byte[] bytes, int count) throws IOException {
        body.reset();
        FinishableOutputStream compressor =
                options.getOutputStream(new FinishableWrapperOutputStream(body), BasicArrayCache.getInstance());
        compressor.write(bytes, 0, count);
        compressor.finish();

        Bytes fields = new Bytes();
        fields.write(HAS_BOTH_SIZES);
        fields.putNumber(body.size());
        fields.putNumber(count);
        fields.writeBytes(FILTER);
        Bytes header = new Bytes();
        // The header's length in words, less one. It counts this byte, the padding and the checksum.
        header.write(fields.size() / Integer.BYTES + 1);
        fields.writeTo(header);
        header.seal();

        blocks++;
        blockSizes.putNumber((long) header.size() + body.size() + Integer.BYTES);
        blockSizes.putNumber(count);
        body.pad();
        body.putWord(checksum(bytes, count));
        header.writeTo(out);
        body.writeTo(out);
    }

    @Override
    void finish(byte[] bytes, int count) throws IOException {
        try (out) {
            if (count > 0) {
                writeSection(bytes, count);
            }
            Bytes index = new Bytes();
            index.write(0);
            index.putNumber(blocks);
            blockSizes.writeTo(index);
            index.seal();

            Bytes footer = new Bytes();
            footer.putWord(index.size() / Integer.BYTES - 1);
            footer.writeBytes(STREAM_FLAGS);
            // The footer's checksum goes before it.
            index.putWord(footer.checksum());
            index.writeTo(out);
            footer.writeTo(out);
            out.write(FOOTER_MAGIC);
        }
    }

    private static int checksum(byte[] bytes, int count) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, count);
        return (int) crc.getValue();
    }

    /** A part of the container, in xz's encodings. */
    private static final class Bytes extends ByteArrayOutputStream {
        /** Seven bits to a byte, lowest first; a high bit says that more follow. */
        void putNumber(long value) {
            long rest = value;
            for (; rest >= 0x80; rest >>>= 7) {
                write((int) rest | 0x80);
            }
            write((int) rest);
        }

        void putWord(int value) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                write(value >>> shift);
            }
        }

        void pad() {
            writeBytes(new byte[Math.floorMod(-count, Integer.BYTES)]);
        }

        int checksum() {
            return XzOutput.checksum(buf, count);
        }

        void seal() {
            pad();
            putWord(checksum());
        }
    }
}
