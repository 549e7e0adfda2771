package dev.tagline.rtl.tool;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Temporary;
import dev.tagline.common.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder to run tools in. Closing it, or Ctrl-C, ends the tools that are still there and removes it. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread atExit = new Thread(this::remove);

    public Scratch() {
        Path parent = Temporary.folder();
        try {
            folder = Files.createTempDirectory(parent, "tagline-");
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot make a temporary folder in " + Text.escaped(parent.toString()) + ": "
                            + Text.reason(failure),
                    failure);
        }
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook has started, and will find nothing left to do.
        }
    }

    private synchronized void remove() {
        Tool.endAllIn(folder, () -> delete(folder.toFile()));
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
