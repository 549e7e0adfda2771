package dev.tagline.cache;

import dev.tagline.common.Api;
import dev.tagline.common.BadInputException;
import dev.tagline.trace.Purpose;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * The access that a policy is deciding. It is valid within the policy's hooks, and only in the fields that the policy
 * named to {@link Wiring#request}.
 */
@Api
public final class Request {
    /** What a policy can ask to see. Only these are read from the trace, latched in the pipeline and given ports. */
    @Api
    public enum Field {
        /** {@link #isWrite()}. */
        WRITE,
        /** {@link #isFetch()}, {@link #isPrefetch()} and {@link #isWriteBack()}. */
        KIND,
        /** {@link #master()}. */
        MASTER,
        /** {@link #pc()}. */
        PC,
        /** {@link #lineAddress()}. */
        ADDRESS
    }

    private final Set<Field> fields = EnumSet.noneOf(Field.class);

    /** A bit for each field asked for. */
    private int asked;

    int write;
    int kind;
    int master;
    long pc;
    long lineAddress;

    Request() {}

    /** Whether it is a write or a write-back. */
    public boolean isWrite() {
        require(Field.WRITE);
        return write != 0;
    }

    /** Whether it fetches an instruction. */
    public boolean isFetch() {
        require(Field.KIND);
        return kind == Purpose.FETCH;
    }

    /** Whether a prefetcher sent it. */
    public boolean isPrefetch() {
        require(Field.KIND);
        return kind == Purpose.PREFETCH;
    }

    /** Whether it is a dirty line that a level in front evicted. */
    public boolean isWriteBack() {
        require(Field.KIND);
        return kind == Purpose.WRITE_BACK;
    }

    /** The id of the bus master that sent it; 0 for a record that names none. */
    public int master() {
        require(Field.MASTER);
        return master;
    }

    /** The address of the instruction behind it. */
    public long pc() {
        require(Field.PC);
        return pc;
    }

    /** The first address of its line. */
    public long lineAddress() {
        require(Field.ADDRESS);
        return lineAddress;
    }

    void ask(Field field) {
        fields.add(field);
        asked |= bitOf(field);
    }

    Set<Field> fields() {
        return Collections.unmodifiableSet(fields);
    }

    /** A field that was not asked for would read as 0, and give a wrong result that looks right. */
    private void require(Field field) {
        if ((asked & bitOf(field)) == 0) {
            throw new BadInputException(
                    "a policy read the request's " + field + " without naming it in Wiring.request");
        }
    }

    @SuppressWarnings("EnumOrdinal") // It numbers a bit, and is never stored.
    private static int bitOf(Field field) {
        return 1 << field.ordinal();
    }
}
