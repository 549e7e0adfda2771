package dev.tagline.rtl.stress;

import dev.tagline.cache.Geometry;
import dev.tagline.pipeline.Timing;
import dev.tagline.register.Bits;
import dev.tagline.rtl.Hardware;
import dev.tagline.trace.Batch;
import java.util.SplittableRandom;

/**
 * Bursts of accesses that crowd into a few sets. Sets, and tags, come in pairs that differ in one bit, so that a
 * comparison which misses any bit goes wrong.
 */
final class Traffic {
    /** What an episode dwells on. */
    enum Theme {
        MIXED,
        /** Misses in one leader set of a duel and then in the other, so that its counter saturates both ways. */
        TUG,
        /** Long runs of hits in one set, so that use counts saturate and clocks wrap, with misses between them. */
        SOAK
    }

    /** How a burst picks its tags from a stretch of the pool. */
    private enum Order {
        LOOP,
        UNIFORM,
        SKEWED,
        /** Each line again and again, more often than an MSHR has targets. */
        HAMMER,
        /** Tags that have not been seen. */
        SCAN
    }

    private static final int SETS = 8;
    private static final int MOST_BURST = 4096;
    private static final int[] WRITE_PERCENTS = {0, 10, 40, 40, 100};

    private final Hardware hardware;
    private final Geometry geometry;
    private final SplittableRandom dice;
    private final Senders senders;
    private final int[] sets = new int[SETS];
    private final long[] tags;

    /** For each of the sets, how far its loop has come. */
    private final int[] turns = new int[SETS];

    private Theme theme = Theme.MIXED;
    private long length;
    private long made;

    Traffic(Hardware hardware, SplittableRandom dice) {
        this.hardware = hardware;
        this.dice = dice;
        geometry = hardware.geometry();
        senders = new Senders(hardware, dice.split());
        tags = new long[6 * geometry.ways() + 4];
        // Sets 0 and 1 lead a duel and 2 follows it; the last is the last to be cleared.
        for (int i = 0; i < SETS; i++) {
            sets[i] = (i == 3 ? -1 : i) & (geometry.sets() - 1);
        }
        drawTags();
    }

    /** Starts an episode. It keeps many of the last one's lines, which reset must have made the cache forget. */
    void begin(Theme next, long accesses) {
        theme = next;
        length = accesses;
        made = 0;
        if (dice.nextInt(3) == 0) {
            drawTags();
        }
    }

    boolean hasMore() {
        return made < length;
    }

    /** Whether the pipeline should run empty before the next burst. */
    boolean pauses() {
        return dice.nextInt(8) == 0;
    }

    Batch next() {
        Batch burst = senders.newBurst(WRITE_PERCENTS[dice.nextInt(WRITE_PERCENTS.length)]);
        int ways = geometry.ways();
        if (made == 0 && dice.nextBoolean()) {
            // Fills a set at once, so that even a brief episode has evictions.
            add(burst, Order.SCAN, 0, 1, 0, 1, ways + dice.nextInt(ways + 8));
        } else if (theme == Theme.TUG && dice.nextInt(8) > 0) {
            // First set 0 for a fifth of the episode, then set 1 and set 0 for two fifths each.
            int leader = (int) ((5 * made / length + 1) / 2 % 2);
            add(burst, Order.SCAN, leader, 1, 0, 1, 16);
            add(burst, dice.nextBoolean() ? Order.LOOP : Order.UNIFORM, 2, 1, 0, ways + 2, 8);
        } else if (theme == Theme.SOAK && dice.nextInt(3) == 0) {
            int lines = dice.nextBoolean() ? ways : 1 + dice.nextInt(ways);
            Order order = dice.nextBoolean() ? Order.UNIFORM : Order.SKEWED;
            add(burst, order, 0, 1, ways - lines, lines, dice.nextInt(1, 200 * lines));
        } else if (theme == Theme.SOAK) {
            addMixed(burst, 0, 1);
        } else if (dice.nextInt(8) == 0) {
            addSweep(burst);
        } else {
            drawSets();
            // An episode starts where the one before it most likely ended, to find what reset left behind.
            boolean usual = made == 0 || length - made < 4L * ways || dice.nextBoolean();
            addMixed(burst, usual ? 0 : dice.nextInt(SETS), 1 << dice.nextInt(1 + dice.nextInt(4)));
        }
        return burst;
    }

