package dev.tagline.trace.text.format;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;

/** A phone's system bus: operation, address, length, burst, master, delay, arrival time, channel, QoS. */
public final class GameFormat extends TextFormat {
    public static final String NAME = "game";
    /** Holds the place of a master that is not known. */
    public static final char ABSENT = '-';

    public static final int COLUMNS = 9;

    /** The first column that may have a decimal comma. */
    public static final int DELAY = 5;

    GameFormat() {
        super(
                NAME,
                RecordLayout.of(
                        Operations.NONE.with(Operations.READ, "nr", "wr").with(Operations.WRITE, "nw", "naw"),
                        Role.OP,
                        Role.ADDRESS,
                        Role.UNUSED,
                        Role.UNUSED,
                        Role.MASTER,
                        Role.UNUSED,
                        Role.TIME));
    }

    @Override
    public Addressing addressing() {
        return Addressing.BURSTS;
    }
}
