package dev.tagline.cli.options;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.CacheKeys;
import java.util.Map;
import org.apache.commons.cli.Options;

/** The options that describe a cache. */
public final class CacheOptions {
    public static final String SIZE = "4M";
    public static final String LINE = "64";
    public static final String WAYS = "32";

    private CacheOptions() {}

    /** For a command that models hardware, whose sets have at most 64 ways. */
    public static void declareGeometry(Options options) {
        declareGeometry(options, "ways per set, 1 to 64");
    }

    /** Every option of a cache that {@code replay} takes. */
    public static void declareAll(Options options) {
        declareGeometry(options, "ways per set, or full; over 64 only for lru, fifo, rand and opt");
        declareWritePolicy(options);
        declareOrganisation(options);
        declareReplayOnly(options);
    }

    public static void declareReplayOnly(Options options) {
        options.addOption(Arguments.valued(
                "prefetch", "WHEN", "read a sector ahead after a read: always, miss or tagged (none)"));
        options.addOption(Arguments.valued("prefetch-distance", "N", "how many sectors ahead (1)"));
        options.addOption(Arguments.flag("classify", "count compulsory, capacity and conflict misses"));
    }

    /** Explains why a command does not know a word of its command line, if that is an option that no hardware has. */
    public static void refuseIfOnlyForReplay(String word, String command) {
        Options replayOnly = new Options();
        declareReplayOnly(replayOnly);
        String option = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
        if (replayOnly.hasLongOption(option)) {
            throw new BadInputException(option + " is only for replay and sweep, and as a key of a level in front; "
                    + command + " does not model it");
        }
    }

    private static void declareGeometry(Options options, String ways) {
        options.addOption(Arguments.valued("size", "BYTES", "capacity, such as 512K or 8M (" + SIZE + ")"));
        options.addOption(Arguments.valued("line", "BYTES", "line size, a power of two (" + LINE + ")"));
        options.addOption(Arguments.valued("ways", "N", ways + " (" + WAYS + ")"));
        declareAddressBits(options);
    }

    public static void declareAddressBits(Options options) {
        options.addOption(Arguments.valued(
                "address-bits", "N", "width of an address, which sets that of a tag (48, or what the trace needs)"));
    }

    public static void declareWritePolicy(Options options) {
        options.addOption(Arguments.flag("write-through", "send every write on to memory; no line is dirty"));
        options.addOption(Arguments.flag("no-write-allocate", "a write miss fills nothing"));
    }

    /** Refuses sets too wide for hardware. */
    public static Geometry geometry(Arguments arguments) {
        Geometry geometry = anyGeometry(arguments);
        if (Blueprint.isWide(geometry)) {
            throw new BadInputException("the hardware has 1 to 64 --ways, not " + Text.count(geometry.ways())
                    + "; only replay and sweep take more");
        }
        return geometry;
    }

    public static Geometry anyGeometry(Arguments arguments) {
        long size = Quantities.parseBytes("--size", arguments.text("size", SIZE));
        return withAddressBits(arguments, keys(arguments).geometry(size, LINE, WAYS));
    }

    /** The cache that the options describe. {@link Blueprint#check} tells whether the policy can run in it. */
    public static Blueprint blueprint(Arguments arguments, Geometry geometry, PolicySpec policy) {
        return keys(arguments).blueprint(policy, geometry);
    }

    public static Geometry withAddressBits(Arguments arguments, Geometry geometry) {
        return geometry.withAddressBits(arguments.integer("address-bits", geometry.addressBits(), 1, Long.SIZE));
    }

    public static void declareOrganisation(Options options) {
        options.addOption(Arguments.valued(
                "sector", "BYTES", "unit of valid bits, dirty bits and transfers; at most 64 to a line (the line)"));
        options.addOption(Arguments.valued(
                "write-fetch", "WHEN", "always, or partial: a write does not fetch a sector that it covers (always)"));
        options.addOption(Arguments.valued(
                "index", "FUNCTION", "of the set: modulo, or xor of all the line number's bits (modulo)"));
    }

    /** Refuses one that does not suit the geometry. */
    public static Organisation organisation(Arguments arguments, Geometry geometry) {
        return keys(arguments).organisation(geometry);
    }

    /** The line size, for a command that has no cache. */
    public static int lineBytes(Arguments arguments) {
        long bytes = Quantities.parseBytes("--line", arguments.text("line", LINE));
        return Geometry.of(bytes, bytes, 1).lineBytes();
    }

    /** Whether a wider address is an error, and not a reason to widen the tags. */
    public static boolean isAddressWidthFixed(Arguments arguments) {
        return arguments.has("address-bits");
    }

    public static WritePolicy writePolicy(Arguments arguments) {
        return keys(arguments).writePolicy();
    }

    private static CacheKeys keys(Arguments arguments) {
        Map<String, String> given = arguments.texts(CacheKeys.VALUED);
        given.putAll(arguments.texts(CacheKeys.FLAGS));
        return new CacheKeys(given);
    }
}
