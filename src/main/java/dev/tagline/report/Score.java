package dev.tagline.report;

import dev.tagline.levels.Front;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/** What one policy did on one trace in one cache: a row of totals, a row for each master, or both. */
public record Score(Row.Subject subject, List<Row> rows) {
    /** The columns of the three kinds of miss. */
    public static final List<String> KINDS_OF_MISS = List.of("compulsory", "capacity", "conflict");

    /** The part of a trace's accesses that some masters made, and their hit rate. */
    public record Share(double part, double rate) {}

    /** What one level in front took in, and missed. */
    public record Filtering(String name, long accesses, long misses) {}

    /** Empty for the bound. */
    public OptionalLong policyBits() {
        return rows.get(0).optional("policy_bits");
    }

    long accesses() {
        return total("accesses").orElseThrow();
    }

    public double hitRate() {
        return (double) total("hits").orElseThrow() / (double) accesses();
    }

    /** A column's value for the whole trace; empty if the rows do not have it. */
    public OptionalLong total(String column) {
        boolean hasTotals = rows.stream().anyMatch(row -> row.master().equals(ResultRecords.ALL_MASTERS));
        return sum(column, master -> !hasTotals || master.equals(ResultRecords.ALL_MASTERS));
    }

    /** Empty if the masters with these names made no access, or were not counted apart. */
    public Optional<Share> share(Set<String> masters) {
        double accesses = (double) sum("accesses", masters::contains).orElse(0);
        double hits = (double) sum("hits", masters::contains).orElse(0);
        return accesses == 0
                ? Optional.empty()
                : Optional.of(new Share(accesses / (double) accesses(), hits / accesses));
    }

    /** Of a pipeline. Like the area, it is repeated in each master's row. */
    public OptionalLong cycles() {
        return rows.get(0).optional("cycles");
    }

    /** The policy's logic and RAM together. */
    public OptionalDouble area() {
        return rows.get(0).cell(Areas.TOTAL) instanceof Number area
                ? OptionalDouble.of(area.doubleValue())
                : OptionalDouble.empty();
    }

    /** Misses per thousand instructions; empty unless the trace counts instructions. */
    public OptionalDouble mpki() {
        long instructions = rows.get(0).optional("instructions").orElse(0);
        return instructions == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        1000.0 * (double) (accesses() - total("hits").orElseThrow()) / (double) instructions);
    }

    /** The share of the accesses that a column counts; empty if the rows do not have it. */
    public OptionalDouble shareOf(String column) {
        OptionalLong count = total(column);
        return count.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) count.getAsLong() / (double) accesses());
    }

    /** The levels in front, in their order. */
    public List<Filtering> levels() {
        List<Filtering> levels = new ArrayList<>();
        for (String name : Front.NAMES) {
            total(name + "_accesses")
                    .ifPresent(accesses -> levels.add(new Filtering(
                            name, accesses, total(name + "_misses").orElse(0))));
        }
        return levels;
    }

    private OptionalLong sum(String column, Predicate<String> masters) {
        return rows.stream()
                .filter(row -> masters.test(row.master()))
                .flatMapToLong(row -> row.optional(column).stream())
                .reduce(Long::sum);
    }
}
