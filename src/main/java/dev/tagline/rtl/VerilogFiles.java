package dev.tagline.rtl;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The copy of {@code hw/} that the jar carries. */
public final class VerilogFiles {
    private static final String FOLDER = "dev/tagline/rtl/hw";

    private VerilogFiles() {}

    /** The text of every file, by its path below {@code hw/}, such as {@code policy/tagline_policy.sv}. */
    static SortedMap<String, String> read() throws IOException {
        Path classes = classPathEntry();
        if (Files.isDirectory(classes)) {
            return read(classes.resolve(FOLDER));
        }
        try (FileSystem jar = FileSystems.newFileSystem(classes)) {
            return read(jar.getPath(FOLDER));
        }
    }

    /**
     * Writes the modules and headers whose paths start with a prefix side by side into a folder, so that a tool run there
     * needs no include path. Returns the names of the modules' files.
     */
    public static List<String> writeVerilog(String prefix, Path folder) throws IOException {
        List<String> modules = new ArrayList<>();
        for (Map.Entry<String, String> file : read().entrySet()) {
            String name = file.getKey().substring(file.getKey().lastIndexOf('/') + 1);
            if (file.getKey().startsWith(prefix) && (name.endsWith(".sv") || name.endsWith(".svh"))) {
                Files.writeString(folder.resolve(name), file.getValue());
                if (name.endsWith(".sv")) {
                    modules.add(name);
                }
            }
        }
        return modules;
    }

    private static SortedMap<String, String> read(Path root) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                String path = root.relativize(file).toString();
                files.put(path.replace(root.getFileSystem().getSeparator(), "/"), Files.readString(file));
            }
        }
        return files;
    }

    private static Path classPathEntry() throws IOException {
        try {
            return Path.of(VerilogFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException unusable) {
            throw new IOException("cannot find Tagline's own jar", unusable);
        }
    }
}
