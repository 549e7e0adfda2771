package dev.tagline.catalogue;

import dev.tagline.cache.Keys;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys that a user gave, and a record of those that the policy has asked for. */
final class GivenKeys implements Keys {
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
        note(new Setting(name, Long.toString(value), least + " to " + most, meaning));
        return value;
    }

    @Override
    public String choice(String name, String meaning, List<String> words) {
        String word = given.getOrDefault(PolicySpec.normalised(name), words.get(0));
        String range = describe(words);
        if (!words.contains(word)) {
            throw new BadInputException(name + " is " + range + ", not " + Text.quoted(word));
        }
        note(new Setting(name, word, range, meaning));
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

    private void note(Setting setting) {
        read.put(PolicySpec.normalised(setting.key()), setting);
    }
}
