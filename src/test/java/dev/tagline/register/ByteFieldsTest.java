package dev.tagline.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByteFieldsTest {
    @Property(seed = "1", tries = 200)
    void lanesActAsAnArrayOfFields(@ForAll long seed) {
        Random dice = new Random(seed);
        int ways = 1 + dice.nextInt(64);
        int width = 1 + dice.nextInt(15);
        long[][] plain = new long[2][ways];
        try (var file = new RegisterFile(true)) {
            ByteFields lanes = ByteFields.declare(file.registers(), "field", 2, ways, width);
            for (int step = 0; step < 200; step++) {
                int set = dice.nextInt(2);
                long[] fields = plain[set];
                long value = dice.nextInt(1 << width);
                switch (dice.nextInt(4)) {
                    case 0 -> {
                        lanes.decrementAbove(set, value);
                        Arrays.setAll(fields, way -> fields[way] > value ? fields[way] - 1 : fields[way]);
                    }
                    case 1 -> {
                        lanes.addToAll(set, -value);
                        Arrays.setAll(fields, way -> Math.floorMod(fields[way] - value, 1 << width));
                    }
                    default -> {
                        int way = dice.nextInt(ways);
                        lanes.set(set, way, value + (1L << width));
                        fields[way] = value;
                    }
                }
            }

            for (int way = 0; way < ways; way++) {
                assertThat(new long[] {lanes.get(0, way), lanes.get(1, way)})
                        .containsExactly(plain[0][way], plain[1][way]);
            }
            assertThat(file.bill()).containsExactly(new Declaration("field", 2L * ways, width));
        }
    }
}
