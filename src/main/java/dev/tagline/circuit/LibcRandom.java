package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import java.util.Arrays;

/** The sequence of glibc's {@code rand()}: r[i] = r[i - 3] + r[i - 31], less its lowest bit. */
final class LibcRandom implements Generator {
    private static final int LONG_LAG = 31;
    private static final int SHORT_LAG = 3;
    private static final int DISCARDED_BY_SRAND = 310;
    private static final int RESULT_BITS = 31;
    private static final int[] X = {0, 1};

    private final Ram history;
    private final Register draws;

    /** Hardware would shift the history along; the host leaves it in place and moves this. */
    private final Register oldest;

    LibcRandom(Wiring wiring, int seed, long skip) {
        history = wiring.registers().ram("rand_history", 1, LONG_LAG, Integer.SIZE);
        oldest = wiring.registers().aids().register("rand_oldest", 5);
        draws = wiring.statistic(Statistics.DRAWS);
        int[] seeded = new int[LONG_LAG];
        long word = seed;
        for (int i = 0; i < LONG_LAG; i++) {
            // glibc takes its fourth word for the oldest.
            seeded[(i + LONG_LAG - SHORT_LAG) % LONG_LAG] = (int) word;
            word = word * 16_807 % Integer.MAX_VALUE;
        }
        int[] weights = weightsOfWord(DISCARDED_BY_SRAND + skip);
        for (int i = 0; i < LONG_LAG; i++) {
            int sum = 0;
            for (int k = 0; k < LONG_LAG; k++) {
                sum += weights[k] * seeded[k];
            }
            history.set(0, i, sum);
            weights = product(weights, X);
        }
    }

    /**
     * Word n of the sequence is a weighted sum of its first 31. The weights are those of the polynomial x^n, reduced by
     * the recurrence, so repeated squaring finds them without drawing n times.
     */
    private static int[] weightsOfWord(long n) {
        int[] power = {1};
        for (long digit = Long.highestOneBit(n); digit > 0; digit >>= 1) {
            power = product(power, power);
            power = (n & digit) == 0 ? power : product(power, X);
        }
        return power;
    }

    /** Multiplies two polynomials, with x^31 = x^28 + 1. */
    private static int[] product(int[] first, int[] second) {
        int[] terms = new int[2 * LONG_LAG];
        for (int i = 0; i < first.length; i++) {
            for (int k = 0; k < second.length; k++) {
                terms[i + k] += first[i] * second[k];
            }
        }
        for (int i = terms.length - 1; i >= LONG_LAG; i--) {
            terms[i - SHORT_LAG] += terms[i];
            terms[i - LONG_LAG] += terms[i];
        }
        return Arrays.copyOf(terms, LONG_LAG);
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
