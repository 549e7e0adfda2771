package dev.tagline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Tally;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.catalogue.Selection;
import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Timing;
import dev.tagline.pipeline.Words;
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold whatever the policy, the geometry, the organisation, the write policy, the timing and the back-pressure. */
class RandomTimingTest {
    private static final List<PolicySpec> POLICIES = Catalogue.builtIn().parseList(List.of("all"));

    private record Case(
            PolicySpec policy,
            Geometry geometry,
            WritePolicy writePolicy,
            Organisation organisation,
            Conditions conditions,
            Batch trace) {
        static Case random(long seed) {
            Random dice = new Random(Words.scrambled(seed));
            Geometry geometry = new Geometry(
                    1 + dice.nextInt(9), 1 + dice.nextInt(dice.nextBoolean() ? 4 : 12), 1 << dice.nextInt(8), 64);
            List<PolicySpec> suited =
                    Selection.of(POLICIES, policy -> policy.bill(geometry)).policies();
            Timing timing = new Timing(
                    small(dice, 20),
                    small(dice, 10),
                    small(dice, 60),
                    small(dice, 8),
                    small(dice, 6),
                    small(dice, 6),
                    dice.nextBoolean());
            int sectors = dice.nextBoolean() ? 1 : Math.min(geometry.lineBytes(), 2 << dice.nextInt(6));
            BackPressure backPressure = new BackPressure(dice.nextBoolean() ? 0 : dice.nextInt(80), seed);
            return new Case(
                    suited.get(dice.nextInt(suited.size())),
                    geometry,
                    new WritePolicy(dice.nextInt(3) == 0, dice.nextInt(3) > 0),
                    new Organisation(
                            geometry.lineBytes() / sectors,
                            dice.nextBoolean(),
                            geometry.hasPowerOfTwoSets() && dice.nextBoolean()),
                    new Conditions(
                            timing,
                            dice.nextBoolean() ? Conditions.SATURATE : 0.1 + 4 * dice.nextDouble(),
                            backPressure,
                            true),
                    HardTraces.of(geometry, 1000, dice));
        }

        private static int small(Random dice, int most) {
            return 1 + dice.nextInt(dice.nextBoolean() ? 2 : most);
        }

        Cache cache(int addressBits) {
            return new Cache(geometry.withAddressBits(addressBits), writePolicy, organisation, policy);
        }

        /** Clocks the trace in pieces, each as wide as it needs. */
        Measurements clock(Conditions under, int piece, Tally tally, Probe probe) {
            try (var simulation = new Simulation(
                    "random", cache(1), under, (outcomes, masters, from, to) -> tally.add(outcomes, from, to), probe)) {
                for (int from = 0; from < trace.size(); from += piece) {
                    int to = Math.min(trace.size(), from + piece);
                    long union = 0;
                    for (int i = from; i < to; i++) {
                        union |= trace.addresses()[i];
                    }
                    simulation.widenTo(Bits.toHold(union));
                    simulation.run(trace, from, to);
                }
                simulation.drain();
                assertThat(simulation.dataError()).isEmpty();
                return simulation.measurements();
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void everyResponseIsReplaysAndHasTheRightData(@ForAll long seed) {
        Case test = Case.random(seed);
        List<Integer> outcomes = new ArrayList<>();
        Tally replayed = new Tally();
        Batch trace = test.trace;
        long reads = 0;
        try (Cache cache = test.cache(Long.SIZE)) {
            for (int i = 0; i < trace.size(); i++) {
                cache.present(trace.kinds()[i], trace.masters()[i], trace.pcs()[i]);
                int outcome = cache.access(trace.addresses()[i], trace.writes()[i], trace.lengths()[i]);
                outcomes.add(outcome & Observer.FLAGS);
                replayed.add(outcome);
                reads += cache.effects().fetched() != 0 ? 1 : 0;
            }
        }
        Counts counts = replayed.counts();

        Observer ports = new Observer();
        Tally clocked = new Tally();
        Measurements measured = test.clock(test.conditions, 100, clocked, ports);

        assertThat(ports.outcomes).isEqualTo(outcomes);
        assertThat(clocked.counts()).isEqualTo(counts);
        assertThat(measured.memoryReads()).isEqualTo(reads);
        assertThat(measured.memoryWrites()).isEqualTo(counts.memoryWrites(test.writePolicy));
        assertThat(measured.cycles()).isEqualTo(ports.cycles);
        assertThat(measured.stalledCycles()).isEqualTo(ports.cyclesNotReady);
        assertThat(measured.peakMshrs()).isBetween(1, test.conditions.timing().mshrs());
        if (test.conditions.timing().detaches()) {
            assertThat(measured.stalls()).containsEntry(Stall.VICTIM, 0L);
        }
    }

    @Property(seed = "1", tries = 100)
    void skippingIdleCyclesChangesNothingNorDoBatchesWideningOrData(@ForAll long seed) {
        Case test = Case.random(seed);
        Conditions with = test.conditions;
        Conditions withoutData = new Conditions(with.timing(), with.cyclesPerTick(), with.backPressure(), false);

        Measurements everyCycle = test.clock(with, test.trace.size(), new Tally(), new Observer());

        assertThat(test.clock(withoutData, 7, new Tally(), null)).isEqualTo(everyCycle);
    }
}
