package dev.tagline.catalogue;

import dev.tagline.cache.PolicyType;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Finds the policies in a user's jar: its public classes that implement {@link PolicyType}. */
public final class Plugins {
    private static final String CLASS_SUFFIX = ".class";

    private Plugins() {}

    public static List<PolicyType> load(Path jar) {
        List<PolicyType> types = new ArrayList<>();
        String unloadable = "";
        try (JarFile entries = new JarFile(jar.toFile())) {
            // Stays open: the policy may load more of its classes at any time.
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
            for (String name : classNames(entries)) {
                try {
                    Class<?> candidate = Class.forName(name, false, loader);
                    if (isPolicyType(candidate)) {
                        types.add(instantiate(jar, candidate));
                    }
                } catch (ClassNotFoundException | LinkageError broken) {
                    // A library in the jar may have classes that cannot load and that the policy does not use.
                    unloadable = "; " + Text.escaped(name + " cannot be loaded: " + broken.getMessage());
                }
            }
        } catch (ZipException notZip) {
            throw refusal(jar, "it is not a jar", notZip);
        } catch (IOException unreadable) {
            throw refusal(jar, Text.reason(unreadable), unreadable);
        }
        if (types.isEmpty()) {
            throw new BadInputException(
                    named(jar) + "it has no public class that implements " + PolicyType.class.getName() + unloadable);
        }
        return types;
    }

    private static List<String> classNames(JarFile jar) {
        List<String> names = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            if (path.endsWith(CLASS_SUFFIX) && !path.contains("-")) {
                names.add(
                        path.substring(0, path.length() - CLASS_SUFFIX.length()).replace('/', '.'));
            }
        }
        Collections.sort(names);
        return names;
    }

    private static boolean isPolicyType(Class<?> candidate) {
        int modifiers = candidate.getModifiers();
        return PolicyType.class.isAssignableFrom(candidate)
                && Modifier.isPublic(modifiers)
                && !Modifier.isAbstract(modifiers);
    }

    private static PolicyType instantiate(Path jar, Class<?> type) {
        try {
            return (PolicyType) type.getConstructor().newInstance();
        } catch (InvocationTargetException thrown) {
            throw refusal(jar, "the constructor of " + type.getName() + " threw " + thrown.getCause(), thrown);
        } catch (ReflectiveOperationException unfit) {
            throw refusal(jar, type.getName() + " needs a public constructor without parameters", unfit);
        }
    }

    private static BadInputException refusal(Path jar, String reason, Exception cause) {
        return new BadInputException(named(jar) + reason, cause);
    }

    private static String named(Path jar) {
        return "plug-in " + Text.escaped(jar.toString()) + ": ";
    }
}
