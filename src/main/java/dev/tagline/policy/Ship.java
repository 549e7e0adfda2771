package dev.tagline.policy;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.CounterTable;
import dev.tagline.circuit.Rereference;
import dev.tagline.circuit.Signature;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;
import dev.tagline.register.Ways;

/**
 * SRRIP with a hit predictor (Wu et al., "SHiP: Signature-based Hit Predictor for High Performance Caching", MICRO
 * 2011). Each line remembers the signature that filled it. Hits raise that signature's counter and an eviction without
 * one lowers it. A line whose signature's counter is 0 is inserted as the next victim.
 */
public final class Ship implements Policy {
    private final Planes rrpv;
    private final Planes reused;
    private final Ram filledBy;
    private final Signature signature;
    private final CounterTable counters;

    public Ship(Wiring wiring) {
        Geometry geometry = wiring.geometry();
        rrpv = wiring.perWay("rrpv", wiring.keys().integer("m", "bits per RRPV", 2, 1, 8));
        reused = wiring.perWay("reused", 1);
        signature = new Signature(wiring, 14);
        filledBy = wiring.registers().ram("signature", geometry.sets(), geometry.ways(), signature.bits());
        int counterBits = wiring.keys().integer("counter", "bits per signature's counter", 3, 1, 8);
        counters = new CounterTable(wiring, signature, counterBits, 1);
    }

    @Override
    public void hit(int set, int way) {
        rrpv.setAll(set, Ways.only(way), 0);
        reused.setAll(set, Ways.only(way), 1);
        counters.add((int) filledBy.get(set, way), 1);
    }

    @Override
    public int victim(int set) {
        int way = Rereference.victim(rrpv, set);
        counters.add((int) filledBy.get(set, way), reused.get(set, way) - 1);
        return way;
    }

    @Override
    public void fill(int set, int way) {
        int own = signature.get();
        filledBy.set(set, way, own);
        reused.setAll(set, Ways.only(way), 0);
        rrpv.set(set, way, counters.get(own) == 0 ? rrpv.maximum() : rrpv.maximum() - 1);
    }
}
