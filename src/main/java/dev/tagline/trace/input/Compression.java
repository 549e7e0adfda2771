package dev.tagline.trace.input;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.XZInputStream;

/** The ways that a trace may be compressed. Each constant is a class of its own, so an unused library is not loaded. */
public enum Compression {
    NONE("") {
        @Override
        public InputStream decompress(InputStream in) {
            return in;
        }
    },
    GZIP(".gz") {
        @Override
        public InputStream decompress(InputStream in) {
            return new GzipMembers(in);
        }
    },
    BZIP2(".bz2") {
        @Override
        public InputStream decompress(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER_BYTES), true);
        }
    },
    XZ(".xz") {
        /** The program sets the run's pace, so it must not have to wait while the JVM warms up. */
        private static final int AHEAD_BYTES = 12 << 20;

        @Override
        public InputStream decompress(InputStream in) throws IOException {
            return new XZInputStream(
                    new BufferedInputStream(in, BUFFER_BYTES), MOST_XZ_KIB, BasicArrayCache.getInstance());
        }

        @Override
        Layer openLarge(SharedFile file, int threads) throws IOException {
            Optional<InputStream> program = XzProgram.start(file, threads);
            if (program.isPresent()) {
                return undivided(program.get(), threads, AHEAD_BYTES);
            }
            Optional<Sections> blocks = threads > 1 ? XzBlocks.of(file) : Optional.empty();
            return blocks.isPresent()
                    ? ReadAhead.start(label(), blocks.get(), threads, SECTION_BYTES)
                    : super.openLarge(file, threads);
        }
    },
    ZSTD(".zst") {
        /** As in zstd --long=31. */
        private static final int MOST_WINDOW_BITS = 31;

        @Override
        public InputStream decompress(InputStream in) throws IOException {
            loadZstd();
            return new ZstdInputStreamNoFinalizer(in, RecyclingBufferPool.INSTANCE).setLongMax(MOST_WINDOW_BITS);
        }

        @Override
        Layer openLarge(SharedFile file, int threads) throws IOException {
            return threads > 1
                    ? ReadAhead.start(label(), new ZstdFrames(file), threads, SECTION_BYTES)
                    : super.openLarge(file, 1);
        }
    };

    /** The content of each zstd frame or xz block that Tagline writes. */
    public static final int SECTION_BYTES = 4 << 20;

    static final int MOST_XZ_KIB = 1 << 20;

    private static final int BUFFER_BYTES = 1 << 16;
    /** A smaller file is read before a thread or a program would have paid for its start. */
    private static final int LEAST_LARGE_BYTES = 1 << 15;
    /** Each takes up to 12 MiB, and this many outrun the parsers and policies of most runs. */
    private static final int MOST_THREADS = 4;

    private final String suffix;

    Compression(String suffix) {
        this.suffix = suffix;
    }

    public abstract InputStream decompress(InputStream in) throws IOException;

    /** What a file's name asks for. */
    public static Compression forName(String name) {
        for (Compression compression : List.of(GZIP, BZIP2, XZ, ZSTD)) {
            if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
                return compression;
            }
        }
        return NONE;
    }

    /** Decompresses a stream as it is read. */
    Layer open(InputStream compressed) {
        try {
            return new OnDemand(label(), decompress(compressed));
        } catch (IOException failure) {
            throw Layer.explained(label(), failure);
        }
    }

    /** Decompresses a file, ahead of its reader if the run has more than one thread. */
    Layer open(SharedFile file, int threads) {
        try {
            return file.size() < LEAST_LARGE_BYTES || this == NONE
                    ? open(file.stream())
                    : openLarge(file, Math.min(threads, MOST_THREADS));
        } catch (IOException failure) {
            throw Layer.explained(label(), failure);
        }
    }

    Layer openLarge(SharedFile file, int threads) throws IOException {
        return undivided(decompress(file.stream()), threads, SECTION_BYTES);
    }

    Layer undivided(InputStream content, int threads, int aheadBytes) {
        return threads > 1
                ? ReadAhead.start(label(), Sections.only(content), 1, aheadBytes)
                : new OnDemand(label(), content);
    }

    String label() {
        return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
    }

    /** Loads zstd's native library, or says why it cannot. */
    public static void loadZstd() {
        try {
            Native.load();
        } catch (LinkageError failure) {
            throw new BadInputException(
                    "zstd needs to unpack and run a native library in the temporary folder "
                            + Text.escaped(System.getProperty("java.io.tmpdir"))
                            + ", and could not; name another with TAGLINE_JAVA_OPTIONS=-Djava.io.tmpdir=FOLDER,"
                            + " or pipe the trace through the zstd command",
                    failure);
        }
    }
}
