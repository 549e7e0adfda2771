package dev.tagline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Timing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Cases worked out by hand, in a direct-mapped cache of four lines whose memory answers in 20 cycles. A request that is
 * accepted in cycle 0 is in Read in 1 and in Decide in 2.
 */
class PaperTimingTest {
    private static final long A = 0x000;
    private static final long B = 0x040;
    private static final long C = 0x080;
    private static final long RIVAL_OF_A = 0x100;
    private static final Timing DETACHING = new Timing(16, 8, 20, 4, 1, 1, true);

    private final Batch trace = new Batch(ReadOptions.defaults(1).withTimes().withSizes());
    private final Observer ports = new Observer();
    private Timing timing = new Timing(16, 8, 20, 4);
    private WritePolicy writePolicy = WritePolicy.DEFAULT;
    private Organisation organisation = Organisation.PLAIN;

    /** The read goes out in 3, the line comes back in 23 and is in Data in 24. */
    @Test
    void aMissTakesTheMemoryLatencyAndFiveCycles() {
        read(0, A);
        Measurements measured = clock();
        assertThat(ports.transfers).containsExactly("3 read 0");
        assertThat(ports.answered).containsExactly(25L);
        assertThat(measured.cycles()).isEqualTo(26);
        assertThat(measured.meanLatency()).isEqualTo(25);
        assertThat(measured.meanMshrs()).isEqualTo(21.0 / 26);
        assertThat(measured.peakMshrs()).isEqualTo(1);
    }

    @Test
    void aHitTakesFourCycles() {
        read(0, A);
        write(100, A);
        Measurements measured = clock();
        assertThat(ports.answered).containsExactly(25L, 104L);
        assertThat(measured.meanLatency()).isEqualTo((25 + 4) / 2.0);
    }

    @Test
    void aWarmCacheAnswersOneHitEveryCycle() {
        read(0, A);
        for (int i = 0; i < 99; i++) {
            read(100, A);
        }
        Measurements measured = clock();
        for (int i = 0; i < 99; i++) {
            assertThat(ports.answered.get(1 + i)).isEqualTo(104 + i);
        }
        assertThat(measured.stalledCycles()).isZero();
        assertThat(measured.p99Latency()).isEqualTo(4);
        assertThat(measured.maxLatency()).isEqualTo(25);
    }

    @Test
    void aHitUnderAFillWaitsForItWhileALaterHitGoesOn() {
        read(0, B);
        read(100, A, A, B);
        assertThat(clock().stalledCycles()).isZero();
        assertThat(ports.answered).containsExactly(25L, 125L, 126L, 106L);
        assertThat(ports.transfers).containsExactly("3 read 40", "103 read 0");
    }

    @Test
    void missesOverlapAsFarAsTheMemoryIntervalAllows() {
        read(0, A, B, C);
        assertThat(clock().peakMshrs()).isEqualTo(3);
        assertThat(ports.answered).containsExactly(25L, 29L, 33L);
    }

    /** C is in Decide from 4. A frees its MSHR in 23, B's line has the Data stage in 24, and C leaves in 25. */
    @Test
    void aMissStallsWhileTheMshrsAreFull() {
        timing = new Timing(2, 8, 20, 1);
        read(0, A, B, C);
        assertThat(stalls()).isEqualTo(Map.of(Stall.MSHRS, 20L, Stall.REFILL, 1L));
        assertThat(ports.answered).containsExactly(25L, 26L, 48L);
    }

    /** The rival is in Decide from 3, and leaves in 24. */
    @Test
    void aMissStallsWhileItsVictimIsBeingFilled() {
        read(0, A, RIVAL_OF_A);
        assertThat(stalls()).isEqualTo(Map.of(Stall.VICTIM, 21L));
        assertThat(ports.answered).containsExactly(25L, 47L);
    }

    /** The ninth is in Decide from 10. The eight targets are served from 23 to 30, and it leaves in 31 as a plain hit. */
    @Test
    void aHitUnderAFillStallsWhenTheTargetsAreTaken() {
        read(0, A, A, A, A, A, A, A, A, A);
        assertThat(stalls()).isEqualTo(Map.of(Stall.TARGETS, 21L));
        assertThat(ports.answered).containsExactly(25L, 26L, 27L, 28L, 29L, 30L, 31L, 32L, 33L);
    }

    /** The first write leaves Decide in 102 and goes to memory in 105. The second waits from 103, and leaves in 106. */
    @Test
    void aWriteThroughStallsWhileTheBufferIsFull() {
        timing = new Timing(16, 1, 20, 4);
        writePolicy = new WritePolicy(true, true);
        read(0, A);
        write(100, A);
        write(100, A);
        assertThat(stalls()).isEqualTo(Map.of(Stall.WRITEBACK, 3L));
        assertThat(ports.answered).containsExactly(25L, 104L, 108L);
        assertThat(ports.transfers).containsExactly("3 read 0", "105 write 0", "109 write 0");
    }

    @Test
    void aFillStaysBehindTheWriteBackOfItsLine() {
        timing = new Timing(16, 8, 20, 50);
        write(0, A);
        read(100, RIVAL_OF_A, A);
        clock();
        assertThat(ports.transfers).containsExactly("3 read 0", "103 read 100", "153 write 0", "203 read 0");
    }

