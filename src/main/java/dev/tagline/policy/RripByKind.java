package dev.tagline.policy;

import dev.tagline.cache.Keys;
import dev.tagline.cache.Policy;
import dev.tagline.cache.Request;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Rereference;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;
import java.util.ArrayList;
import java.util.List;

/**
 * RRIP as a table: the user says what a read and a write predict, on a fill and on a hit. Behind a write-back cache a
 * write is often a line's last use for a while, and {@link Rrip} cannot act on that.
 */
public final class RripByKind implements Policy {
    /** A hit's rule is the RRPV to store, or one of these. */
    private static final int KEEP = -1;

    private static final int DOWN = -2;

    private final Request request;
    private final Planes rrpv;
    private final int readFill;
    private final int writeFill;
    private final int readHit;
    private final int writeHit;

    public RripByKind(Wiring wiring) {
        Keys keys = wiring.keys();
        request = wiring.request(Request.Field.WRITE);
        rrpv = wiring.perWay("rrpv", keys.integer("m", "bits per RRPV", 2, 1, 8));
        int far = (int) rrpv.maximum();
        readFill = keys.integer("read-fill", "RRPV of a line that a read fills", far - 1, 0, far);
        writeFill = keys.integer("write-fill", "RRPV of a line that a write fills", far - 1, 0, far);
        readHit = hitRule(keys, "read-hit", "RRPV after a read hit; down is one less", far);
        writeHit = hitRule(keys, "write-hit", "RRPV after a write hit; down is one less", far);
    }

    /** Whether an access writes is too irregular to branch on, so both rules run, one of them on no way. */
    @Override
    public void hit(int set, int way) {
        long written = request.isWrite() ? Ways.only(way) : 0;
        apply(writeHit, set, written);
        apply(readHit, set, Ways.only(way) ^ written);
    }

    @Override
    public int victim(int set) {
        return Rereference.victim(rrpv, set);
    }

    @Override
    public void fill(int set, int way) {
        rrpv.set(set, way, request.isWrite() ? writeFill : readFill);
    }

    private void apply(int rule, int set, long ways) {
        if (rule == DOWN) {
            rrpv.decrementSaturating(set, ways);
        } else if (rule != KEEP) {
            rrpv.setAll(set, ways, rule);
        }
    }

    private static int hitRule(Keys keys, String name, String meaning, int far) {
        List<String> words = new ArrayList<>();
        for (int value = 0; value <= far; value++) {
            words.add(Integer.toString(value));
        }
        words.addAll(List.of("keep", "down"));
        String word = keys.choice(name, meaning, words);
        return switch (word) {
            case "keep" -> KEEP;
            case "down" -> DOWN;
            default -> Integer.parseInt(word);
        };
    }
}
