package dev.tagline.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrganisationTest {
    /** A sectored LRU cache, byte by byte and with no bit tricks. */
    private static final class PlainCache {
        private record Held(Set<Long> valid, Set<Long> dirty) {}

        private final Map<Long, LinkedHashMap<Long, Held>> sets = new HashMap<>();
        private final Geometry geometry;
        private final WritePolicy writes;
        private final Organisation organisation;

        PlainCache(Geometry geometry, WritePolicy writes, Organisation organisation) {
            this.geometry = geometry;
            this.writes = writes;
            this.organisation = organisation;
        }

        long setOf(long line) {
            if (!organisation.xorIndex() || geometry.sets() == 1) {
                return line % geometry.sets();
            }
            long set = 0;
            for (long rest = line; rest > 0; rest /= geometry.sets()) {
                set ^= rest % geometry.sets();
            }
            return set;
        }

        int access(long address, boolean write, int bytes) {
            long line = address / geometry.lineBytes();
            int sector = organisation.sectorBytes(geometry);
            Map<Long, Integer> touched = new HashMap<>();
            for (long at = address; at < address + Math.max(1, bytes) && at / geometry.lineBytes() == line; at++) {
                touched.merge(at / sector, 1, Integer::sum);
            }
            var set = sets.computeIfAbsent(setOf(line), first -> new LinkedHashMap<>(4, 1, true));
            Held held = set.get(line);
            boolean hit = held != null && held.valid().containsAll(touched.keySet());
            int flags = (write ? Outcome.WRITE : 0) | (hit ? Outcome.HIT : held != null ? Outcome.SECTOR_MISS : 0);
            if (!hit && write && !writes.allocate()) {
                return flags | Outcome.BYPASS | Outcome.traffic(0, touched.size());
            }
            int written = write && writes.through() ? touched.size() : 0;
            if (held == null) {
                if (set.size() == geometry.ways()) {
                    Held victim = set.remove(set.keySet().iterator().next());
                    flags |= Outcome.EVICTION | (victim.dirty().isEmpty() ? 0 : Outcome.WRITEBACK);
                    written += victim.dirty().size();
                }
                held = new Held(new HashSet<>(), new HashSet<>());
                set.put(line, held);
            }
            int read = 0;
            for (var part : touched.entrySet()) {
                boolean overwritten = write && organisation.partialFetch() && part.getValue() == sector;
                read += held.valid().add(part.getKey()) && !overwritten ? 1 : 0;
            }
            if (write && !writes.through()) {
                held.dirty().addAll(touched.keySet());
            }
            return flags | Outcome.traffic(read, written);
        }
    }

    @Property(seed = "1", tries = 200)
    void everyOutcomeIsThePlainModels(@ForAll long seed) {
        Random dice = new Random(seed);
        int line = 1 << dice.nextInt(9);
        boolean xor = dice.nextBoolean();
        var geometry = new Geometry(xor ? 1 << dice.nextInt(5) : 1 + dice.nextInt(9), 1 + dice.nextInt(9), line, 20);
        var writes = new WritePolicy(dice.nextInt(4) == 0, dice.nextInt(4) > 0);
        var organisation = new Organisation(Math.max(1, line >> dice.nextInt(7)), dice.nextBoolean(), xor);
        Batch batch = new Batch(ReadOptions.defaults(line).withSizes());
        long[] starts = dice.longs(2L * geometry.sets() * geometry.ways(), 0, 1L << (10 + dice.nextInt(44)))
                .toArray();
        for (int i = 0; i < 500; i++) {
            long address = starts[dice.nextInt(starts.length)] * line + (dice.nextInt(line) & -(1 << dice.nextInt(8)));
            batch.add(address, dice.nextInt(2), 0, 0, dice.nextBoolean() ? 1 << dice.nextInt(9) : dice.nextInt(70), 0);
        }

        var model = new PlainCache(geometry, writes, organisation);
        try (var player = new Player(
                new Cache(geometry, writes, organisation, Catalogue.builtIn().parse("lru")))) {
            OutcomeLog log = player.play(batch, 0, batch.size());
            for (int i = 0; i < batch.size(); i++) {
                int wanted = model.access(batch.addresses()[i], batch.writes()[i] == 1, batch.lengths()[i]);
                assertThat(log.get(i))
                        .as("access %d", i)
                        .isEqualTo(organisation.needsSizes(geometry) ? wanted : wanted & 0xFF);
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void aSetAndATagGiveBackTheirLine(@ForAll long address, @ForAll byte shape) {
        var geometry = new Geometry(1 << (shape & 15), 1, 64, 64);
        var xor = new Organisation(Organisation.WHOLE_LINE, false, true);

        assertThat(xor.address(geometry, xor.set(geometry, address), geometry.tag(address)))
                .isEqualTo(address & -64);
    }

    @Test
    void eachSectorHasAValidAndADirtyBitOnTheBill() {
        Bill bill = Cache.bill(
                Geometry.of(4 << 20, 128, 32),
                new Organisation(32, false, true),
                Catalogue.builtIn().parse("lru"));

        assertThat(bill.tagBits()).isEqualTo(32_768L * (31 + 2 * 4));
    }

    @Test
    void whatMakesNoSenseIsRefusedByName() {
        var geometry = new Geometry(3072, 4, 128, 48);

        assertThatThrownBy(() -> new Organisation(256, false, false).check(geometry))
                .hasMessageContaining("larger than the line");
        assertThatThrownBy(() -> new Organisation(1, false, false).check(geometry))
                .hasMessageContaining("128 sectors");
        assertThatThrownBy(() -> new Organisation(24, false, false).check(geometry))
                .hasMessageContaining("power of two");
        assertThatThrownBy(() -> new Organisation(0, false, true).check(geometry))
                .hasMessageContaining("3,072");
    }
}
