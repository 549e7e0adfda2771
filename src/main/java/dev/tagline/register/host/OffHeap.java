package dev.tagline.register.host;

import static net.openhft.chronicle.core.UnsafeMemory.UNSAFE;

import java.lang.reflect.Field;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import net.openhft.chronicle.bytes.BytesStore;

/** The one door to Chronicle: allocates its native stores, and reads and writes words in them. */
public final class OffHeap {
    static {
        quietenChronicle();
        quietenUnsafeWarning();
        // Chronicle's classes initialise each other, and two threads doing that could deadlock. Here only one does.
        allocate(1).releaseLast();
    }

    private static final long FIRST_OF_ARRAY = UNSAFE.arrayBaseOffset(byte[].class);

    private OffHeap() {}

    /** Has this class initialised, and so Chronicle: slow enough to be worth doing beside other work. */
    public static void load() {}

    static BytesStore<?, Void> allocate(long bytes) {
        return BytesStore.nativeStoreWithFixedCapacity(bytes);
    }

    /** Where a direct buffer's bytes are, for as long as it is reachable. */
    public static long addressOf(ByteBuffer direct) {
        if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
            throw new UnsupportedOperationException("Tagline needs a little-endian processor");
        }
        try {
            return UNSAFE.getLong(direct, UNSAFE.objectFieldOffset(Buffer.class.getDeclaredField("address")));
        } catch (NoSuchFieldException changedInThisJdk) {
            throw new IllegalStateException(changedInThisJdk);
        }
    }

    /** Reads an unsigned word of 1, 2, 4 or 8 bytes. The size is a constant in a cache's compiled loop. */
    public static long read(long address, int bytes) {
        if (bytes >= Integer.BYTES) {
            return bytes == Long.BYTES ? UNSAFE.getLong(null, address) : UNSAFE.getInt(null, address) & 0xFFFF_FFFFL;
        }
        return bytes == Short.BYTES ? UNSAFE.getShort(null, address) & 0xFFFFL : UNSAFE.getByte(null, address) & 0xFFL;
    }

    public static void write(long address, int bytes, long word) {
        if (bytes == Integer.BYTES) {
            UNSAFE.putInt(null, address, (int) word);
        } else if (bytes == Long.BYTES) {
            UNSAFE.putLong(null, address, word);
        } else if (bytes == Short.BYTES) {
            UNSAFE.putShort(null, address, (short) word);
        } else {
            UNSAFE.putByte(null, address, (byte) word);
        }
    }

    /** Reads eight bytes of an array. The caller keeps them inside it. */
    public static long readWord(byte[] bytes, long at) {
        return UNSAFE.getLong(bytes, FIRST_OF_ARRAY + at);
    }

    /** Fills an array at full speed even before anything is compiled. */
    static void fill(byte[] bytes, byte value) {
        UNSAFE.setMemory(bytes, FIRST_OF_ARRAY, bytes.length, value);
    }

    /** ANDs and then ORs a word. Staying in 32 bits where it can lets the JIT do that in memory. */
    public static void update(long address, int bytes, long keep, long raise) {
        if (bytes == Integer.BYTES) {
            UNSAFE.putInt(null, address, (UNSAFE.getInt(null, address) & (int) keep) | (int) raise);
        } else {
            write(address, bytes, (read(address, bytes) & keep) | raise);
        }
    }

    public static void copy(long from, long to, long bytes) {
        UNSAFE.copyMemory(from, to, bytes);
    }

    /** The bytes of the smallest machine word that holds so many bits. */
    public static int wordBytes(int bits) {
        return bits <= Byte.SIZE ? 1 : Integer.highestOneBit(bits - 1) / 4;
    }

    private static void quietenChronicle() {
        System.getProperties().putIfAbsent("chronicle.announcer.disable", "true");
        System.getProperties().putIfAbsent("chronicle.analytics.disable", "true");
    }

    /** Java 24 and later warn on the terminal when Chronicle first uses Unsafe, unless they think they already have. */
    private static void quietenUnsafeWarning() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException changedInThisJdk) {
            // The warning is harmless.
        }
    }
}
