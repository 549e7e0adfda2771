package dev.tagline.trace.input;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The ways that a trace may be compressed. Each constant is a class of its own, so an unused library is not loaded. */
public enum Compression {
    NONE("") {
        @Override
        InputStream decompress(InputStream in) {
            return in;
        }

        @Override
        public OutputStream compress(OutputStream out) {
            return out;
        }
    },
    GZIP(".gz") {
        @Override
        InputStream decompress(InputStream in) throws IOException {
            // The JDK's reader ends in silence at a damaged later member, and at any member's end on a slow pipe.
            return GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get();
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return new GZIPOutputStream(out, 1 << 16);
        }
    },
    XZ(".xz") {
        private static final int MOST_KIB = 1 << 20;
        private static final int QUICK_PRESET = 1;

        @Override
        InputStream decompress(InputStream in) throws IOException {
            return new XZInputStream(in, MOST_KIB);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return new XZOutputStream(out, new LZMA2Options(QUICK_PRESET));
        }
    },
    ZSTD(".zst") {
        /** As in zstd --long=31. */
        private static final int MOST_WINDOW_BITS = 31;

        @Override
        InputStream decompress(InputStream in) throws IOException {
            loadZstd();
            return new ZstdInputStreamNoFinalizer(in).setLongMax(MOST_WINDOW_BITS);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            loadZstd();
            return new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
        }
    };

    /** Enough of a file's start to tell how it is compressed or encoded. */
    public static final int MAGIC_BYTES = 8;

    private static final String[][] UNSUPPORTED = {
        {"zip", "504b0304"}, {"bzip2", "425a68"}, {"7z", "377abcaf271c"}, {"lz4", "04224d18"}, {"rar", "526172211a07"}
    };

    private final String suffix;

    Compression(String suffix) {
        this.suffix = suffix;
    }

    abstract InputStream decompress(InputStream in) throws IOException;

    public abstract OutputStream compress(OutputStream out) throws IOException;

    static Compression of(byte[] head) {
        for (String[] other : UNSUPPORTED) {
            if (startsWith(head, other[1])) {
                throw new BadTrace("this is a " + other[0] + " file; unpack it first, or use gzip, xz or zstd");
            }
        }
        if (startsWith(head, "1f8b08")) {
            return GZIP;
        }
        if (startsWith(head, "fd377a585a00")) {
            return XZ;
        }
        // pzstd starts with a skippable frame.
        return startsWith(head, "28b52ffd") || startsWith(head, "502a4d18") ? ZSTD : NONE;
    }

    /** What a file's name asks for. */
    public static Compression forName(String name) {
        for (Compression compression : List.of(GZIP, XZ, ZSTD)) {
            if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
                return compression;
            }
        }
        return NONE;
    }

    static boolean startsWith(byte[] head, String hex) {
        byte[] magic = HexFormat.of().parseHex(hex);
        return Arrays.equals(head, 0, Math.min(head.length, magic.length), magic, 0, magic.length);
    }

    /** Why reading failed, for the user. */
    String explain(IOException failure) {
        if (this == NONE) {
            return Text.reason(failure);
        }
        String data = "the " + name().toLowerCase(Locale.ROOT) + " data is ";
        return failure instanceof EOFException
                ? data + "truncated"
                : data + "truncated or corrupt (" + Text.reason(failure) + ")";
    }

    static void loadZstd() {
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
