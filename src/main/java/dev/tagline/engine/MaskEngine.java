package dev.tagline.engine;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Effects;
import dev.tagline.cache.Policy;
import java.util.Map;

/** The engine for sets of up to 64 ways: the cache that the hardware mirrors, with any policy. */
record MaskEngine(Cache cache) implements Engine {
    @Override
    public void present(int kind, int master, long pc) {
        cache.present(kind, master, pc);
    }

    @Override
    public int access(long address, int write, int bytes) {
        return cache.access(address, write, bytes);
    }

    @Override
    public int slot() {
        Effects effects = cache.effects();
        return effects.way() == Policy.BYPASS
                ? NO_SLOT
                : effects.set() * cache.geometry().ways() + effects.way();
    }

    @Override
    public long touched() {
        return cache.effects().touched();
    }

    @Override
    public long fetched() {
        return cache.effects().fetched();
    }

    @Override
    public long writtenBack() {
        return cache.effects().writtenBack();
    }

    @Override
    public long victim() {
        return cache.effects().victim();
    }

    @Override
    public Engine widened(int addressBits) {
        return new MaskEngine(cache.widened(addressBits));
    }

    @Override
    public Bill bill() {
        return cache.bill();
    }

    @Override
    public Map<String, Long> statistics() {
        return cache.statistics();
    }

    @Override
    public void close() {
        cache.close();
    }
}
