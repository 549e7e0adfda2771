package dev.tagline.cache;

import dev.tagline.common.Api;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;
import java.util.Map;

/** What a policy is connected to when it is built: the cache's shape and tags, its keys, and new registers. */
@Api
public final class Wiring {
    private final Geometry geometry;
    private final Tags tags;
    private final Request request;
    private final Keys keys;
    private final Registers registers;
    private final Map<String, Register> statistics;

    Wiring(
            Geometry geometry,
            Tags tags,
            Request request,
            Keys keys,
            Registers registers,
            Map<String, Register> statistics) {
        this.geometry = geometry;
        this.tags = tags;
        this.request = request;
        this.keys = keys;
        this.registers = registers;
        this.statistics = statistics;
    }

    /** The shape of the cache. */
    public Geometry geometry() {
        return geometry;
    }

    /** The cache's tag RAM, to read. */
    public Tags tags() {
        return tags;
    }

    /** The access being decided, with the fields that the policy will read. A trace that lacks one of them is refused. */
    public Request request(Request.Field... fields) {
        for (Request.Field field : fields) {
            request.ask(field);
        }
        return request;
    }

    /** The user's settings for this policy. */
    public Keys keys() {
        return keys;
    }

    /** Where to declare registers of any shape. They make up the policy's bill. */
    public Registers registers() {
        return registers;
    }

    /** Declares a field for every way of every set. */
    public Planes perWay(String name, int width) {
        return registers.planes(name, geometry.sets(), geometry.ways(), width);
    }

    /** Declares a field for every set. */
    public Ram perSet(String name, int width) {
        return registers.ram(name, geometry.sets(), width);
    }

    /** Declares a count that is reported with the results, and is not on the bill. */
    public Register statistic(String name) {
        Register counter = statistics.get(name);
        if (counter == null) {
            counter = registers.aids().register(name, Long.SIZE);
            statistics.put(name, counter);
        }
        return counter;
    }
}
