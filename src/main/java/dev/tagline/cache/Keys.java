package dev.tagline.cache;

import dev.tagline.common.Api;
import java.util.List;

/** The settings after a policy's name, as in {@code drrip:m=2}. Reading a key declares it; any other is refused. */
@Api
public interface Keys {
    /** A whole number from {@code least} to {@code most}. */
    long whole(String name, String meaning, long fallback, long least, long most);

    /** One of some lower-case words; the first is the default. */
    String choice(String name, String meaning, List<String> words);

    /** A whole number from {@code least} to {@code most} that fits an {@code int}. */
    default int integer(String name, String meaning, int fallback, int least, int most) {
        return (int) whole(name, meaning, fallback, least, most);
    }

    /** True or false; false by default. */
    default boolean flag(String name, String meaning) {
        return choice(name, meaning, List.of("false", "true")).equals("true");
    }
}
