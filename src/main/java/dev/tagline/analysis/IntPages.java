package dev.tagline.analysis;

import java.util.Arrays;

/** An array of ints that grows a page at a time, so that growing copies nothing and leaves no garbage. */
final class IntPages {
    private static final int PAGE_BITS = 14;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    private int[][] pages = new int[1][];
    private int pageCount;

    @SuppressWarnings("UnusedVariable") // Written so that the compiler keeps the loads of prefetch().
    private int prefetched;

    /** Makes room for at least this many elements. New ones are 0. */
    void reserve(int length) {
        while (pageCount << PAGE_BITS < length) {
            if (pageCount == pages.length) {
                pages = Arrays.copyOf(pages, 2 * pageCount);
            }
            pages[pageCount++] = new int[1 << PAGE_BITS];
        }
    }

    int get(int index) {
        return pages[index >>> PAGE_BITS][index & IN_PAGE];
    }

    void set(int index, int value) {
        pages[index >>> PAGE_BITS][index & IN_PAGE] = value;
    }

    /** Loads elements that are about to be used, so that the host fetches many at once. */
    void prefetch(int[] indices, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += get(indices[i]);
        }
        prefetched = sum;
    }
}
