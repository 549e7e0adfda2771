package dev.tagline.cli.options;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import org.apache.commons.cli.Options;

/** The options that describe a cache. */
public final class CacheOptions {
    public static final String SIZE = "4M";
    public static final String LINE = "64";
    public static final String WAYS = "32";

    private enum WriteFetch {
        ALWAYS,
        PARTIAL
    }

    private enum Indexing {
        MODULO,
        XOR
    }

    private CacheOptions() {}

    public static void declareGeometry(Options options) {
        options.addOption(Arguments.valued("size", "BYTES", "capacity, such as 512K or 8M (" + SIZE + ")"));
        options.addOption(Arguments.valued("line", "BYTES", "line size, a power of two (" + LINE + ")"));
        options.addOption(Arguments.valued("ways", "N", "ways per set, 1 to 64 (" + WAYS + ")"));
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

    public static Geometry geometry(Arguments arguments) {
        Geometry geometry = Geometry.of(
                Quantities.parseBytes("--size", arguments.text("size", SIZE)),
                Quantities.parseBytes("--line", arguments.text("line", LINE)),
                Quantities.parseWhole("--ways", arguments.text("ways", WAYS), 1, Long.SIZE));
        return withAddressBits(arguments, geometry);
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
        long sector = arguments.bytes("sector", geometry.lineBytes());
        if (sector > Integer.MAX_VALUE) {
            throw new BadInputException("--sector " + Quantities.bytes(sector) + " is larger than the line");
        }
        Organisation organisation = new Organisation(
                sector == geometry.lineBytes() ? Organisation.WHOLE_LINE : (int) sector,
                arguments.choice("write-fetch", WriteFetch.ALWAYS) == WriteFetch.PARTIAL,
                arguments.choice("index", Indexing.MODULO) == Indexing.XOR);
        organisation.check(geometry);
        return organisation;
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
        return new WritePolicy(arguments.has("write-through"), !arguments.has("no-write-allocate"));
    }
}
