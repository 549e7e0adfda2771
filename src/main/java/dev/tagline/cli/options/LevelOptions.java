package dev.tagline.cli.options;

import dev.tagline.levels.Front;
import java.util.Map;
import org.apache.commons.cli.Options;

/** The options that put caches in front of whatever reads a trace. */
public final class LevelOptions {
    private LevelOptions() {}

    public static void declare(Options options) {
        options.addOption(Arguments.valued(
                Front.L1,
                "LEVEL",
                "a cache in front, for fetches and data: SIZE[,key[=value]]..., where the keys are replay's cache"
                        + " options without their dashes (ways=8,line=64,policy=lru)"));
        options.addOption(Arguments.valued(Front.L1I, "LEVEL", "as --l1, for fetches alone"));
        options.addOption(Arguments.valued(Front.L1D, "LEVEL", "as --l1, for data alone"));
        options.addOption(Arguments.valued(Front.L2, "LEVEL", "a second level in front, such as 256K,ways=4"));
    }

    public static Front front(Arguments arguments) {
        Map<String, String> given = arguments.texts(Front.NAMES);
        return given.isEmpty() ? Front.NONE : Front.parse(given, PolicyOptions.catalogue(arguments));
    }
}
