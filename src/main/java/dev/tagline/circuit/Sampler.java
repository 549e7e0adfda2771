package dev.tagline.circuit;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Request;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/**
 * Remembers when, and by which signature, the recent lines of a few sets were last used, whether or not they are cached.
 *
 * <p>Each sampled set has a clock that counts its accesses, and a small set-associative table of its own. An access
 * takes over one entry: its line's, else an empty one, else the oldest of its row. A policy learns from what that entry
 * held.
 */
public final class Sampler {
    /** Reuse is followed for this many accesses to a set per way. */
    public static final int HISTORY_PER_WAY = 8;

    /** What {@link #forgetOlderThan} returns when it finds no such line. */
    public static final int NONE = -1;

    private static final int TAG_BITS = 10;

    private final Geometry geometry;
    private final Request request;
    private final int setBits;
    private final int slotBits;
    private final int rowBits;
    private final int entries;
    private final long stampMask;
    private final Ram clock;
    private final Ram valid;
    private final Ram tag;
    private final Ram signature;
    private final Ram stamp;

    // Wires: what the latest access found.
    private int row;
    private int time;
    private boolean reused;
    private boolean displaced;
    private int lastSignature;
    private int age;

    /** Declares the key {@code sampled}, and room for so many lines per way of each sampled set. */
    public Sampler(Wiring wiring, int signatureBits, int stampBits, int linesPerWay) {
        geometry = wiring.geometry();
        request = wiring.request(Request.Field.ADDRESS);
        setBits = Bits.toHold(geometry.sets()) - 1;
        slotBits = Math.min(setBits, wiring.keys().integer("sampled", "log2 of the sets that train", 5, 1, 12));
        rowBits = Bits.toHold(geometry.ways()) - 1;
        entries = ((linesPerWay * geometry.ways() - 1) >> rowBits) + 1;
        stampMask = Bits.low(stampBits);
        Registers registers = wiring.registers();
        int rows = slots() << rowBits;
        clock = registers.ram("sampler_clock", slots(), stampBits);
        valid = registers.ram("sampler_valid", rows, entries, 1);
        tag = registers.ram("sampler_tag", rows, entries, TAG_BITS);
        signature = registers.ram("sampler_signature", rows, entries, signatureBits);
        stamp = registers.ram("sampler_stamp", rows, entries, stampBits);
    }

    /** How many sets are sampled. */
    public int slots() {
        return 1 << slotBits;
    }

    /** A set is sampled if its number is its slot's bits over and over. That spreads the sample over every stride. */
    public boolean samples(int set) {
        return set >>> slotBits == (set & Bits.low(setBits - slotBits));
    }

    /** Which of the sampled sets this one is. */
    public int slot(int set) {
        return set & (slots() - 1);
    }

    /** Records the request, which is to a sampled set, under a signature. */
    public void record(int set, int requestSignature) {
        int hash = Signature.fold(geometry.tag(request.lineAddress()), TAG_BITS + rowBits);
        row = (slot(set) << rowBits) | (hash & (int) Bits.low(rowBits));
        int shortTag = hash >>> rowBits;
        time = (int) clock.get(slot(set));
        int entry = entryFor(shortTag);

        boolean occupied = valid.get(row, entry) != 0;
        reused = occupied && tag.get(row, entry) == shortTag;
        displaced = occupied && !reused;
        lastSignature = (int) signature.get(row, entry);
        age = ageOf(entry);

        valid.set(row, entry, 1);
        tag.set(row, entry, shortTag);
        signature.set(row, entry, requestSignature);
        stamp.set(row, entry, time);
        clock.set(slot(set), time + 1L);
    }

    /** When the request was recorded, by its set's clock. */
    public int time() {
        return time;
    }

    /** Whether the recorded request found its own line. */
    public boolean reused() {
        return reused;
    }

    /** Whether the recorded request pushed out another line, which had not been used again. */
    public boolean displaced() {
        return displaced;
    }

    /** The signature that last used the line that was reused or displaced. */
    public int lastSignature() {
        return lastSignature;
    }

    /** How many accesses to the set ago that was. */
    public int age() {
        return age;
    }

    /** Frees the first entry of the recorded request's row that is older than this, and returns its signature. */
    public int forgetOlderThan(int limit) {
        for (int entry = 0; entry < entries; entry++) {
            if (valid.get(row, entry) != 0 && ageOf(entry) > limit) {
                valid.set(row, entry, 0);
                return (int) signature.get(row, entry);
            }
        }
        return NONE;
    }

    private int entryFor(int shortTag) {
        int best = 0;
        long bestClaim = -1;
        for (int entry = 0; entry < entries; entry++) {
            boolean empty = valid.get(row, entry) == 0;
            if (!empty && tag.get(row, entry) == shortTag) {
                return entry;
            }
            long claim = empty ? Long.MAX_VALUE : ageOf(entry);
            if (claim > bestClaim) {
                best = entry;
                bestClaim = claim;
            }
        }
        return best;
    }

    private int ageOf(int entry) {
        return (int) ((time - stamp.get(row, entry)) & stampMask);
    }
}
