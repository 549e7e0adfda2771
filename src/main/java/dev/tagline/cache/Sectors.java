package dev.tagline.cache;

import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/** A valid and a dirty bit for each sector of each line. A choice of sectors has a bit for each sector of a line. */
public final class Sectors {
    /** The valid bits, with the dirty bits above them where both fit a word. An access then reads and writes one field. */
    private final Ram bits;

    /** The dirty bits of a line with more than 32 sectors. */
    private final Ram wideDirty;

    private final int count;
    private final int offsetMask;
    private final int sectorLog;

    /** With one sector to a line it declares nothing, as {@link Tags} has those bits. */
    Sectors(Registers registers, Geometry geometry, Organisation organisation) {
        count = organisation.sectors(geometry);
        int ways = count > 1 ? geometry.ways() : 0;
        bits = registers.ram(isWide() ? "valid" : "valid_dirty", geometry.sets(), ways, isWide() ? count : 2 * count);
        wideDirty = registers.ram("dirty", geometry.sets(), isWide() ? ways : 0, count);
        offsetMask = geometry.lineBytes() - 1;
        sectorLog = Integer.numberOfTrailingZeros(organisation.sectorBytes(geometry));
    }

    long touched(long address, int bytes) {
        return touched(address, bytes, offsetMask, sectorLog);
    }

    long covered(long address, int bytes) {
        return covered(address, bytes, offsetMask, sectorLog);
    }

    /**
     * The sectors that so many bytes from an address lie in, up to the line's end. No bytes count as one.
     *
     * @param offsetMask the line's bytes, less one
     * @param sectorLog log2 of a sector's bytes
     */
    public static long touched(long address, int bytes, int offsetMask, int sectorLog) {
        int first = (int) address & offsetMask;
        return (2L << (lastByte(first, bytes, offsetMask) >>> sectorLog)) - (1L << (first >>> sectorLog));
    }

    /** Those of the touched sectors that the bytes cover wholly. */
    public static long covered(long address, int bytes, int offsetMask, int sectorLog) {
        int first = (int) address & offsetMask;
        int last = lastByte(first, bytes, offsetMask);
        int inSector = (1 << sectorLog) - 1;
        long raggedStart = (first & inSector) == 0 ? 0 : 1L << (first >>> sectorLog);
        long raggedEnd = (last & inSector) == inSector ? 0 : 1L << (last >>> sectorLog);
        return touched(address, bytes, offsetMask, sectorLog) & ~(raggedStart | raggedEnd);
    }

    long valid(int set, int way) {
        return bits.get(set, way) & Bits.low(count);
    }

    long dirty(int set, int way) {
        return isWide() ? wideDirty.get(set, way) : bits.get(set, way) >>> count;
    }

    void set(int set, int way, long validSectors, long dirtySectors) {
        bits.set(set, way, isWide() ? validSectors : validSectors | dirtySectors << count);
        if (isWide()) {
            wideDirty.set(set, way, dirtySectors);
        }
    }

    private boolean isWide() {
        return count > Integer.SIZE;
    }

    private static int lastByte(int first, int bytes, int offsetMask) {
        return Math.min(offsetMask, first + Math.max(1, bytes) - 1);
    }
}
