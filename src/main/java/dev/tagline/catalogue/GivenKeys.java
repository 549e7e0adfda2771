package dev.tagline.catalogue;

import dev.tagline.cache.Keys;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The keys that a user gave, and a record of those that the policy has asked for. */
final class GivenKeys implements Keys {
    private static final int SHORT_RANGE = 10;

    private final Map<String, String> given;
    private final Map<String, Setting> read = new LinkedHashMap<>();

    GivenKeys(Map<String, String> given) {
        this.given = given;
    }

    @Override
    public long whole(String name, String meaning, long fallback, long least, long most) {
        String text = given.get(PolicySpec.normalised(name));
        if (text == null && (fallback < least || fallback > most)) {
            throw new BadInputException(
                    "give " + name + " a value from " + least + " to " + most + "; its default is " + fallback);
        }
        long value = text == null ? fallback : Quantities.parseWhole(name, text, least, most);
        note(new Setting(name, Long.toString(value), least + " to " + most, meaning, near(value, least, most)));
        return value;
    }

    @Override
    public String choice(String name, String meaning, List<String> words) {
        String word = given.getOrDefault(PolicySpec.normalised(name), words.get(0));
        String range = describe(words);
        if (!words.contains(word)) {
            throw new BadInputException(name + " is " + range + ", not " + Text.quoted(word));
        }
        note(new Setting(name, word, range, meaning, fewOf(words, word)));
        return word;
    }

    List<Setting> settings() {
        return List.copyOf(read.values());
    }

    void refuseUnread() {
        for (String key : given.keySet()) {
            if (!read.containsKey(key)) {
                throw new BadInputException("unknown key " + Text.quoted(key) + "; "
                        + (read.isEmpty() ? "it has no keys" : "its keys are " + String.join(", ", read.keySet())));
            }
        }
    }

    /** Words that start 0, 1, 2 are a range of numbers, which may be long. */
    private static String describe(List<String> words) {
        int numbers = 0;
        while (numbers < words.size() && words.get(numbers).equals(Integer.toString(numbers))) {
            numbers++;
        }
        if (numbers < 3) {
            return String.join(" or ", words);
        }
        return "0 to " + String.join(" or ", words.subList(numbers - 1, words.size()));
    }

    /** All of a short range. Of a long one: its start, the next values, and a few multiples. */
    private static List<String> near(long value, long least, long most) {
        Set<Long> values =
                new TreeSet<>(List.of(least, value - 1, value + 1, value / 4, value / 2, value * 2, value * 4));
        for (long step = 0; most - least < SHORT_RANGE && step < SHORT_RANGE; step++) {
            values.add(least + step);
        }
        List<String> allowed = new ArrayList<>();
        for (long next : values) {
            if (next >= least && next <= most) {
                allowed.add(Long.toString(next));
            }
        }
        return allowed;
    }

    /** All of a short list. Of a long one: both ends, and the neighbours of the word in force. */
    private static List<String> fewOf(List<String> words, String word) {
        int at = words.indexOf(word);
        List<String> few = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if (i < SHORT_RANGE / 2 || i >= words.size() - SHORT_RANGE / 2 || Math.abs(i - at) == 1) {
                few.add(words.get(i));
            }
        }
        return few;
    }

    private void note(Setting setting) {
        read.put(PolicySpec.normalised(setting.key()), setting);
    }
}
