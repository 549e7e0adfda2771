package dev.tagline.common;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists whose elements are made each time they are asked for, so that millions of rows need no memory. */
public final class Lazy {
    private Lazy() {}

    public static <T> List<T> list(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public static <T, R> List<R> map(List<T> source, Function<T, R> function) {
        return list(source.size(), index -> function.apply(source.get(index)));
    }
}
