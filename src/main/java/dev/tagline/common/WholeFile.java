package dev.tagline.common;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: the content goes to a hidden draft beside it, which is then renamed. */
public final class WholeFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** Produces a file's content. It need not close the stream. */
    @FunctionalInterface
    public interface Writing {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A replaced file keeps its mode, and a symbolic link its target. */
    public static void write(Path file, Writing content) {
        boolean replaces = false;
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            // Asked in this order, a file that another process makes meanwhile is never taken for a pipe.
            if (!Files.exists(file)) {
                replace(endOfLinks(file), content);
            } else if (Files.isRegularFile(file)) {
                replaces = true;
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device must be written to, not renamed over.
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    stream(channel, content);
                }
            }
        } catch (IOException failure) {
            if (ClosedPipeException.explains(failure)) {
                throw new ClosedPipeException(failure);
            }
            throw new BadInputException(
                    "cannot write " + Text.escaped(file.toString()) + ": " + Text.reason(failure)
                            + (replaces ? "; the old file is unchanged" : ""),
                    failure);
        }
    }

    /** Where a symbolic link leads, though no file is there yet. */
    private static Path endOfLinks(Path file) throws IOException {
        Path end = file;
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    private static void replace(Path file, Writing content) throws IOException {
        Path draft = file.resolveSibling(
                ".tagline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyAccess(file, draft);
                stream(channel, content);
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Comes before the content, so that the draft of a private file is private too. */
    private static void copyAccess(Path old, Path draft) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (access == null || !Files.exists(old)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        try {
            access.setPermissions(wanted.permissions());
            access.setGroup(wanted.group());
            access.setOwner(wanted.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no modes.
        }
    }

    private static void stream(FileChannel channel, Writing content) throws IOException {
        Watched watched = new Watched(Channels.newOutputStream(channel));
        try {
            OutputStream out = new BufferedOutputStream(watched, BUFFER_BYTES);
            content.writeTo(out);
            out.flush();
        } catch (IOException | RuntimeException thrown) {
            if (watched.failure == null) {
                throw thrown;
            }
        }
        IOException failure = watched.failure;
        if (failure != null) {
            throw failure;
        }
    }

    /** Remembers why writing failed, since a compressor or a worker thread may pass that on as something else. */
    private static final class Watched extends OutputStream {
        private final OutputStream out;
        private volatile @Nullable IOException failure;

        Watched(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            try {
                out.write(bytes, from, count);
            } catch (IOException thrown) {
                failure = failure == null ? thrown : failure;
                throw thrown;
            }
        }
    }
}
