package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the sets of a reference cache share: the keys, the generator, the duel, the request, and what is learnt per signature. */
final class Shared {
    final String name;
    final int sets;
    final int ways;
    long draws;
    long psel;
    long droppedGhosts;
    long deficit = -1;
    long drought;
    long rewrites;
    Long backlog;
    Access request = new Access(0, 0, 0, 0);
    final Map<Long, Long> learnt = new HashMap<>();

    private final Map<String, String> keys = new HashMap<>();
    private final List<Long> libc = new ArrayList<>();
    private long lfsr;

    Shared(String policy, int sets, int ways) {
        this.sets = sets;
        this.ways = ways;
        String[] parts = policy.split("[:=]");
        name = parts[0];
        for (int i = 1; i < parts.length; i += 2) {
            keys.put(parts[i], parts[i + 1]);
        }
        lfsr = key("seed", 1);
        libc.add(lfsr);
        for (int i = 1; i < 34; i++) {
            libc.add(i < 31 ? libc.get(i - 1) * 16807 % 2147483647 : libc.get(i - 31));
        }
        for (long i = 0; i < key("skip", 0) + (is("rng", "libc") ? 310 : 0); i++) {
            draw();
        }
        draws = 0;
    }

    long key(String key, long fallback) {
        return keys.containsKey(key) ? Long.parseLong(keys.get(key)) : fallback;
    }

    boolean is(String key, String value) {
        return value.equals(keys.get(key));
    }

    /** The request's region, PC or master. */
    long source() {
        if (is("by", "master")) {
            return 2L * request.master() + (request.writes() ? 1 : 0);
        }
        return is("by", "pc") ? request.pc() : request.address() >>> key("region", 14);
    }

    static long fold(long value, long bits) {
        return value == 0 ? 0 : Long.remainderUnsigned(value, 1L << bits) ^ fold(value >>> bits, bits);
    }

    int drawWay() {
        return (int) (is("rng", "libc") ? draw() % ways : draw() / 65536 * ways / 65536);
    }

    boolean drawRare() {
        return draw() < Math.pow(2, (is("rng", "libc") ? 31 : 32) - key("throttle", 5));
    }

    boolean duelIsBimodal(long set) {
        long role = set % Math.min(sets, key("period", 32));
        long half = 1L << (key("psel", 10) - 1);
        if (role == 0) {
            psel = Math.max(-half, psel - 1);
        } else if (role == 1) {
            psel = Math.min(half - 1, psel + 1);
        }
        return role == 0 || (role != 1 && psel > 0);
    }

    private long draw() {
        draws++;
        if (is("rng", "libc")) {
            libc.add((libc.get(libc.size() - 3) + libc.get(libc.size() - 31)) % (1L << 32));
            return libc.get(libc.size() - 1) / 2;
        }
        lfsr = (lfsr ^ lfsr << 13) % (1L << 32);
        lfsr ^= lfsr >> 17;
        lfsr = (lfsr ^ lfsr << 5) % (1L << 32);
        return lfsr;
    }
}
