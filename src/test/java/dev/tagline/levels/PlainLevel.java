package dev.tagline.levels;

import dev.tagline.trace.Purpose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** One cache with every option, as the manual words it: lists and sets, byte by byte, with no thought for speed. */
final class PlainLevel {
    /** So many bytes from an address, with the master, time and PC of whatever caused it. */
    record Transfer(long address, int bytes, int kind, int master, double time, long pc) {
        boolean isWrite() {
            return kind == Purpose.WRITE || kind == Purpose.WRITE_BACK;
        }

        Transfer causing(long start, int length, int ownKind) {
            return new Transfer(start, length, ownKind, master, time, pc);
        }

        /** A transfer for each line that it lies in. */
        List<Transfer> cut(int line) {
            List<Transfer> parts = new ArrayList<>();
            for (long at = address; at < address + bytes; at = (at / line + 1) * line) {
                parts.add(causing(at, (int) (Math.min(address + bytes, (at / line + 1) * line) - at), kind));
            }
            return parts;
        }
    }

    private static final class Held {
        final long line;
        final Set<Long> valid = new HashSet<>();
        final TreeSet<Long> dirty = new TreeSet<>();
        final Set<Long> used = new HashSet<>();
        long stamp;

        Held(long line) {
            this.line = line;
        }
    }

    final RandomCache shape;
    final Map<String, Long> counts = new TreeMap<>();

    private final Map<Long, List<Held>> sets = new HashMap<>();
    private final LinkedHashSet<Long> associative = new LinkedHashSet<>();
    private final Set<Long> referenced = new HashSet<>();
    private final Consumer<Transfer> next;

    /** The accesses to come, which only {@code opt} reads. */
    private List<Transfer> future = List.of();

    private long now;
    private int random = 1;

    PlainLevel(RandomCache shape, Consumer<Transfer> next) {
        this.shape = shape;
        this.next = next;
    }

    long count(String name) {
        return counts.getOrDefault(name, 0L);
    }

    void access(Transfer access, List<Transfer> toCome) {
        future = toCome;
        Set<Long> sectors = bytesBySector(access).keySet();
        Held before = find(access);
        boolean hit = before != null && before.valid.containsAll(sectors);
        boolean isFirstUse = before == null || !before.used.containsAll(sectors);
        String kindOfMiss = kindOfMiss(access);
        add("accesses", 1);
        add("misses", hit ? 0 : 1);
        add(before == null ? kindOfMiss : "sector_misses", hit ? 0 : 1);
        perform(access);
        Held after = find(access);
        if (after != null) {
            after.used.addAll(sectors.stream().filter(after.valid::contains).toList());
        }
        boolean prefetches = switch (shape.prefetch()) {
            case "always" -> true;
            case "miss" -> !hit;
            case "tagged" -> !hit || isFirstUse;
            default -> false;
        };
        if (prefetches && !access.isWrite()) {
            long sector = access.address() / shape.sector() + shape.distance();
            Transfer prefetch = access.causing(sector * shape.sector(), shape.sector(), Purpose.PREFETCH);
            Held held = find(prefetch);
            add("prefetches", 1);
            add("prefetch_fills", held != null && held.valid.contains(sector) ? 0 : 1);
            kindOfMiss(prefetch);
            perform(prefetch);
        }
    }

    private void perform(Transfer access) {
        Map<Long, Integer> touched = bytesBySector(access);
        Held held = find(access);
        now++;
        if (held != null && !shape.policy().equals("fifo")) {
            held.stamp = now;
        }
        boolean isThere = held != null && held.valid.containsAll(touched.keySet());
        if (access.isWrite() && !isThere && !shape.allocates()) {
            passOn(access, touched.size());
            return;
        }
        Held victim = null;
        if (held == null) {
            List<Held> set = setOf(access);
            int way = set.size() < shape.ways() ? set.size() : victimIn(set, access);
            if (way < 0) {
                bypass(access, touched.keySet());
                return;
            }
            held = new Held(access.address() / shape.line());
            held.stamp = now;
            if (way == set.size()) {
                set.add(held);
            } else {
                victim = set.set(way, held);
            }
        }
        TreeSet<Long> fetched = new TreeSet<>();
        for (long sector : touched.keySet()) {
            boolean isOverwritten = access.isWrite() && shape.partial() && touched.get(sector) == shape.sector();
            if (held.valid.add(sector) && !isOverwritten) {
                fetched.add(sector);
            }
        }
        send(access, fetched, access.isWrite() ? Purpose.READ : access.kind());
        if (access.isWrite() && shape.through()) {
            passOn(access, touched.size());
        } else if (access.isWrite()) {
            held.dirty.addAll(touched.keySet());
        }
        if (victim != null) {
            add("evictions", 1);
            add("writebacks", victim.dirty.isEmpty() ? 0 : 1);
            send(access, victim.dirty, Purpose.WRITE_BACK);
        }
    }

