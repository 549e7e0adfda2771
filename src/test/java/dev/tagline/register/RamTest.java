package dev.tagline.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.common.BadInputException;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RamTest {
    private static final int ROWS = 3;

    @Property(seed = "1", tries = 300)
    void keepsTheLowBitsOfEachFieldAlsoWhenWidened(
            @ForAll @IntRange(min = 1, max = 70) int fields, @ForAll @IntRange(max = 64) int width, @ForAll long seed) {
        var dice = new Random(seed);
        try (var narrow = new RegisterFile(true);
                var wide = new RegisterFile(true)) {
            Ram ram = narrow.registers().ram("r", ROWS, fields, width);
            Ram widened = wide.registers().ram("r", ROWS, fields, dice.nextInt(width, 65));
            long[] expected = new long[ROWS * fields];
            for (int step = 0; step < 3 * expected.length; step++) {
                int at = dice.nextInt(expected.length);
                long value = dice.nextLong();
                ram.set(at / fields, at % fields, value);
                expected[at] = width == 0 ? 0 : value << (64 - width) >>> (64 - width);
            }
            wide.copyFrom(narrow);
            for (int at = 0; at < expected.length; at++) {
                assertThat(ram.get(at / fields, at % fields)).isEqualTo(expected[at]);
                assertThat(widened.get(at / fields, at % fields)).isEqualTo(expected[at]);
            }
        }
    }

    @Example
    void packsFieldsBitAgainstBit() {
        try (var file = new RegisterFile(true)) {
            file.registers().ram("r", 100, 32, 37);
            assertThat(file.hostBytes()).isEqualTo(100 * 32 * 37 / 8);
        }
    }

    @Example
    void billsDeclarationsButNotAids() {
        try (var file = new RegisterFile(false)) {
            file.registers().ram("r", 1 << 26, 64, 31);
            file.registers().aids().register("aid", 64);
            assertThat(file.bill()).containsExactly(new Declaration("r", 1L << 32, 31));
        }
    }

    @Example
    void aRegisterCannotHoldMoreThanItsWidth() {
        try (var file = new RegisterFile(true)) {
            Register register = file.registers().register("r", 3);
            register.set(7);
            register.add(2);
            assertThat(register.get()).isEqualTo(1);
        }
    }

    @Example
    void refusesWhatLiesOutsideIt() {
        try (var file = new RegisterFile(true)) {
            Ram ram = file.registers().ram("r", ROWS, 4, 5);
            assertThatThrownBy(() -> ram.set(0, 4, 1)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> ram.get(ROWS, 0)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> file.registers().register("wide", 65)).isInstanceOf(BadInputException.class);
        }
    }
}
