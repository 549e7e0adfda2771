package dev.tagline.cache;

/** The {@link Outcome} of each access of a batch, at the same index. */
public final class OutcomeLog {
    byte[] flags = {};
    /** The two bytes of each outcome above its flags. Empty where every transfer is one line, and the flags tell them. */
    short[] traffic = {};

    /** The highest byte of each outcome. Empty unless the cache prefetches or classifies. */
    byte[] extras = {};

    private final boolean hasTraffic;
    private final boolean hasExtras;

    /** See {@link Organisation#needsSizes}. */
    public OutcomeLog(boolean hasTraffic) {
        this(hasTraffic, false);
    }

    public OutcomeLog(boolean hasTraffic, boolean hasExtras) {
        this.hasTraffic = hasTraffic;
        this.hasExtras = hasExtras;
    }

    /** Makes room for so many outcomes. The old ones may be lost. */
    public void reserve(int capacity) {
        if (flags.length < capacity) {
            flags = new byte[capacity];
            traffic = new short[hasTraffic ? capacity : 0];
            extras = new byte[hasExtras ? capacity : 0];
        }
    }

    public int get(int index) {
        return flags[index]
                | (hasTraffic ? Short.toUnsignedInt(traffic[index]) << Byte.SIZE : 0)
                | (hasExtras ? extras[index] << Outcome.EXTRAS_SHIFT : 0);
    }

    public void set(int index, int outcome) {
        flags[index] = (byte) outcome;
        if (hasTraffic) {
            traffic[index] = (short) (outcome >>> Byte.SIZE);
        }
        if (hasExtras) {
            extras[index] = (byte) (outcome >>> Outcome.EXTRAS_SHIFT);
        }
    }

    /** A log of flags alone, in the caller's array. */
    public static OutcomeLog of(byte[] flags) {
        OutcomeLog log = new OutcomeLog(false);
        log.flags = flags;
        return log;
    }

    boolean hasTraffic() {
        return hasTraffic;
    }

    boolean hasExtras() {
        return hasExtras;
    }
}
