package dev.tagline.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/** What one policy did on one trace in one cache: a row of totals, a row for each master, or both. */
public record Score(Row.Subject subject, List<Row> rows) {
    /** The part of a trace's accesses that some masters made, and their hit rate. */
    public record Share(double part, double rate) {}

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

    private OptionalLong sum(String column, Predicate<String> masters) {
        return rows.stream()
                .filter(row -> masters.test(row.master()))
                .flatMapToLong(row -> row.optional(column).stream())
                .reduce(Long::sum);
    }
}
