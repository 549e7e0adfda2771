package dev.tagline.catalogue;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Keys;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Policy;
import dev.tagline.cache.PolicyFactory;
import dev.tagline.cache.PolicyType;
import dev.tagline.cache.Wiring;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A policy as a user names it, such as {@code drrip:m=2}. Its keys are checked when it meets a geometry. */
public final class PolicySpec implements PolicyFactory {
    private final PolicyType type;
    private final Map<String, String> given;
    private final boolean optional;

    private volatile @Nullable Billed billed;

    private record Billed(Organisation organisation, Bill bill) {
        /** By identity, as a record's own comparison takes milliseconds to link. */
        @SuppressWarnings("ReferenceEquality")
        boolean isFor(Geometry geometry, Organisation wanted) {
            return bill.geometry() == geometry && organisation == wanted;
        }
    }

    PolicySpec(PolicyType type, Map<String, String> given, boolean optional) {
        this.type = type;
        this.given = given;
        this.optional = optional;
    }

    /** The name without keys. */
    public String name() {
        return type.name();
    }

    public String summary() {
        return type.summary();
    }

    /** The name with the keys that were given: what results call this policy. */
    public String label() {
        StringBuilder label = new StringBuilder(name());
        for (Map.Entry<String, String> key : given.entrySet()) {
            label.append(':').append(key.getKey()).append('=').append(key.getValue());
        }
        return label.toString();
    }

    /** The same policy with other keys. */
    public PolicySpec withKeys(Map<String, String> keys) {
        Map<String, String> named = new LinkedHashMap<>();
        keys.forEach((key, value) -> named.put(normalised(key), value));
        return new PolicySpec(type, named, optional);
    }

    /** The keys that were given, in their order. */
    public Map<String, String> givenKeys() {
        return Collections.unmodifiableMap(given);
    }

    /** Whether it came with a preset, and so may be left out where it cannot run. */
    public boolean isOptional() {
        return optional;
    }

    /** Whether it is {@code opt}, which no {@link Cache} can run. */
    public boolean isBound() {
        return type instanceof Bound;
    }

    /** Whether it is {@code opt:bypass=true}. */
    public boolean isBoundWithBypass() {
        return isBound() && Bound.bypasses(new GivenKeys(given));
    }

    /** Whether its sets can be replayed apart from each other. A plug-in's never are. */
    public boolean keepsSetsApart() {
        return type instanceof BuiltIn builtIn && builtIn.keepsSetsApart();
    }

    public boolean isPlugin() {
        return !isBound() && !(type instanceof BuiltIn);
    }

    /** The keys that were given, for a cache that builds the policy's parts by itself. */
    public Keys keys() {
        return new GivenKeys(given);
    }

    /** Whether it is a plug-in with the name of a built-in policy. */
    public boolean shadowsBuiltIn() {
        if (isPlugin()) {
            for (PolicyType builtIn : BuiltIn.all()) {
                if (builtIn.name().equals(name())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** As {@link #bill(Geometry)}. A start asks for the same bill several times, so the latest is kept. */
    public Bill bill(Geometry geometry, Organisation organisation) {
        Billed latest = billed;
        if (latest == null || !latest.isFor(geometry, organisation)) {
            latest = new Billed(organisation, Cache.bill(geometry, organisation, this));
            billed = latest;
        }
        return latest.bill();
    }

    /** Refuses {@code opt}, bad keys, and a geometry that the policy cannot work in. */
    public Bill bill(Geometry geometry) {
        return Cache.bill(geometry, this);
    }

    /** Every key with its value in this geometry. Refuses bad keys, and a geometry that the policy cannot work in. */
    public List<Setting> settings(Geometry geometry) {
        GivenKeys keys = new GivenKeys(given);
        if (!isBound()) {
            Cache.bill(geometry, wire -> create(wire, keys));
            return keys.settings();
        }
        try {
            Bound.bypasses(keys);
            keys.refuseUnread();
            return keys.settings();
        } catch (BadInputException refusal) {
            throw refusal(String.valueOf(refusal.getMessage()));
        }
    }

    /** A refusal that names this policy. */
    public BadInputException refusal(String reason) {
        return new BadInputException("policy " + Text.escaped(label()) + ": " + reason);
    }

    @Override
    public Policy create(Function<Keys, Wiring> wire) {
        return create(wire, new GivenKeys(given));
    }

    @Override
    public String toString() {
        return label();
    }

    /** Letter case is ignored, and "_" equals "-". */
    static String normalised(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Policy create(Function<Keys, Wiring> wire, GivenKeys keys) {
        try {
            Policy policy = type.create(wire.apply(keys));
            keys.refuseUnread();
            return policy;
        } catch (BadInputException refusal) {
            throw refusal(String.valueOf(refusal.getMessage()));
        }
    }
}
