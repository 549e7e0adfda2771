package dev.tagline.register;

import dev.tagline.register.host.WayHashes;

/** A tag for each way of each set, which can be searched. A search compares hash bytes, and reads a tag only where one matches. */
public final class TagRam {
    /** What a search returns when it finds nothing. */
    public static final int ABSENT = -1;

    private final Ram tags;
    private final WayHashes hashes;

    public TagRam(Registers registers, int sets, int ways, int width) {
        tags = registers.ram("tag", sets, ways, width);
        hashes = registers.wayHashes(sets, ways, width);
    }

    public long get(int set, int way) {
        return tags.get(set, way);
    }

    /** Writes a tag, which must fit the width. */
    public void set(int set, int way, long tag) {
        tags.set(set, way, tag);
        hashes.set(set, way, tag);
    }

    /** The way that the tag was written to, or {@link #ABSENT}. */
    public int find(int set, long tag) {
        for (long left = hashes.candidates(set, tag); left != 0; left = Cam.withoutFirst(left)) {
            int way = WayHashes.firstOf(left);
            if (tags.get(set, way) == tag) {
                return way;
            }
        }
        return ABSENT;
    }

    /** A way that probably holds the tag; the number of ways, or more, if none can. It takes no branch. */
    public int guess(int set, long tag, boolean byVector) {
        return hashes.guess(set, tag, byVector);
    }
}
