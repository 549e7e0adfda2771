package dev.tagline.circuit;

import dev.tagline.cache.Request;
import dev.tagline.cache.Request.Field;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import java.util.List;

/** Sorts requests into classes for a policy to learn about: a hash of their memory region, their PC or their master. */
public final class Signature {
    private final Request request;
    private final boolean byPc;
    private final boolean byMaster;
    private final int regionBits;
    private final int bits;

    /** Declares the keys {@code by}, {@code region} and {@code signature}, the last with this default. */
    public Signature(Wiring wiring, int usualBits) {
        String by = wiring.keys().choice("by", "what a signature is made from", List.of("region", "pc", "master"));
        byPc = by.equals("pc");
        byMaster = by.equals("master");
        regionBits = wiring.keys().integer("region", "log2 of a region's bytes", 14, 0, 63);
        bits = wiring.keys().integer("signature", "bits per signature", usualBits, 1, 20);
        request =
                byMaster ? wiring.request(Field.MASTER, Field.WRITE) : wiring.request(byPc ? Field.PC : Field.ADDRESS);
    }

    public int bits() {
        return bits;
    }

    /** The signature of the request being decided. */
    public int get() {
        return fold(source(), bits);
    }

    /** What the signature is made from, for a policy with a hash of its own. */
    public long source() {
        if (byMaster) {
            return 2L * request.master() + (request.isWrite() ? 1 : 0);
        }
        return byPc ? request.pc() : request.lineAddress() >>> regionBits;
    }

    /** The XOR of all of a value's groups of so many bits. Each step doubles the groups that the lowest one holds. */
    static int fold(long value, int bits) {
        long folded = value;
        for (int step = 0; step < 6; step++) {
            folded ^= bits << step < Long.SIZE ? folded >>> (bits << step) : 0;
        }
        return (int) (folded & Bits.low(bits));
    }
}
