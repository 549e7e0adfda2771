package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides a zstd file at the ends of its frames, by following their headers (RFC 8878). From the first frame that is
 * too large or makes no sense, the rest is one section, whose decompressor says what is wrong with it.
 */
final class ZstdFrames implements Sections {
    private static final long FRAME_MAGIC = 0xFD2FB528L;
    /** A skippable frame's magic is this with any lowest four bits. */
    private static final long SKIPPABLE_MAGIC = 0x184D2A50L;

    private static final int LEAST_SECTION_BYTES = 1 << 15;
    private static final int MOST_FRAME_BYTES = 8 << 20;
    /** Each thread needs a window of its own. */
    private static final long MOST_WINDOW_BYTES = 8 << 20;

    private static final int BLOCK_HEADER_BYTES = 3;
    private static final int REPEATED_BYTE_BLOCK = 1;
    private static final long UNKNOWN = -1;

    private final SharedFile file;
    private final byte[] field = new byte[Long.BYTES];
    private long position;

    ZstdFrames(SharedFile file) {
        this.file = file;
    }

    @Override
    public @Nullable InputStream next() throws IOException {
        long from = position;
        while (position < file.size() && position - from < LEAST_SECTION_BYTES) {
            long end = frameEnd(position);
            position = end == UNKNOWN ? file.size() : Math.min(end, file.size());
        }
        return position == from ? null : Compression.ZSTD.decompress(file.stream(from, position));
    }

    private long frameEnd(long start) throws IOException {
        long magic = number(start, Integer.BYTES);
        long at = start + Integer.BYTES;
        if (isSkippable(magic)) {
            long length = number(at, Integer.BYTES);
            return length == UNKNOWN ? UNKNOWN : at + Integer.BYTES + length;
        }
        if (magic != FRAME_MAGIC) {
            return UNKNOWN;
        }
        int flags = (int) number(at++, 1) & 0xFF;
        boolean oneSegment = (flags & 0x20) != 0;
        int checksumBytes = (flags & 0x04) != 0 ? Integer.BYTES : 0;
        int dictionaryIdBytes = (1 << (flags & 3)) / 2;
        int contentSizeBytes = flags >>> 6 != 0 || oneSegment ? 1 << (flags >>> 6) : 0;
        long window = oneSegment ? number(at + dictionaryIdBytes, contentSizeBytes) : 1024L << (number(at++, 1) >>> 3);
        if (Long.compareUnsigned(window, MOST_WINDOW_BYTES) > 0) {
            return UNKNOWN;
        }
        at += dictionaryIdBytes + contentSizeBytes;
        while (at - start <= MOST_FRAME_BYTES) {
            long header = number(at, BLOCK_HEADER_BYTES);
            // A run of zeros reads as empty blocks, which would be slow to follow.
            if (header == UNKNOWN || header == 0) {
                return UNKNOWN;
            }
            boolean last = (header & 1) != 0;
            at += BLOCK_HEADER_BYTES + (((header >>> 1) & 3) == REPEATED_BYTE_BLOCK ? 1 : header >>> 3);
            if (last) {
                return at + checksumBytes;
            }
        }
        return UNKNOWN;
    }

    private static boolean isSkippable(long magic) {
        return (magic & ~0xFL) == SKIPPABLE_MAGIC;
    }

    /** A little-endian field of the file. */
    private long number(long at, int count) throws IOException {
        if (file.read(at, field, 0, count) != count) {
            return UNKNOWN;
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value |= (field[i] & 0xFFL) << (Byte.SIZE * i);
        }
        return value;
    }
}
