package dev.tagline.cache;

import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/** A valid and a dirty bit for each sector of each line. A choice of sectors has a bit for each sector of a line. */
public final class Sectors {
    private final Ram valid;
    private final Ram dirty;
    private final int offsetMask;
    private final int sectorLog;

    /** With one sector to a line it declares nothing, as {@link Tags} has those bits. */
    Sectors(Registers registers, Geometry geometry, Organisation organisation) {
        int count = organisation.sectors(geometry);
        valid = registers.ram("valid", geometry.sets(), count > 1 ? geometry.ways() : 0, count);
        dirty = registers.ram("dirty", geometry.sets(), count > 1 ? geometry.ways() : 0, count);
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
        return valid.get(set, way);
    }

    long dirty(int set, int way) {
        return dirty.get(set, way);
    }

    void set(int set, int way, long validSectors, long dirtySectors) {
        valid.set(set, way, validSectors);
        dirty.set(set, way, dirtySectors);
    }

    private static int lastByte(int first, int bytes, int offsetMask) {
        return Math.min(offsetMask, first + Math.max(1, bytes) - 1);
    }
}
