package dev.tagline.trace.input;

import dev.tagline.common.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/** The one file in a tar. A tar has no table of contents, so any other files are found, and refused, at its end. */
final class TarContent extends BlockStream {
    static final String SEVERAL_FILES = "the tar holds several files";

    private static final int MOST_NAMES = 10;
    private static final int MOST_NAME_LENGTH = 255;

    private final Layer archive;
    private final TarArchiveInputStream entries;
    private final TarArchiveEntry file;
    private boolean ended;

    TarContent(Layer archive) throws IOException {
        this.archive = archive;
        // With larger blocks, the library would pass over whatever shares one with the archive's end.
        entries = new TarArchiveInputStream(archive, TarConstants.DEFAULT_RCDSIZE, "UTF-8");
        TarArchiveEntry first = nextFile();
        if (first == null) {
            throw new BadTrace("the tar holds no file with anything in it");
        }
        file = first;
    }

    String name() {
        return file.getName();
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
        int count = ended ? -1 : entries.read(into, at, most);
        if (count < 0 && !ended) {
            ended = true;
            refuseOthers();
            checkEnd();
        }
        return count;
    }

    private void refuseOthers() throws IOException {
        List<String> names = new ArrayList<>();
        TarArchiveEntry entry = file;
        for (; entry != null && names.size() < MOST_NAMES; entry = nextFile()) {
            String name = entry.getName();
            names.add("'" + Text.escaped(name.substring(0, Math.min(name.length(), MOST_NAME_LENGTH))) + "'");
        }
        if (names.size() > 1) {
            throw new BadTrace(SEVERAL_FILES + " (" + String.join(", ", names) + (entry == null ? "" : " and more")
                    + "); unpack it, or pipe one in with tar -xOf");
        }
    }

    /** Reads what follows the archive, which also lets a decompressor below reach its checksum. */
    private void checkEnd() throws IOException {
        for (Piece piece = archive.take(); piece != null; piece = archive.take()) {
            for (int i = piece.from; i < piece.to; i++) {
                if (piece.bytes[i] != 0) {
                    throw new IOException("there is more after its end");
                }
            }
            archive.recycle(piece);
        }
    }

    private @Nullable TarArchiveEntry nextFile() throws IOException {
        for (TarArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            if (!entry.isCheckSumOK()) {
                throw new IOException("a header does not match its checksum");
            }
            if (!entry.isDirectory() && entry.getRealSize() > 0 && !isFromFinder(entry.getName())) {
                return entry;
            }
        }
        return null;
    }

    /** macOS adds these files to what it archives. */
    private static boolean isFromFinder(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.startsWith("._") || name.equals(".DS_Store");
    }

    @Override
    public void close() {
        archive.close();
    }
}
