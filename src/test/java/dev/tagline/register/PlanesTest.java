package dev.tagline.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PlanesTest {
    private static final int SET = 1;

    @Property(seed = "1")
    void behavesAsAnArrayOfFields(
            @ForAll @IntRange(min = 1, max = 64) int ways, @ForAll @IntRange(max = 33) int width, @ForAll long seed) {
        var dice = new Random(seed);
        try (var file = new RegisterFile(true)) {
            Planes planes = file.registers().planes("p", 3, ways, width);
            long[] fields = new long[ways];
            for (int step = 0; step < 60; step++) {
                fields = change(planes, fields, dice);
                checkReads(planes, fields, dice);
            }
            assertThat(planes.sum(SET - 1) + planes.sum(SET + 1)).isZero();
        }
    }

    @Example
    void refusesASetThatItDoesNotHave() {
        try (var file = new RegisterFile(true)) {
            Planes planes = file.registers().planes("p", 3, 4, 2);
            assertThatThrownBy(() -> planes.set(3, 0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> planes.get(-1, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    private static long[] change(Planes planes, long[] old, Random dice) {
        long chosen = dice.nextLong();
        long value = dice.nextInt(3) == 0 ? -1 : dice.nextLong();
        long most = planes.maximum();
        int operation = dice.nextInt(7);
        IntToLongFunction next;
        if (operation < 5) {
            switch (operation) {
                case 0 -> planes.setAll(SET, chosen, value);
                case 1 -> planes.increment(SET, chosen);
                case 2 -> planes.decrement(SET, chosen);
                case 3 -> planes.incrementSaturating(SET, chosen);
                default -> planes.decrementSaturating(SET, chosen);
            }
            next = way -> !Ways.has(chosen, way)
                    ? old[way]
                    : new long[] {
                                value,
                                old[way] + 1,
                                old[way] - 1,
                                Math.min(most, old[way] + 1),
                                Math.max(0, old[way] - 1)
                            }
                            [operation];
        } else if (operation == 5) {
            planes.addToAll(SET, value);
            next = way -> old[way] + value;
        } else {
            planes.halveAll(SET);
            next = way -> old[way] / 2;
        }
        return IntStream.range(0, old.length)
                .mapToLong(next)
                .map(field -> field & most)
                .toArray();
    }

    private static void checkReads(Planes planes, long[] fields, Random dice) {
        int some = dice.nextInt(fields.length);
        long value = fields[some];
        long among = dice.nextLong() | Ways.only(some);
        var range = IntStream.range(0, fields.length)
                .filter(way -> Ways.has(among, way))
                .mapToLong(way -> fields[way])
                .summaryStatistics();
        assertThat(IntStream.range(0, fields.length)
                        .mapToLong(way -> planes.get(SET, way))
                        .toArray())
                .isEqualTo(fields);
        assertThat(planes.sum(SET)).isEqualTo(Arrays.stream(fields).sum());
        assertThat(planes.waysWith(SET, value)).isEqualTo(where(fields, way -> fields[way] == value));
        assertThat(planes.waysAbove(SET, value)).isEqualTo(where(fields, way -> fields[way] > value));
        assertThat(planes.waysBelow(SET, value))
                .isEqualTo(planes.waysBelowWay(SET, some))
                .isEqualTo(where(fields, way -> fields[way] < value));
        assertThat(planes.waysWithMaximum(SET, among))
                .isEqualTo(among & where(fields, way -> fields[way] == range.getMax()));
        assertThat(planes.waysWithMinimum(SET, among))
                .isEqualTo(among & where(fields, way -> fields[way] == range.getMin()));
    }

    private static long where(long[] fields, IntPredicate test) {
        return IntStream.range(0, fields.length)
                .filter(test)
                .mapToLong(Ways::only)
                .sum();
    }
}
