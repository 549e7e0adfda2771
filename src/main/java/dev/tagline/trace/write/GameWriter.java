package dev.tagline.trace.write;

import dev.tagline.trace.Batch;
import dev.tagline.trace.Masters;
import dev.tagline.trace.text.format.GameFormat;
import java.io.OutputStream;

/**
 * Writes game text. A line stops after the last column that is known. Length, burst, channel and QoS, which a batch does
 * not keep, get fixed values, and the delay is the time since the record before.
 */
final class GameWriter extends TextWriter {
    private static final int THOUSAND = 1000;
    /** Up to here a time's thousandths are exact in a double. */
    private static final double LARGEST_SHORT_TIME = 1e12;

    private double previousTime = Double.NaN;

    GameWriter(OutputStream out) {
        super(out);
    }

    @Override
    void spell(Batch batch, int index) {
        put('n');
        put("rw".charAt(batch.writes()[index]));
        put(" 0x");
        putHex(batch.addresses()[index]);
        int master = batch.masterAt(index);
        double time = batch.timeAt(index);
        if (master != Masters.NONE) {
            put(" 64 4 0x");
            putHex(master);
        } else if (!Double.isNaN(time)) {
            put(" 64 4 " + GameFormat.ABSENT);
        }
        if (!Double.isNaN(time)) {
            double delay = time > previousTime ? Math.min(time - previousTime, LARGEST_SHORT_TIME) : 0;
            putTime(Math.rint(delay * THOUSAND) / THOUSAND);
            putTime(time);
            put(" 0 0");
            previousTime = time;
        }
    }

    /** With three decimals if that reads back as the same double, else with as many as it takes. */
    private void putTime(double time) {
        put(' ');
        long thousandths = Math.round(time * THOUSAND);
        if (time >= 0 && time <= LARGEST_SHORT_TIME && Double.compare((double) thousandths / THOUSAND, time) == 0) {
            putDecimal(thousandths / THOUSAND, 1);
            put('.');
            putDecimal(thousandths % THOUSAND, 3);
        } else {
            put(Double.toString(time));
        }
    }
}
