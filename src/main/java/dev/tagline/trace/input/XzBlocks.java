package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SeekableInputStream;
import org.tukaani.xz.SeekableXZInputStream;

/** Divides an xz file into its blocks, by the index at its end, for the Java decoder. */
final class XzBlocks implements Sections {
    private static final long LEAST_MEAN_BLOCK_BYTES = 1 << 18;
    /** Larger blocks come with large dictionaries, of which each thread would need its own. */
    private static final long MOST_BLOCK_BYTES = 24 << 20;

    private final SharedFile file;
    private final SeekableXZInputStream index;
    private final Queue<SeekableXZInputStream> idle = new ConcurrentLinkedQueue<>();
    private int block;

    private XzBlocks(SharedFile file) throws IOException {
        this.file = file;
        index = newDecoder();
    }

    /** The blocks, if there are several of a size that suits threads. */
    static Optional<Sections> of(SharedFile file) {
        try {
            XzBlocks blocks = new XzBlocks(file);
            int count = blocks.index.getBlockCount();
            boolean suits = count > 1
                    && blocks.index.length() / count >= LEAST_MEAN_BLOCK_BYTES
                    && blocks.index.getLargestBlockSize() <= MOST_BLOCK_BYTES;
            return suits ? Optional.of(blocks) : Optional.empty();
        } catch (IOException noIndex) {
            // Read from its start, the file gives what is intact, and then its fault.
            return Optional.empty();
        }
    }

    @Override
    public @Nullable InputStream next() throws IOException {
        if (block == index.getBlockCount()) {
            return null;
        }
        SeekableXZInputStream reused = idle.poll();
        SeekableXZInputStream decoder = reused == null ? newDecoder() : reused;
        decoder.seekToBlock(block);
        file.reach(index.getBlockCompPos(block));
        long blockBytes = index.getBlockSize(block++);
        return new BlockStream() {
            private long left = blockBytes;

            @Override
            public int read(byte[] into, int at, int most) throws IOException {
                if (left == 0) {
                    return -1;
                }
                int count = decoder.read(into, at, (int) Math.min(most, left));
                left -= count;
                return count;
            }

            @Override
            public void close() {
                idle.add(decoder);
            }
        };
    }

    private SeekableXZInputStream newDecoder() throws IOException {
        return new SeekableXZInputStream(new Cursor(), Compression.MOST_XZ_KIB, BasicArrayCache.getInstance());
    }

    /** One decoder's place in the file. */
    private final class Cursor extends SeekableInputStream {
        private long position;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int at, int most) throws IOException {
            int count = file.read(position, into, at, most);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public long length() {
            return file.size();
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public void seek(long to) throws IOException {
            if (to < 0) {
                throw new IOException("the index points before the file's start");
            }
            position = to;
        }
    }
}
