package dev.tagline.trace.binary;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Contents;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The start of a packed trace. docs/packed.md gives the layout.
 *
 * @param fetchesAside whether fetches are replayed only when --kinds asks, as the source's were; otherwise they were
 *     chosen when the trace was written, and count as data does
 */
public record PackedHeader(int version, Contents contents, boolean fetchesAside) {
    public static final String FORMAT_NAME = "packed";
    public static final int BYTES = 20;

    /** 0x89, "TAGLN", CR, LF: no text starts so, and a transfer that changes line ends breaks it. */
    private static final long MAGIC = 0x0A0D4E4C47415489L;

    private static final int LATEST_VERSION = 2;
    private static final int VERSION_AT = 8;
    private static final int ADDRESSING_AT = 12;
    private static final int FLAGS_AT = 14;
    private static final int CHECKSUM_AT = 16;

    private static final int HAS_MASTERS = 1;
    private static final int HAS_PCS = 2;
    private static final int FETCHES_ASIDE = 4;
    private static final int ALL_FLAGS = HAS_MASTERS | HAS_PCS | FETCHES_ASIDE;

    /** By their numbers in the file. */
    private static final List<Addressing> ADDRESSINGS =
            List.of(Addressing.ADDRESSES, Addressing.RANGES, Addressing.BLOCKS);

    /** Writes the latest version's header. A burst is stored as an address with a size that is never split. */
    public static void write(ByteBuffer out, Contents contents, boolean fetchesAside) {
        Addressing stored = contents.addressing() == Addressing.BURSTS ? Addressing.ADDRESSES : contents.addressing();
        int flags = (contents.masters() ? HAS_MASTERS : 0)
                | (contents.pcs() ? HAS_PCS : 0)
                | (fetchesAside ? FETCHES_ASIDE : 0);
        out.putLong(MAGIC).putInt(LATEST_VERSION);
        out.putShort((short) ADDRESSINGS.indexOf(stored)).putShort((short) flags);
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

    static PackedHeader read(Window start) {
        if (!isIn(start)) {
            throw new BadTrace("this is not a packed trace: it lacks the magic bytes");
        }
        if (start.size() < BYTES) {
            throw new BadTrace("the packed trace is truncated in its header");
        }
        boolean intact = start.word(0) == MAGIC && start.intAt(CHECKSUM_AT) == checksum(start.slice(0, CHECKSUM_AT));
        long version = Integer.toUnsignedLong(start.intAt(VERSION_AT));
        if (version > LATEST_VERSION) {
            throw new BadTrace("the packed trace is of version " + version + ", newer than the version "
                    + LATEST_VERSION + " that this Tagline reads" + (intact ? "" : ", or its header is damaged"));
        }
        int addressing = start.pairAt(ADDRESSING_AT);
        int flags = start.pairAt(FLAGS_AT);
        if (!intact || version == 0 || addressing >= ADDRESSINGS.size() || flags > (version == 1 ? 0 : ALL_FLAGS)) {
            throw new BadTrace("the packed trace is damaged: its header does not match its checksum");
        }
        if (version == 1) {
            return new PackedHeader(1, firstVersionContents(start, ADDRESSINGS.get(addressing)), false);
        }
        Contents contents =
                new Contents(ADDRESSINGS.get(addressing), (flags & HAS_MASTERS) != 0, (flags & HAS_PCS) != 0);
        return new PackedHeader(LATEST_VERSION, contents, (flags & FETCHES_ASIDE) != 0);
    }

    /** Only a game trace could give version 1 a master or a time, so a first block with either holds bursts. */
    private static Contents firstVersionContents(Window start, Addressing addressing) {
        if (start.size() < BYTES + PackedBlock.FIRST.headerBytes() || addressing != Addressing.ADDRESSES) {
            return new Contents(addressing, false, false);
        }
        boolean masters = !firstBlockHasOnly(start, PackedBlock.MASTER, 0);
        boolean times = !firstBlockHasOnly(start, PackedBlock.TIME, Double.doubleToLongBits(Double.NaN));
        return new Contents(masters || times ? Addressing.BURSTS : addressing, masters, false);
    }

    private static boolean firstBlockHasOnly(Window start, int column, long value) {
        return start.byteAt(BYTES + PackedBlock.widthAt(column)) == 0
                && start.word(BYTES + PackedBlock.baseAt(column)) == value;
    }

    PackedBlock layout() {
        return version == 1 ? PackedBlock.FIRST : PackedBlock.LATEST;
    }

    public static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