    /** The run ends only when the write has gone to memory, in 5. */
    @Test
    void aWriteThatAllocatesNothingIsAnsweredLikeAHit() {
        writePolicy = new WritePolicy(false, false);
        write(0, B + 8);
        assertThat(clock().cycles()).isEqualTo(6);
        assertThat(ports.answered).containsExactly(4L);
        assertThat(ports.transfers).containsExactly("5 write 40");
    }

    /** The read goes out two cycles later than with fast RAMs, and every answer takes three more after that. */
    @Test
    void slowRamsDelayEveryAnswerAndStillGiveOneACycle() {
        timing = new Timing(16, 8, 20, 4, 3, 4, false);
        read(0, A);
        read(100, A, A, A);
        assertThat(clock().stalledCycles()).isZero();
        assertThat(ports.transfers).containsExactly("5 read 0");
        assertThat(ports.answered).containsExactly(30L, 109L, 110L, 111L);
    }

    @Test
    void aMissThatDetachesItsVictimOverlapsThatFill() {
        timing = DETACHING;
        read(0, A, RIVAL_OF_A);
        assertThat(stalls()).isEmpty();
        assertThat(ports.transfers).containsExactly("3 read 0", "7 read 100");
        assertThat(ports.answered).containsExactly(25L, 29L);
    }

    /** A's target is served in 23 and its write-back in 24. B's read has not waited for it. */
    @Test
    void aDetachedLineThatWasWrittenGoesToMemoryAfterItsFill() {
        timing = DETACHING;
        write(0, A);
        read(0, RIVAL_OF_A, B);
        assertThat(stalls()).isEmpty();
        assertThat(ports.transfers).containsExactly("3 read 0", "7 read 100", "11 read 40", "27 write 0");
    }

    /** The second A is in Decide from 4, and leaves in 25, when its write-back is in the buffer. */
    @Test
    void aMissOnADetachedLineWaitsForItsWriteBack() {
        timing = DETACHING;
        write(0, A);
        read(0, RIVAL_OF_A, A);
        assertThat(stalls()).isEqualTo(Map.of(Stall.WRITEBACK, 21L));
        assertThat(ports.transfers).containsExactly("3 read 0", "7 read 100", "27 write 0", "31 read 0");
    }

    /** The last read has its sector from the first fill, and still waits its turn behind the second. */
    @Test
    void aSectorMissUnderAFillMakesAReadOfItsOwn() {
        organisation = new Organisation(16, false, false);
        read(0, A, A + 16, A);
        assertThat(stalls()).isEmpty();
        assertThat(ports.transfers).containsExactly("3 read 0", "7 read 0");
        assertThat(ports.answered).containsExactly(25L, 29L, 30L);
    }

    /** The fill of the second sector must leave the first as it was written. */
    @Test
    void aWriteThatCoversItsSectorIsAnsweredLikeAHit() {
        organisation = new Organisation(16, true, false);
        write(0, A, 16);
        write(100, A + 12, 8);
        read(200, A);
        clock();
        assertThat(ports.transfers).containsExactly("103 read 0");
        assertThat(ports.answered).containsExactly(4L, 125L, 204L);
    }

    @Test
    void aCoveringWriteThatDetachesItsVictimWaitsBehindThatFillAndReadsNothing() {
        timing = DETACHING;
        organisation = new Organisation(Organisation.WHOLE_LINE, true, false);
        read(0, A);
        write(0, RIVAL_OF_A, 64);
        assertThat(stalls()).isEmpty();
        assertThat(ports.transfers).containsExactly("3 read 0");
        assertThat(ports.answered).containsExactly(25L, 26L);
    }

    @Test
    void theDataCheckCatchesAMemoryThatLosesAWrite() {
        write(0, A + 8);
        read(100, RIVAL_OF_A);
        read(200, A + 8);
        try (Simulation simulation = simulation()) {
            simulation.run(trace, 0, 2);
            simulation.drain();
            assertThat(simulation.dataError()).isEmpty();
            simulation.memory().contents.set((A + 8) / Long.BYTES, 0xBAD, -1);
            simulation.run(trace, 2, 3);
            simulation.drain();
            assertThat(simulation.dataError().orElseThrow()).contains("cycle 225", "access 3", "0x8", "returned 0xbad");
        }
    }

    private void read(int arrival, long... addresses) {
        for (long address : addresses) {
            trace.add(address, false, 0, arrival);
        }
    }

    private void write(int arrival, long address) {
        trace.add(address, true, 0, arrival);
    }

    private void write(int arrival, long address, int bytes) {
        trace.add(address, Purpose.WRITE, 0, arrival, bytes, 0);
    }

    private Simulation simulation() {
        Cache cache = new Cache(
                new Geometry(4, 1, 64, 48),
                writePolicy,
                organisation,
                Catalogue.builtIn().parse("lru"));
        return new Simulation(
                "paper",
                cache,
                new Conditions(timing, 1, BackPressure.NONE, true),
                (outcomes, masters, from, to) -> {},
                ports);
    }

    private Measurements clock() {
        try (Simulation simulation = simulation()) {
            simulation.run(trace, 0, trace.size());
            simulation.drain();
            assertThat(simulation.dataError()).isEmpty();
            return simulation.measurements();
        }
    }

    private Map<Stall, Long> stalls() {
        Map<Stall, Long> stalls = new HashMap<>(clock().stalls());
        stalls.values().removeIf(cycles -> cycles == 0);
        return stalls;
    }
}