    private void addMixed(Batch burst, int firstSet, int setCount) {
        int ways = geometry.ways();
        int firstTag = dice.nextBoolean() ? 0 : dice.nextInt(ways + 2);
        int pool = switch (dice.nextInt(4)) {
            case 0 -> 1 + dice.nextInt(ways);
            case 1 -> ways + dice.nextInt(3);
            case 2 -> ways + dice.nextInt(ways + 1);
            default -> 1 + dice.nextInt(tags.length - firstTag);
        };
        Order order = Order.values()[dice.nextInt(Order.values().length)];
        int count = 1 + dice.nextInt(dice.nextBoolean() ? 24 : 24 + 4 * ways * setCount);
        add(burst, order, firstSet, setCount, firstTag, pool, count);
    }

    /** Misses in set after set, which never wait for each other, and so fill the MSHRs and the write-back buffer. */
    private void addSweep(Batch burst) {
        Timing timing = hardware.timing();
        int count = 2 * Math.max(timing.mshrs(), timing.writebackBuffer()) + dice.nextInt(16);
        int set = dice.nextBoolean() ? 0 : dice.nextInt(geometry.sets());
        for (int i = 0; i < count && hasMore(); i++) {
            add(burst, (set + i) & (geometry.sets() - 1), tags[dice.nextInt(tags.length)]);
        }
    }

    private void add(Batch burst, Order order, int firstSet, int setCount, int firstTag, int pool, int count) {
        for (int end = Math.min(MOST_BURST, burst.size() + count); burst.size() < end && hasMore(); ) {
            int which = (firstSet + dice.nextInt(setCount)) % SETS;
            turns[which] = (turns[which] + 1) % pool;
            long tag = switch (order) {
                case LOOP -> tags[firstTag + turns[which]];
                case UNIFORM, HAMMER -> tags[firstTag + dice.nextInt(pool)];
                case SKEWED -> tags[firstTag + dice.nextInt(1 + dice.nextInt(pool))];
                case SCAN -> dice.nextLong() & Bits.low(geometry.tagBits());
            };
            int times = order == Order.HAMMER ? 1 + dice.nextInt(Timing.TARGETS + 4) : 1;
            for (; times > 0 && hasMore(); times--) {
                add(burst, sets[which], tag);
            }
        }
    }

    private void add(Batch burst, int set, long tag) {
        senders.add(burst, hardware.organisation().address(geometry, set, tag));
        made++;
    }

    /** Now and then replaces a pair of the sets after the first four. */
    private void drawSets() {
        if (dice.nextInt(4) == 0) {
            int first = 4 + 2 * dice.nextInt(2);
            int setBits = Integer.numberOfTrailingZeros(geometry.sets());
            sets[first] = dice.nextInt(geometry.sets());
            sets[first + 1] = sets[first] ^ (int) oneOf(setBits);
        }
    }

    /** Zero is among them, since a cleared row holds it. */
    private void drawTags() {
        long all = Bits.low(geometry.tagBits());
        for (int i = 0; i < tags.length; i++) {
            tags[i] = switch (i == 0 ? dice.nextInt(4) : dice.nextInt(16)) {
                case 0 -> 0;
                case 1 -> all;
                case 2, 3, 4, 5 -> dice.nextLong() & all;
                default -> tags[i - 1] ^ oneOf(geometry.tagBits());
            };
        }
    }

    /** One of the lowest bits, or none if there are none. */
    private long oneOf(int bits) {
        return bits == 0 ? 0 : 1L << dice.nextInt(bits);
    }
}
