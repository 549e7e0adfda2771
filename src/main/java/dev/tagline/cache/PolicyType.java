package dev.tagline.cache;

import dev.tagline.common.Api;

/** Names a policy and builds it for a cache. A plug-in's jar has a public class that implements this. */
@Api
public interface PolicyType {
    /** The name for {@code --policy}: lower-case letters, digits and hyphens. */
    String name();

    /** The rule in one line, for {@code tagline policies}. */
    String summary();

    /** Reads every key and declares every register. May be called many times, also only to learn the keys or the bill. */
    Policy create(Wiring wiring);
}
