package dev.tagline.levels;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.CacheKeys;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A level in front, as a user names it.
 *
 * @param name one of {@link Front#NAMES}
 * @param text {@code SIZE[,key[=value]]...}
 */
public record LevelSpec(String name, String text, Blueprint cache) {
    /** A whole line must fit in one record of a trace. */
    static final int MOST_LINE_BYTES = 1 << 16;

    private static final String POLICY = "policy";

    /** Refuses a level that cannot be built, with its name. */
    public static LevelSpec parse(String name, String text, Catalogue catalogue) {
        String[] items = text.split(",", -1);
        long size = Quantities.parseBytes("--" + name + " starts with its capacity, and that", items[0]);
        Map<String, String> given = new HashMap<>();
        for (int i = 1; i < items.length; i++) {
            addKey(name, items[i], given);
        }
        try {
            return new LevelSpec(name, text, blueprint(size, given, catalogue));
        } catch (BadInputException refusal) {
            // The refusals name options, and a level's keys are those without their dashes.
            throw refusal(name, String.valueOf(refusal.getMessage()).replace("--", ""));
        }
    }

    public int lineBytes() {
        return cache.geometry().lineBytes();
    }

    private static void addKey(String name, String item, Map<String, String> given) {
        int equals = item.indexOf('=');
        String key = (equals < 0 ? item : item.substring(0, equals))
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
        boolean isFlag = CacheKeys.FLAGS.contains(key);
        if (!isFlag && !key.equals(POLICY) && !CacheKeys.VALUED.contains(key)) {
            throw refusal(
                    name,
                    "unknown key " + Text.quoted(key) + "; the keys are " + POLICY + ", "
                            + String.join(", ", CacheKeys.VALUED) + ", " + String.join(", ", CacheKeys.FLAGS));
        }
        if (isFlag != (equals < 0)) {
            throw refusal(name, key + (isFlag ? " takes no value" : " needs a value, as in " + key + "=..."));
        }
        if (given.put(key, isFlag ? "" : item.substring(equals + 1).strip()) != null) {
            throw refusal(name, key + " is given twice");
        }
    }

    private static Blueprint blueprint(long size, Map<String, String> given, Catalogue catalogue) {
        CacheKeys keys = new CacheKeys(given);
        // Nothing reports a level's tags, so they are wide enough for any address from the start.
        Geometry geometry = keys.geometry(size, "64", "8").withAddressBits(Long.SIZE);
        if (geometry.lineBytes() > MOST_LINE_BYTES) {
            throw new BadInputException("the line of a level in front is at most " + Quantities.bytes(MOST_LINE_BYTES));
        }
        Blueprint cache = keys.blueprint(catalogue.parse(given.getOrDefault(POLICY, "lru")), geometry);
        if (cache.policy().isBound()) {
            throw cache.policy().refusal("it needs the whole trace first, so it cannot run in a level in front");
        }
        cache.check();
        return cache;
    }

    private static BadInputException refusal(String name, String reason) {
        return new BadInputException("--" + name + ": " + reason);
    }
}
