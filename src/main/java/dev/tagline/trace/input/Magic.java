package dev.tagline.trace.input;

import java.util.Arrays;
import java.util.HexFormat;

/** Tells what a trace is wrapped in from its first bytes, without loading the code that unwraps it. */
final class Magic {
    /** Enough of a file's start to tell: a tar's header. */
    static final int HEAD_BYTES = 512;

    private static final int TAR_MAGIC_AT = 257;
    private static final int TAR_CHECKSUM_AT = 148;
    private static final int TAR_CHECKSUM_END = 156;

    private static final String[][] UNSUPPORTED = {
        {"zip", "504b0304"}, {"7z", "377abcaf271c"}, {"lz4", "04224d18"}, {"rar", "526172211a07"}
    };

    private Magic() {}

    static Compression compressionOf(byte[] head) {
        for (String[] other : UNSUPPORTED) {
            if (has(head, 0, other[1])) {
                throw new BadTrace("this is a " + other[0] + " file; unpack it first, or use gzip, bzip2, xz or zstd");
            }
        }
        if (has(head, 0, "1f8b08")) {
            return Compression.GZIP;
        }
        if (has(head, 0, "fd377a585a00")) {
            return Compression.XZ;
        }
        // "BZh" could start a title, so the start of a block's magic or of the end's must follow.
        if (has(head, 0, "425a68") && (has(head, 4, "31415926") || has(head, 4, "17724538"))) {
            return Compression.BZIP2;
        }
        boolean skippableFrame = has(head, 1, "2a4d18") && (head[0] & 0xF0) == 0x50;
        return skippableFrame || has(head, 0, "28b52ffd") ? Compression.ZSTD : Compression.NONE;
    }

    /** POSIX and GNU headers say "ustar". An older one is known only by its checksum. */
    static boolean isTar(byte[] head) {
        if (has(head, TAR_MAGIC_AT, "757374617200") || has(head, TAR_MAGIC_AT, "7573746172202000")) {
            return true;
        }
        if (head.length < HEAD_BYTES || (head[TAR_CHECKSUM_END - 1] != 0 && head[TAR_CHECKSUM_END - 2] != 0)) {
            return false;
        }
        int sum = 0;
        int stated = 0;
        for (int at = 0; at < HEAD_BYTES; at++) {
            boolean inChecksum = at >= TAR_CHECKSUM_AT && at < TAR_CHECKSUM_END;
            sum += inChecksum ? ' ' : head[at] & 0xFF;
            if (inChecksum && head[at] >= '0' && head[at] <= '7') {
                stated = 8 * stated + head[at] - '0';
            }
        }
        return sum == stated;
    }

    /** Whether there is a byte-order mark of UTF-16 or UTF-32. */
    static boolean isWideText(byte[] head) {
        return (has(head, 0, "fffe") || has(head, 0, "feff") || isUtf32(head)) && !startsAsInstruction(head);
    }

    static boolean isUtf32(byte[] head) {
        return has(head, 0, "fffe0000") || has(head, 0, "0000feff");
    }

    /** A ChampSim trace's first address may end in a mark's two bytes. In text, zeros and ones do not follow. */
    private static boolean startsAsInstruction(byte[] head) {
        return head.length > 9 && head[7] == 0 && (head[8] & 0xFE) == 0 && (head[9] & 0xFE) == 0 && head[6] == 0;
    }

    static boolean isWrapped(byte[] head) {
        return isTar(head) || compressionOf(head) != Compression.NONE || isWideText(head);
    }

    private static boolean has(byte[] head, int at, String hex) {
        byte[] magic = HexFormat.of().parseHex(hex);
        return head.length >= at + magic.length && Arrays.equals(head, at, at + magic.length, magic, 0, magic.length);
    }
}
