package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;

/** The sequence of glibc's {@code rand()}: r[i] = r[i - 3] + r[i - 31], less its lowest bit. */
final class LibcRandom implements Generator {
    private static final int LONG_LAG = 31;
    private static final int SHORT_LAG = 3;
    private static final int DISCARDED_BY_SRAND = 310;
    private static final int RESULT_BITS = 31;

    private final Ram history;
    private final Register draws;

    /** Hardware would shift the history along; the host leaves it in place and moves this. */
    private final Register oldest;

    LibcRandom(Wiring wiring, int seed, long skip) {
        history = wiring.registers().ram("rand_history", 1, LONG_LAG, Integer.SIZE);
        oldest = wiring.registers().aids().register("rand_oldest", 5);
        draws = wiring.statistic(Statistics.DRAWS);
        long word = seed;
        for (int i = 0; i < LONG_LAG; i++) {
            history.set(0, i, word);
            word = word * 16_807 % Integer.MAX_VALUE;
        }
        oldest.set(SHORT_LAG);
        for (long i = 0; i < DISCARDED_BY_SRAND + skip; i++) {
            draw();
        }
        draws.set(0);
    }

    @Override
    public int way(int ways) {
        return draw() % ways;
    }

    @Override
    public boolean rare(int throttle) {
        return draw() >>> (RESULT_BITS - throttle) == 0;
    }

    private int draw() {
        int at = (int) oldest.get();
        int recent = at < SHORT_LAG ? at + LONG_LAG - SHORT_LAG : at - SHORT_LAG;
        int sum = (int) (history.get(0, at) + history.get(0, recent));
        history.set(0, at, sum);
        oldest.set(at == LONG_LAG - 1 ? 0 : at + 1);
        draws.add(1);
        return sum >>> 1;
    }
}
