package dev.tagline.trace.binary;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;

/** The start of a packed trace. docs/formats.md gives the layout. */
public final class PackedHeader {
    public static final String FORMAT_NAME = "packed";
    public static final int BYTES = 20;

    /** 0x89, "TAGLN", CR, LF: no text starts so, and a transfer that changes line ends breaks it. */
    private static final long MAGIC = 0x0A0D4E4C47415489L;

    private static final int VERSION = 1;
    private static final int VERSION_AT = 8;
    private static final int ADDRESSING_AT = 12;
    private static final int CHECKSUM_AT = 16;
    /** By their numbers in the file. */
    private static final List<Addressing> ADDRESSINGS =
            List.of(Addressing.ADDRESSES, Addressing.RANGES, Addressing.BLOCKS);

    private PackedHeader() {}

    public static void write(ByteBuffer out, Addressing addressing) {
        out.putLong(MAGIC).putInt(VERSION).putInt(ADDRESSINGS.indexOf(addressing));
        out.putInt(checksum(out.slice(0, CHECKSUM_AT)));
    }

    /** Whether a trace starts with the magic, or so nearly that it must be a packed trace with damage. */
    public static boolean isIn(Window start) {
        int same = 0;
        for (int at = 0; at < Math.min(Long.BYTES, start.size()); at++) {
            same += start.byteAt(at) == ((MAGIC >>> (Byte.SIZE * at)) & 0xFF) ? 1 : 0;
        }
        return same >= Long.BYTES - 1;
    }

    static Addressing read(Window start) {
        if (!isIn(start)) {
            throw new BadTrace("this is not a packed trace: it lacks the magic bytes");
        }
        if (start.size() < BYTES) {
            throw new BadTrace("the packed trace is truncated in its header");
        }
        boolean intact = start.word(0) == MAGIC && start.intAt(CHECKSUM_AT) == checksum(start.slice(0, CHECKSUM_AT));
        long version = Integer.toUnsignedLong(start.intAt(VERSION_AT));
        if (version > VERSION) {
            throw new BadTrace("the packed trace is of version " + version + ", newer than the version " + VERSION
                    + " that this Tagline reads" + (intact ? "" : ", or its header is damaged"));
        }
        int addressing = start.intAt(ADDRESSING_AT);
        if (!intact || version < VERSION || addressing < 0 || addressing >= ADDRESSINGS.size()) {
            throw new BadTrace("the packed trace is damaged: its header does not match its checksum");
        }
        return ADDRESSINGS.get(addressing);
    }

    public static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
