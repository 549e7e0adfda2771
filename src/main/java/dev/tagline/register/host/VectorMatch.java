package dev.tagline.register.host;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Compares a row of hash bytes in one or two vector instructions. Only {@link Vectors} may load it.
 *
 * <p>The Vector API is reached through constant method handles, which the JIT inlines like calls. Naming its types
 * would make every compiler that reads this source warn about an incubator module.
 */
final class VectorMatch {
    /** The widest vector that the processor has, up to 32 bytes. A wider one would be emulated. */
    static final int LANES;

    /** {@code (hashes, start, hash) -> ByteVector.fromArray(species, hashes, start).eq(hash).firstTrue()} */
    private static final MethodHandle FIRST_LANE;

    static {
        try {
            Class<?> vector = Class.forName(Vectors.MODULE + ".ByteVector");
            Class<?> species = Class.forName(Vectors.MODULE + ".VectorSpecies");
            Class<?> mask = Class.forName(Vectors.MODULE + ".VectorMask");
            Object preferred = vector.getField("SPECIES_PREFERRED").get(null);
            LANES = Math.min(32, (Integer) species.getMethod("length").invoke(preferred));
            MethodHandles.Lookup api = MethodHandles.publicLookup();
            MethodHandle load = api.findStatic(
                            vector, "fromArray", methodType(vector, species, byte[].class, int.class))
                    .bindTo(vector.getField("SPECIES_" + LANES * Byte.SIZE).get(null));
            MethodHandle compare = MethodHandles.collectArguments(
                    api.findVirtual(vector, "eq", methodType(mask, byte.class)), 0, load);
            FIRST_LANE =
                    MethodHandles.filterReturnValue(compare, api.findVirtual(mask, "firstTrue", methodType(int.class)));
        } catch (ReflectiveOperationException changedInThisJdk) {
            throw new LinkageError("the Vector API has changed", changedInThisJdk);
        }
    }

    private VectorMatch() {}

    /** The first of so many bytes that equals the hash; their number, or more, if none does. */
    static int first(byte[] hashes, int start, int count, byte hash) {
        int first = firstLane(hashes, start, hash);
        for (int lane = LANES; lane < count; lane += LANES) {
            int noneSoFar = (lane - 1 - first) >> 31;
            first += firstLane(hashes, start + lane, hash) & noneSoFar;
        }
        return first;
    }

    /** The first matching lane, or the number of lanes. */
    private static int firstLane(byte[] hashes, int start, byte hash) {
        try {
            return (int) FIRST_LANE.invokeExact(hashes, start, hash);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }
}
