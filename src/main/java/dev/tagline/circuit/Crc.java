package dev.tagline.circuit;

/** Steps of the CRC-32 shift register, the hash that the authors of Hawkeye and Mockingjay use for signatures. */
public final class Crc {
    private static final long POLYNOMIAL = 0xEDB8_8320L;

    /** What eight steps XOR in, by the byte that they shift out. A short cut of the host's: hardware has XOR gates. */
    private static final long[] OF_BYTE = new long[256];

    static {
        for (int value = 0; value < OF_BYTE.length; value++) {
            OF_BYTE[value] = bitSteps(value, Byte.SIZE);
        }
    }

    private Crc() {}

    /** What a register that starts with this word holds after so many steps. */
    public static long steps(long word, int count) {
        long state = word;
        for (int i = 0; i < count / Byte.SIZE; i++) {
            state = (state >>> Byte.SIZE) ^ OF_BYTE[(int) state & 0xFF];
        }
        return bitSteps(state, count % Byte.SIZE);
    }

    private static long bitSteps(long word, int count) {
        long state = word;
        for (int i = 0; i < count; i++) {
            state = (state >>> 1) ^ (POLYNOMIAL & -(state & 1));
        }
        return state;
    }
}
