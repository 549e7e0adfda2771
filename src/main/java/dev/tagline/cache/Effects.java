package dev.tagline.cache;

/** What the latest {@link Cache#access(long, int, int)} did. A choice of sectors has a bit for each sector of a line. */
public final class Effects {
    int set;
    int way;
    long touched;
    long fetched;
    long writtenBack;
    long victim;

    Effects() {}

    public int set() {
        return set;
    }

    /** The way that holds the access's line, or {@link Policy#BYPASS} if none does. */
    public int way() {
        return way;
    }

    public long touched() {
        return touched;
    }

    /** The sectors read from the next level, a bypassing read's included. */
    public long fetched() {
        return fetched;
    }

    /** The victim's dirty sectors. */
    public long writtenBack() {
        return writtenBack;
    }

    /** The address of the line that was written back, if one was. */
    public long victim() {
        return victim;
    }
}
