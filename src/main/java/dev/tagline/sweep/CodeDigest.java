package dev.tagline.sweep;

import dev.tagline.common.Digests;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Tells one build of Tagline from another by its classes, since an edit in a checkout changes no version number. */
final class CodeDigest {
    private static final String OWN = "dev/tagline/";
    private static final String SUFFIX = ".class";

    /** That of the code that is running. */
    static final String RUNNING = of(location());

    private CodeDigest() {}

    /** Of the classes in a jar or a folder. Dates do not count, so two builds of the same source agree. */
    static String of(Path classes) {
        try {
            return Digests.nameFor((Files.isDirectory(classes) ? inFolder(classes) : inJar(classes)).toString());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static SortedMap<String, Long> inJar(Path jar) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> isOwnClass(entry.getName()))
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
        return checksums;
    }

    private static SortedMap<String, Long> inFolder(Path folder) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (isOwnClass(name)) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    checksums.put(name, checksum.getValue());
                }
            }
        }
        return checksums;
    }

    private static boolean isOwnClass(String name) {
        return name.startsWith(OWN) && name.endsWith(SUFFIX);
    }

    private static Path location() {
        try {
            return Path.of(CodeDigest.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
