package dev.tagline.common;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;

/**
 * Gives a loop its own compiled code for one object.
 *
 * <p>A template class holds the object in a static final field, which it fills with {@link #constant}. Each copy of
 * the template is a new hidden class, so the JIT compiles it apart, with that object and all its final fields as
 * constants. A loop shared by many caches would go megamorphic and stop inlining.
 */
public final class HiddenCopy {
    private final Lookup lookup;
    private final byte[] template;

    /** Reads the template: a top-level class, without nested ones, in the package of the lookup. */
    public HiddenCopy(Lookup lookup, String simpleName) {
        this.lookup = lookup;
        template = Resources.bytes(lookup.lookupClass(), simpleName + ".class");
    }

    /** An instance of a new copy of the template, bound to the constant. */
    public <T> T instantiate(Class<T> type, Object constant) {
        try {
            Class<?> copy = lookup.defineHiddenClassWithClassData(template, constant, true)
                    .lookupClass();
            var constructor = copy.getDeclaredConstructor();
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance());
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The object that a copy is bound to; the template passes its own lookup. */
    public static <T> T constant(Lookup ofCopy, Class<T> type) {
        try {
            return MethodHandles.classData(ofCopy, ConstantDescs.DEFAULT_NAME, type);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
