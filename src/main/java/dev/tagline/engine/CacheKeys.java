package dev.tagline.engine;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a cache's options, whether they came from the command line, a level's keys or the library.
 *
 * @param given the value of each option by its name without dashes; empty for a flag
 */
public record CacheKeys(Map<String, String> given) {
    public static final List<String> VALUED =
            List.of("line", "ways", "sector", "write-fetch", "index", "prefetch", "prefetch-distance");
    public static final List<String> FLAGS = List.of("write-through", "no-write-allocate", "classify");

    /** The ways of a fully associative cache. */
    public static final String FULL = "full";

    private static final int MOST_WAYS = 1 << 26;

    /** The fallbacks are spelt as a user would. */
    public Geometry geometry(long sizeBytes, String usualLine, String usualWays) {
        long line = Quantities.parseBytes("--line", given.getOrDefault("line", usualLine));
        String ways = given.getOrDefault("ways", usualWays).strip();
        if (ways.equalsIgnoreCase(FULL)) {
            return Geometry.of(sizeBytes, line, Geometry.of(sizeBytes, line, 1).sets());
        }
        return Geometry.of(sizeBytes, line, Quantities.parseWhole("--ways, unless it is full,", ways, 1, MOST_WAYS));
    }

    /** {@link Blueprint#check} tells whether the policy can run in it. */
    public Blueprint blueprint(PolicySpec policy, Geometry geometry) {
        return new Blueprint(
                policy, geometry, writePolicy(), organisation(geometry), prefetch(), given.containsKey("classify"));
    }

    public WritePolicy writePolicy() {
        return new WritePolicy(given.containsKey("write-through"), !given.containsKey("no-write-allocate"));
    }

    /** Refuses one that does not suit the geometry. */
    public Organisation organisation(Geometry geometry) {
        String text = given.get("sector");
        long sector = text == null ? geometry.lineBytes() : Quantities.parseBytes("--sector", text);
        if (sector > Integer.MAX_VALUE) {
            throw new BadInputException("--sector " + Quantities.bytes(sector) + " is larger than the line");
        }
        Organisation organisation = new Organisation(
                sector == geometry.lineBytes() ? Organisation.WHOLE_LINE : (int) sector,
                word("write-fetch", List.of("always", "partial")).equals("partial"),
                word("index", List.of("modulo", "xor")).equals("xor"));
        organisation.check(geometry);
        return organisation;
    }

    private Prefetch prefetch() {
        String distance = given.get("prefetch-distance");
        if (distance != null && !given.containsKey("prefetch")) {
            throw new BadInputException("--prefetch-distance needs --prefetch");
        }
        String trigger = word("prefetch", List.of("none", "always", "miss", "tagged"));
        return new Prefetch(
                Prefetch.Trigger.valueOf(trigger.toUpperCase(Locale.ROOT)),
                distance == null
                        ? 1
                        : (int) Quantities.parseWhole("--prefetch-distance", distance, 1, Prefetch.MOST_DISTANCE));
    }

    /** One of the words; the first, if the option was not given. */
    private String word(String name, List<String> words) {
        String text = given.getOrDefault(name, words.get(0));
        String word = text.toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw new BadInputException(
                    "--" + name + " is one of " + String.join(", ", words) + ", not " + Text.quoted(text));
        }
        return word;
    }
}