    /** A way, or -1 to bypass. */
    private int victimIn(List<Held> set, Transfer access) {
        if (shape.policy().equals("rand")) {
            random ^= random << 13;
            random ^= random >>> 17;
            random ^= random << 5;
            return (random >>> 16) * set.size() / 65_536;
        }
        if (!shape.policy().startsWith("opt")) {
            return set.indexOf(
                    set.stream().min(Comparator.comparing(held -> held.stamp)).orElseThrow());
        }
        Map<Long, Integer> nextUse = new HashMap<>();
        for (int i = 0; i < future.size(); i++) {
            nextUse.putIfAbsent(future.get(i).address() / shape.line(), i);
        }
        List<Integer> uses = set.stream()
                .map(held -> nextUse.getOrDefault(held.line, future.size()))
                .toList();
        int furthest = uses.stream().reduce(0, Math::max);
        boolean isNeededLast = nextUse.getOrDefault(access.address() / shape.line(), future.size()) >= furthest;
        return shape.policy().endsWith("bypass=true") && isNeededLast ? -1 : uses.indexOf(furthest);
    }

    private String kindOfMiss(Transfer access) {
        long line = access.address() / shape.line();
        boolean wasHeld = associative.remove(line);
        if (wasHeld || !access.isWrite() || shape.allocates()) {
            associative.add(line);
        }
        if (associative.size() > shape.sets() * shape.ways()) {
            associative.remove(associative.iterator().next());
        }
        return referenced.add(line) ? "compulsory" : wasHeld ? "conflict" : "capacity";
    }

    private void bypass(Transfer access, Set<Long> touched) {
        if (access.isWrite()) {
            passOn(access, touched.size());
        } else {
            send(access, new TreeSet<>(touched), access.kind());
        }
    }

    private void passOn(Transfer write, int sectors) {
        add("memory_write_bytes", (long) sectors * shape.sector());
        next.accept(write);
    }

    private void send(Transfer cause, TreeSet<Long> sectors, int kind) {
        add(kind == Purpose.WRITE_BACK ? "memory_write_bytes" : "memory_read_bytes", sectors.size() * shape.sector());
        for (long first : sectors) {
            int run = 0;
            while (!sectors.contains(first - 1) && sectors.contains(first + run)) {
                run++;
            }
            if (run > 0) {
                next.accept(cause.causing(first * shape.sector(), run * shape.sector(), kind));
            }
        }
    }

    private Map<Long, Integer> bytesBySector(Transfer access) {
        Map<Long, Integer> bytes = new TreeMap<>();
        for (int i = 0; i < access.bytes(); i++) {
            bytes.merge((access.address() + i) / shape.sector(), 1, Integer::sum);
        }
        return bytes;
    }

    private Held find(Transfer access) {
        for (Held held : setOf(access)) {
            if (held.line == access.address() / shape.line()) {
                return held;
            }
        }
        return null;
    }

    private List<Held> setOf(Transfer access) {
        long line = access.address() / shape.line();
        long set = line % shape.sets();
        for (long rest = line / shape.sets(); shape.xor() && shape.sets() > 1 && rest > 0; rest /= shape.sets()) {
            set ^= rest % shape.sets();
        }
        return sets.computeIfAbsent(set, first -> new ArrayList<>());
    }

    private void add(String name, long more) {
        counts.merge(name, more, Long::sum);
    }
}
