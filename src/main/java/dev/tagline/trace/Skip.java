package dev.tagline.trace;

import dev.tagline.common.Text;

/** Why a record gave no access, or several. */
public enum Skip {
    BAD_LINE("bad line", ""),
    FETCH("instruction fetch", " (--kinds all replays them)"),
    DATA("data record", " (--kinds fetch)"),
    OPERATION("record", " that --ops says to skip"),
    MASTER("record", " of other masters (--master)"),
    SPLIT("record", " at line ends, into an access for each line (--no-split makes each one access)");

    private final String noun;
    private final String explanation;

    Skip(String noun, String explanation) {
        this.noun = noun;
        this.explanation = explanation;
    }

    @SuppressWarnings("EnumOrdinal") // It indexes counters, and is never stored.
    int index() {
        return ordinal();
    }

    String describe(long count) {
        return (this == SPLIT ? "split " : "skipped ") + Text.count(count) + " " + noun
                + (count == 1 ? "" : this == FETCH ? "es" : "s") + explanation;
    }
}
