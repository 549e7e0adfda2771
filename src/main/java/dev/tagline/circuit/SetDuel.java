package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.common.BadInputException;
import dev.tagline.register.Bits;
import dev.tagline.register.Register;

/**
 * Set duelling (Qureshi et al., ISCA 2007). A few sets lead for each of two rivals, a fill in a leader counts against
 * its side in PSEL, and all other sets follow the side that is missing less.
 */
final class SetDuel implements Insertion {
    private static final int FEWEST_SETS = 4;
    private static final int LEADS_BIMODAL = 0;
    private static final int LEADS_CLASSIC = 1;

    private final Insertion classic;
    private final Insertion bimodal;
    private final int width;
    private final int period;
    private final Register psel;
    private final Register reported;

    SetDuel(Wiring wiring, Insertion classic, Insertion bimodal) {
        int sets = wiring.geometry().sets();
        if (sets < FEWEST_SETS) {
            throw new BadInputException("set duelling needs 4 sets or more, and this cache has " + sets);
        }
        this.classic = classic;
        this.bimodal = bimodal;
        width = wiring.keys().integer("psel", "bits of the duel's selector", 10, 2, 32);
        period = Math.min(
                sets, wiring.keys().integer("period", "sets per pair of leaders", 32, FEWEST_SETS, Integer.MAX_VALUE));
        psel = wiring.registers().register("psel", width);
        reported = wiring.statistic(Statistics.PSEL);
    }

    @Override
    public boolean isFavoured(int set) {
        int role = set % period;
        if (role <= LEADS_CLASSIC) {
            vote(role == LEADS_CLASSIC ? 1 : -1);
        }
        boolean isBimodal = role == LEADS_BIMODAL || (role != LEADS_CLASSIC && selector() > 0);
        return isBimodal ? bimodal.isFavoured(set) : classic.isFavoured(set);
    }

    private void vote(int step) {
        long most = Bits.low(width - 1);
        long saturated = Math.max(-most - 1, Math.min(most, selector() + step));
        psel.set(saturated);
        reported.set(saturated);
    }

    /** PSEL with its sign extended. */
    private long selector() {
        return psel.get() << -width >> -width;
    }
}
