package dev.tagline.cache;

import dev.tagline.common.Api;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;
import dev.tagline.register.TagRam;
import dev.tagline.register.Ways;

/** The tag RAM with its valid and dirty bits. A policy may read it. */
@Api
public final class Tags {
    final TagRam tags;
    private final Ram valid;
    private final Ram dirty;

    /** In a sectored cache, a line's valid and dirty bits are the OR of its sectors', and so are not billed. */
    Tags(Registers registers, Geometry geometry, boolean sectored) {
        Registers ofLines = sectored ? registers.aids() : registers;
        tags = new TagRam(registers, geometry.sets(), geometry.ways(), geometry.tagBits());
        valid = ofLines.ram("valid", geometry.sets(), geometry.ways());
        dirty = ofLines.ram("dirty", geometry.sets(), geometry.ways());
    }

    /** The way that holds a tag, or a negative number. */
    public int find(int set, long tag) {
        return tags.find(set, tag);
    }

    /** The tag in a valid way. */
    public long get(int set, int way) {
        return tags.get(set, way);
    }

    /** The ways that hold a line. They are always the lowest ones, as nothing invalidates a line. */
    public long validWays(int set) {
        return valid.get(set);
    }

    /** The ways whose line would be written back if it were evicted. */
    public long dirtyWays(int set) {
        return dirty.get(set);
    }

    void validate(int set, int way) {
        valid.set(set, valid.get(set) | Ways.only(way));
    }

    /** Takes the bit as a number, since whether an access writes is too irregular to branch on. */
    void orDirty(int set, int way, long dirtyBit) {
        dirty.set(set, dirty.get(set) | dirtyBit << way);
    }

    /** Puts a line in a way, and returns the dirty bit of the one that it replaces. */
    int replace(int set, int way, long tag, long dirtyBit) {
        long before = dirty.get(set);
        dirty.set(set, (before & ~Ways.only(way)) | dirtyBit << way);
        tags.set(set, way, tag);
        return (int) (before >>> way) & 1;
    }
}
