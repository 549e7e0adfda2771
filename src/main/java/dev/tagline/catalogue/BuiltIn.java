package dev.tagline.catalogue;

import dev.tagline.cache.Policy;
import dev.tagline.cache.PolicyType;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Insertion;
import dev.tagline.policy.Fbr;
import dev.tagline.policy.Fifo;
import dev.tagline.policy.Hawkeye;
import dev.tagline.policy.Lfu;
import dev.tagline.policy.LfuStar;
import dev.tagline.policy.Lirs;
import dev.tagline.policy.Lru;
import dev.tagline.policy.LruK;
import dev.tagline.policy.Mockingjay;
import dev.tagline.policy.Mru;
import dev.tagline.policy.Plru;
import dev.tagline.policy.Rand;
import dev.tagline.policy.Rrip;
import dev.tagline.policy.Rrip.Priority;
import dev.tagline.policy.RripByKind;
import dev.tagline.policy.Ship;
import dev.tagline.policy.Tagline;
import dev.tagline.policy.TwoQueues;
import dev.tagline.policy.WindowLfu;
import java.util.List;

/** The policies that come with Tagline. A new one needs a line in {@link #all} and a case in {@link #create}. */
public record BuiltIn(String name, String summary) implements PolicyType {
    /** Whether a set's decisions depend on nothing but that set's own accesses: no generator, duel or shared table. */
    boolean keepsSetsApart() {
        return switch (name) {
            case "fifo", "lru", "mru", "plru", "lip", "nru", "srrip", "srrip-fp", "rrip", "fbr", "lirs" -> true;
            case "lfu", "lfu-star", "lfu-aging", "lfu-star-aging", "window-lfu", "2q", "2q-full", "lru-k" -> true;
            default -> false;
        };
    }

    public static List<PolicyType> all() {
        return List.of(
                new BuiltIn("rand", "evicts a random line"),
                new BuiltIn("fifo", "evicts the line that was filled first"),
                new BuiltIn("lru", "evicts the least recently used line"),
                new BuiltIn("mru", "evicts the most recently used line"),
                new BuiltIn("plru", "tree pseudo-LRU"),
                new BuiltIn("lip", "lru, but a new line starts as the oldest"),
                new BuiltIn("bip", "lip, but a rare new line starts as the newest"),
                new BuiltIn("dip", "a set duel of lru and bip"),
                new BuiltIn("nru", "not recently used: srrip with one bit"),
                new BuiltIn("srrip", "predicts each line's next use; a hit predicts near"),
                new BuiltIn("srrip-fp", "srrip, but a hit predicts only one step nearer"),
                new BuiltIn("brrip", "srrip, but most new lines are predicted far"),
                new BuiltIn("drrip", "a set duel of srrip and brrip"),
                new BuiltIn("lfu", "evicts the least frequently used line"),
                new BuiltIn("lfu-star", "evicts only a line that has never hit, or bypasses"),
                new BuiltIn("lfu-aging", "lfu, halving a set's counts when they grow large"),
                new BuiltIn("lfu-star-aging", "lfu-aging, but evicts only a count of 1, or bypasses"),
                new BuiltIn("window-lfu", "lfu over a set's latest references"),
                new BuiltIn("2q", "new lines wait in a FIFO; a hit moves them to an LRU queue"),
                new BuiltIn("2q-full", "2q, but only a line that returns as a ghost is moved"),
                new BuiltIn("lru-k", "evicts the line whose k-th last reference is oldest"),
                new BuiltIn("lirs", "keeps the lines with the shortest reuse distances"),
                new BuiltIn("fbr", "lfu among the oldest lines; hits on the newest do not count"),
                new BuiltIn("rrip", "srrip with a rule each for read and write hits and fills"),
                new BuiltIn("ship", "srrip that learns which signatures' lines are never reused"),
                new BuiltIn("hawkeye", "learns which signatures' lines Belady's bound would keep"),
                new BuiltIn("mockingjay", "learns each signature's reuse distance; evicts or bypasses the furthest"),
                new BuiltIn(
                        "tagline", "leases new lines briefly, and keeps those that come back; falls back to recency"));
    }

    @Override
    public Policy create(Wiring wiring) {
        return switch (name) {
            case "rand" -> new Rand(wiring);
            case "fifo" -> new Fifo(wiring);
            case "lru" -> new Lru(wiring, Insertion.classic());
            case "mru" -> new Mru(wiring);
            case "plru" -> new Plru(wiring);
            case "lip" -> new Lru(wiring, Insertion.never());
            case "bip" -> new Lru(wiring, Insertion.bimodal(wiring));
            case "dip" -> new Lru(wiring, Insertion.dynamic(wiring));
            case "nru" -> new Rrip(wiring, 1, Priority.HIT, Insertion.classic());
            case "srrip" -> new Rrip(wiring, Rrip.bits(wiring), Priority.HIT, Insertion.classic());
            case "srrip-fp" -> new Rrip(wiring, Rrip.bits(wiring), Priority.FREQUENCY, Insertion.classic());
            case "brrip" -> new Rrip(wiring, Rrip.bits(wiring), Priority.HIT, Insertion.bimodal(wiring));
            case "drrip" -> new Rrip(wiring, Rrip.bits(wiring), Priority.HIT, Insertion.dynamic(wiring));
            case "lfu" -> Lfu.plain(wiring);
            case "lfu-star" -> new LfuStar(wiring);
            case "lfu-aging" -> Lfu.aging(wiring);
            case "lfu-star-aging" -> Lfu.starAging(wiring);
            case "window-lfu" -> new WindowLfu(wiring);
            case "2q" -> TwoQueues.simple(wiring);
            case "2q-full" -> TwoQueues.full(wiring);
            case "lru-k" -> new LruK(wiring);
            case "lirs" -> new Lirs(wiring);
            case "fbr" -> new Fbr(wiring);
            case "rrip" -> new RripByKind(wiring);
            case "ship" -> new Ship(wiring);
            case "hawkeye" -> new Hawkeye(wiring);
            case "mockingjay" -> new Mockingjay(wiring);
            case "tagline" -> new Tagline(wiring);
            default -> throw new IllegalStateException(name);
        };
    }
}
