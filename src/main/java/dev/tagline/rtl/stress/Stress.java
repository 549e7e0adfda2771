package dev.tagline.rtl.stress;

import dev.tagline.bench.BackPressure;
import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.pipeline.Timing;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.Episode;
import dev.tagline.rtl.cosim.Exercise;
import dev.tagline.rtl.cosim.Recorder;
import dev.tagline.trace.Batch;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Many episodes of hard {@link Traffic}, each with its own reset, memory and back-pressure. Most are brief, and are cut
 * off by the next reset with requests under way. The others grow longer, so that a policy's counters reach their ends.
 *
 * @param memoryLatency the same for every episode; if it is empty, each draws its own, as with the next two
 */
public record Stress(
        long accesses, long seed, OptionalInt memoryLatency, OptionalInt memoryInterval, OptionalInt backPressure)
        implements Exercise {
    public static final long USUAL_ACCESSES = 100_000;
    public static final long MOST_ACCESSES = 1_000_000_000;

    /** The walks after resets may take this many cycles for each access. */
    private static final int CLEARING_PER_ACCESS = 3;

    private static final int ACCESSES_PER_EPISODE = 400;

    /** The most in a brief episode, besides those that it takes to fill a set. */
    private static final int BRIEF_ACCESSES = 100;

    /** Every fourth episode is a long one. */
    private static final int ROUND = 4;

    private static final int MOST_ROUNDS = 64;
    private static final int[] LATENCIES = {1, 1, 2, 3, 5, 8, 13, 40};
    private static final int[] INTERVALS = {1, 1, 1, 2, 3, 6};
    private static final int[] PERCENTS = {0, 0, 5, 25, 25, 60};

    /** Leaves the memory and the back-pressure to each episode. */
    public Stress(long accesses, long seed) {
        this(accesses, seed, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    }

    @Override
    public String name() {
        return "stress";
    }

    @Override
    public void play(Hardware hardware, Recorder recorder, IntConsumer progress) {
        SplittableRandom dice = new SplittableRandom(seed);
        Traffic traffic = new Traffic(hardware, dice.split());
        long affordable = CLEARING_PER_ACCESS * accesses / recorder.clearingCycles();
        long episodes = Math.min(affordable, accesses / ACCESSES_PER_EPISODE);
        int rounds = (int) Math.max(3, Math.min(MOST_ROUNDS, episodes / ROUND));
        int mostBrief = BRIEF_ACCESSES + 2 * hardware.geometry().ways();
        long left = accesses;
        for (int number = 0; number < rounds * ROUND && left > 0 && !recorder.isStopped(); number++) {
            int roundsLeft = rounds - number / ROUND;
            boolean brief = number % ROUND < ROUND - 1;
            long length = Math.min(left, brief ? 1 + dice.nextInt(mostBrief) : share(left, roundsLeft));
            Traffic.Theme theme = brief ? Traffic.Theme.MIXED : themeOf(roundsLeft);
            recorder.record(name(), episode(hardware, number, brief, length, dice), simulation -> {
                traffic.begin(theme, length);
                feed(simulation, traffic, recorder, progress);
            });
            left -= length;
        }
    }

    /** The last few long episodes get about a seventh of the accesses each, and earlier ones less and less. */
    private static long share(long left, int roundsLeft) {
        double weights = 0;
        for (int round = 1; round <= roundsLeft; round++) {
            weights += weight(round);
        }
        return Math.max(1, Math.round(left * weight(roundsLeft) / weights));
    }

    private static double weight(int roundsLeft) {
        return Math.min(1, 9.0 / ((long) roundsLeft * roundsLeft));
    }

    private static Traffic.Theme themeOf(int roundsLeft) {
        return roundsLeft == 1 ? Traffic.Theme.SOAK : roundsLeft == 2 ? Traffic.Theme.TUG : Traffic.Theme.MIXED;
    }

    private static void feed(Simulation simulation, Traffic traffic, Recorder recorder, IntConsumer progress) {
        while (traffic.hasMore() && !recorder.isStopped()) {
            Batch burst = traffic.next();
            simulation.runBriefly(burst);
            progress.accept(burst.size());
            if (traffic.pauses()) {
                simulation.drain();
            }
        }
    }

    private Episode episode(Hardware hardware, int number, boolean brief, long length, SplittableRandom dice) {
        Timing timing = hardware.timing();
        // A slow memory fills the MSHRs and the write-back buffer, but would make a long episode take too many cycles.
        boolean slow = length < 10 * ACCESSES_PER_EPISODE && dice.nextInt(3) == 0;
        int latency = slow ? 20 + 3 * timing.mshrs() : LATENCIES[dice.nextInt(LATENCIES.length - (brief ? 0 : 2))];
        int interval = slow && dice.nextBoolean() ? 12 : INTERVALS[dice.nextInt(INTERVALS.length)];
        int percent = PERCENTS[dice.nextInt(PERCENTS.length)];
        Conditions conditions = new Conditions(
                new Timing(
                        timing.mshrs(),
                        timing.writebackBuffer(),
                        memoryLatency.orElse(latency),
                        memoryInterval.orElse(interval),
                        timing.tagLatency(),
                        timing.dataLatency(),
                        timing.detaches()),
                Conditions.SATURATE,
                new BackPressure(backPressure.orElse(percent), dice.nextLong(), dice.nextInt(3) > 0),
                true);
        long cutFrom = brief && dice.nextInt(8) > 0 ? 1 + length / 2 + dice.nextLong(length) : Episode.UNCUT;
        int resetCycles = dice.nextInt(4) > 0 ? 1 : 2 + dice.nextInt(3);
        return new Episode(
                conditions, stateBefore(number, dice), resetCycles, dice.nextLong() | 1, cutFrom, dice.nextInt(3) > 0);
    }

    /** Each round starts from power-up, and its other episodes from what the one before left. */
    private static int stateBefore(int number, SplittableRandom dice) {
        if (number % ROUND != 0) {
            return Episode.LEFT_OVER;
        }
        return switch (number / ROUND % 8) {
            case 1 -> Episode.ONES;
            case 4 -> Episode.ZEROS;
            default -> dice.nextInt(Episode.FIRST_RANDOM, Integer.MAX_VALUE);
        };
    }
}
