package dev.tagline.rtl;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins a module of {@code hw/} and all that it needs into one text, which any tool reads with no include path. */
final class Bundle {
    /** Starts the line that names each file. The file's lines follow it, all in their places. */
    static final String FILE_MARK = "// ======== ";

    private static final Pattern INCLUDE = Pattern.compile("(?m)^`include \"(.+)\"");
    private static final Pattern MODULE_NAME = Pattern.compile("\\btagline_\\w+\\b(?!\\.)");

    /** Where the top module's policy parameters get their defaults. */
    private static final String POLICY_HEADER = "tagline_policy.svh";

    private final Map<String, String> files = new HashMap<>();
    private final Set<String> headers = new LinkedHashSet<>();
    private final Set<String> modules = new LinkedHashSet<>();

    private Bundle() {}

    static String of(String top, Map<String, String> defaults) throws IOException {
        Bundle bundle = new Bundle();
        VerilogFiles.read().forEach((path, text) -> bundle.files.put(path.substring(path.lastIndexOf('/') + 1), text));
        bundle.addModule(top + ".sv");
        defaults.forEach((name, value) -> {
            if (!bundle.setDefault(top + ".sv", name, value) && !bundle.setDefault(POLICY_HEADER, name, value)) {
                throw new IllegalStateException(top + " has no parameter " + name);
            }
        });
        return bundle.text();
    }

    private void addModule(String file) {
        if (files.containsKey(file) && modules.add(file)) {
            addNeedsOf(file);
        }
    }

    /** A header goes after those that it includes. */
    private void addNeedsOf(String file) {
        for (Matcher include = INCLUDE.matcher(textOf(file)); include.find(); ) {
            addNeedsOf(include.group(1));
            headers.add(include.group(1));
        }
        for (Matcher name = MODULE_NAME.matcher(textOf(file)); name.find(); ) {
            addModule(name.group() + ".sv");
        }
    }

    /** Relies on each parameter's having a line of its own, with no comma in its default. */
    private boolean setDefault(String file, String name, String value) {
        Matcher declaration = Pattern.compile("(?m)^( *parameter [^=\\n]*\\b" + name + " *= )[^,\\n]+")
                .matcher(textOf(file));
        boolean found = declaration.find();
        files.put(file, declaration.replaceFirst("$1" + Matcher.quoteReplacement(value)));
        return found;
    }

    private String text() {
        StringBuilder text = new StringBuilder("\n/* verilator lint_off DECLFILENAME */\n");
        Set<String> all = new LinkedHashSet<>(headers);
        all.addAll(modules);
        for (String file : all) {
            text.append('\n').append(FILE_MARK).append(file).append('\n');
            text.append(INCLUDE.matcher(textOf(file)).replaceAll(""));
        }
        return text.toString();
    }

    private String textOf(String file) {
        return Objects.requireNonNull(files.get(file), file);
    }
}
