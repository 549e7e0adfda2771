package dev.tagline.policy;

import java.util.List;
import java.util.Random;

/** Gives a policy random keys that are valid for a number of ways, with the ends of each range well represented. */
final class RandomKeys {
    private final Random dice;
    private final StringBuilder spec;

    private RandomKeys(String name, Random dice) {
        this.dice = dice;
        spec = new StringBuilder(name);
    }

    static String specOf(String name, int ways, Random dice) {
        var keys = new RandomKeys(name, dice);
        if (name.matches("rand|[bd](ip|rrip)")) {
            keys.generator(name);
        }
        if (name.matches(".rrip.*|ship")) {
            keys.maybe("m", 1, 8);
        }
        if (name.matches("2q-full|lru-k|lirs")) {
            keys.maybe("ghosts", 0, dice.nextInt(4) == 0 ? 1024 : 150);
        }
        switch (name) {
            case "lfu" -> keys.maybe("bits", 2, 32);
            case "lfu-aging", "lfu-star-aging" ->
                keys.put("limit", 2, Math.min(9, (1L << keys.put("bits", 2, 32)) - 1));
            case "window-lfu" -> keys.maybe("window", 1, ways > 8 ? 150 : 1024);
            case "2q", "2q-full" -> keys.maybe("in", 0, ways - 1);
            case "lirs" -> keys.maybe("hir", 1, ways - 1);
            case "lru-k" -> {
                keys.maybe("k", 1, 4);
                keys.maybe("bits", 2, 16);
                keys.maybe("crp", 0, ways - 1);
                keys.spec.append(":admit=").append(dice.nextInt(3) == 0);
            }
            case "fbr" -> {
                keys.maybe("new", 0, ways - 1);
                keys.maybe("old", 1, ways);
                keys.maybe("limit", 2, Math.min(9, (1L << keys.put("bits", 2, 32)) - 1));
            }
            case "rrip" -> keys.rules();
            case "ship", "hawkeye", "mockingjay" -> keys.predictor(name);
            default -> {}
        }
        return keys.spec.toString();
    }

    private void generator(String name) {
        boolean libc = dice.nextBoolean();
        spec.append(libc ? ":rng=libc" : "");
        maybe("seed", 1, libc ? Integer.MAX_VALUE : 0xFFFF_FFFFL);
        maybe("skip", 0, 100);
        if (!name.equals("rand")) {
            maybe("throttle", 0, 16);
        }
        if (name.startsWith("d")) {
            maybe("psel", 2, 32);
            maybe("period", 4, 9);
        }
    }

    private void rules() {
        long far = (1L << put("m", 1, 8)) - 1;
        for (String kind : List.of("read", "write")) {
            maybe(kind + "-fill", 0, far);
            if (dice.nextBoolean()) {
                maybe(kind + "-hit", 0, far);
            } else {
                oneOf(kind + "-hit", "keep", "down");
            }
        }
    }

    private void predictor(String name) {
        oneOf("by", "region", "pc", "master");
        maybe("region", 0, 63);
        maybe("signature", 1, 20);
        if (!name.equals("mockingjay")) {
            maybe("counter", 1, 8);
        }
        if (!name.equals("ship")) {
            maybe("sampled", 1, 12);
        }
    }

    private void oneOf(String key, String... words) {
        spec.append(':').append(key).append('=').append(words[dice.nextInt(words.length)]);
    }

    private void maybe(String key, long least, long most) {
        if (dice.nextInt(4) > 0) {
            put(key, least, most);
        }
    }

    private long put(String key, long least, long most) {
        long value = switch (dice.nextInt(6)) {
            case 0 -> least;
            case 1 -> most;
            case 2, 3 -> dice.nextLong(least, Math.min(most, least + 6) + 1);
            default -> dice.nextLong(least, most + 1);
        };
        spec.append(':').append(key).append('=').append(value);
        return value;
    }
}
